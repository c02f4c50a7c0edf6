import { quietly } from '../quietly';
import { randomId } from '../random-id';

const PICTURE = /"data:image\/[a-z]+;base64,[^"]*"/g;
const REFERENCE = /\{"\$picture":"(\w+)"\}/g;

export const picturesIn = (text: string): string[] => Array.from(text.matchAll(REFERENCE), ([, id = '']) => id);

const base64Of = (address: string): string => address.slice(address.indexOf(',') + 1);

export function blobOf(address: string): Blob {
  const letters = atob(base64Of(address));
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return new Blob([bytes], { type: address.slice('data:'.length, address.indexOf(';')) });
}

export const addressOf = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

/** Takes the pictures out of a record's JSON and puts them back, so that each is kept once however often it is used. */
export class PictureTable {
  private readonly addresses = new Map<string, string>();
  private readonly ids = new Map<string, string>();

  get(id: string): string | undefined {
    return this.addresses.get(id);
  }

  add(id: string, address: string): string {
    this.addresses.set(id, address);
    this.ids.set(address, id);
    return id;
  }

  takeOut(text: string): string {
    return text.replace(PICTURE, (quoted) => {
      const address = quoted.slice(1, -1);
      // Base64 that would not come back letter for letter stays where it is.
      const isExact = (): boolean | undefined =>
        quietly(() => base64Of(address) !== '' && btoa(atob(base64Of(address))) === base64Of(address));
      const id = this.ids.get(address) ?? (isExact() ? this.add(randomId(), address) : undefined);
      return id ? `{"$picture":"${id}"}` : quoted;
    });
  }

  putBack(text: string, except?: ReadonlySet<string>): string {
    return text.replace(REFERENCE, (reference, id: string) => {
      const address = except?.has(id) ? undefined : this.get(id);
      return address ? `"${address}"` : reference;
    });
  }
}
