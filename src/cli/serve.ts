import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { InputError, messageOf } from '../base/input-error.ts';
import { UsageError } from '../engine/input/usage-error.ts';
import { warn } from './io/terminal.ts';

const LOOPBACK = '127.0.0.1';
/** A browser's storage is separate for each port, so the same port is used whenever it is free. */
const USUAL_PORT = 5280;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.png': 'image/png',
  '.zip': 'application/zip',
  '.svg': 'image/svg+xml',
  '.md': 'text/plain; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
};

const COMPRESSED_ALREADY = /\.(png|zip)$/;

async function respond(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return void response.writeHead(405, { allow: 'GET, HEAD' }).end();
  try {
    // Normalising an absolute path removes every "..", so the result stays inside the folder.
    const path = normalize(`/${decodeURIComponent((request.url ?? '').replace(/[?#].*/, ''))}`).replace(
      /[\\/]$/,
      '/index.html',
    );
    const content = await readFile(join(folder, path));
    const compresses =
      !COMPRESSED_ALREADY.test(path) && /\bgzip\b/.test(String(request.headers['accept-encoding']));
    const body = compresses
      ? await promisify(gzip)(content, { level: content.length > 3e6 ? 1 : 6 })
      : content;
    response.writeHead(200, {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      'content-length': body.length,
      'cache-control': /^[\\/]assets/.test(path) ? 'max-age=31536000, immutable' : 'no-cache',
      'x-content-type-options': 'nosniff',
      vary: 'accept-encoding',
      ...(compresses && { 'content-encoding': 'gzip' }),
    });
    response.end(body);
  } catch {
    response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  }
}

function openBrowser(url: string): void {
  const openers: Record<string, string[]> = { darwin: ['open'], win32: ['cmd', '/c', 'start', ''] };
  const [opener = 'xdg-open', ...args] = openers[process.platform] ?? [];
  spawn(opener, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => warn('No browser could be opened. Open the address above yourself.'))
    .unref();
}

export async function serve(port: number | undefined, opens: boolean): Promise<void> {
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65_536))
    throw new UsageError(`${port} is not a port. Give 0 to 65535.`);
  // This file is bundled into dist/cli, beside dist/app.
  const folder = join(fileURLToPath(import.meta.url), '../../app');
  const server = createServer((request, response) => void respond(folder, request, response));
  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), 'listening');
  await listen(port ?? USUAL_PORT).catch((error: unknown) => {
    if (port !== undefined)
      throw new InputError(`Port ${port} cannot be used (${messageOf(error)}). Choose another with --port.`);
    warn(`Port ${USUAL_PORT} is taken, so another is used. The browser keeps work apart for each port.`);
    return listen(0);
  });
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  process.stdout.write(`Sightline is at ${url} (Ctrl+C stops it)\n`);
  if (opens) openBrowser(url);
}
