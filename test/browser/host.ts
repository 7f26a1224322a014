import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

export const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};
const WORKER = 'service-worker.js';

/** The built app's files, by path. */
export function builtApp() {
  const paths = readdirSync('dist/app', { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  return new Map(
    paths
      .filter((path) => statSync(join('dist/app', path)).isFile())
      .map((path) => [path, readFileSync(join('dist/app', path))]),
  );
}

/** As a build after a change to all of the code: every script but the airports has a new name, and the page a new title. */
export function nextVersion(files, title) {
  const scripts = [...files.keys()].filter((path) => /^assets\/(?!(major|minor)-airports).*\.js$/.test(path));
  const names = new RegExp(scripts.map((path) => path.slice('assets/'.length, -3)).join('|'), 'g');
  const renamed = (text) => text.replace(names, '$&2');
  const hashOf = (bytes) => createHash('sha256').update(bytes).digest('base64');
  const next = new Map();
  let worker = renamed(String(files.get(WORKER)));
  for (const [path, bytes] of files) {
    const changed = /\.(js|html)$/.test(path)
      ? Buffer.from(renamed(String(bytes)).replace('<title>Sightline<', `<title>${title}<`))
      : bytes;
    next.set(renamed(path), changed);
    if (changed !== bytes) worker = worker.replace(hashOf(bytes), hashOf(changed));
  }
  return next.set(WORKER, Buffer.from(worker));
}

/** A plain static host that can be stopped and started, with a set of files in each of its `folders`. */
export async function startHost(folders) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    // As some hosts do.
    if (url.endsWith('/index.html')) return void response.writeHead(308, { location: './' }).end();
    const folder = Object.keys(folders).findLast((each) => url.startsWith(each));
    const path = url.slice(folder?.length).replace(/\?.*/, '') || 'index.html';
    const body = folders[folder]?.get(path);
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
  });
  const listen = (port) => new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  await listen(0);
  const { port } = server.address();
  return {
    origin: `http://127.0.0.1:${port}`,
    folders,
    requests,
    start: () => listen(port),
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
