/** Made by scripts/pdf-data.mjs. */
declare module 'virtual:pdf-data/*' {
  const address: string;
  export default address;
}
