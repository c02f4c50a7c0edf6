import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { refuse } from '../problem/errors';

/** A browser keeps saved problems by address, so the port is the same from one day to the next. */
const USUAL_PORT = '4747';
const HOST = '127.0.0.1';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.woff2': 'font/woff2',
};

/** Serves the files in `folder` and the single file beside it, and no others, to this computer alone. Resolves to the address. */
export async function serve(folder: string, port = USUAL_PORT): Promise<string> {
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65535) refuse(`--port takes a number up to 65535, not "${port}".`);
  if (!existsSync(join(folder, 'index.html'))) refuse('The app has not been built. Run "npm run build" first.');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const files = new Map(names.map((name) => [`/${name.replaceAll(sep, '/')}`, readFileSync(join(folder, name))]));
  // Share hands this out, as a link to this computer is of no use to anyone else.
  const single = join(folder, '..', 'varignon.html');
  if (existsSync(single)) files.set('/varignon.html', readFileSync(single));
  const server = createServer(({ url = '/' }, response) => {
    const path = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const content = files.get(path);
    response.writeHead(content ? 200 : 404, { 'Content-Type': (content && TYPES[extname(path)]) ?? 'text/plain' });
    response.end(content ?? 'Not found');
  });
  await once(server.listen(Number(port), HOST), 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    if (code !== 'EADDRINUSE') refuse(message);
    refuse(`Port ${port} is in use. If Varignon is not running there already, choose another with --port.`);
  });
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
