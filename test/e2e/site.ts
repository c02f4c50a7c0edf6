import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.js': 'text/javascript', '.mjs': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };

/** The built site's files, by name. */
export const builtFiles = () =>
  new Map(
    readdirSync('dist/app', { recursive: true })
      .filter((name) => extname(name))
      .map((name) => [name.replaceAll('\\', '/'), readFileSync(join('dist/app', name))]),
  );

/** A host with the site under a sub-path. Its `files` can be replaced, and it can be taken off the network. */
export async function hostSite(files = builtFiles()) {
  const server = createServer(({ url }, response) => {
    const name = url.replace('/course/statics/', '') || 'index.html';
    const content = site.files.get(name);
    response.writeHead(content ? 200 : 404, {
      'Content-Type': TYPES[extname(name)] ?? 'font/woff2',
      'Cache-Control': 'no-store',
    });
    response.end(content);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = `http://127.0.0.1:${server.address().port}/course/statics/`;
  const site = { files, address, close: () => server.close().closeAllConnections() };
  return site;
}
