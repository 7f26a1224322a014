import { execFile } from 'node:child_process';
import { createServer } from 'node:http';
import { resolve } from 'node:path';

export const COMMAND = resolve('dist/cli/main.js');

export function run(file, args, { input = '', env = {}, ...options } = {}) {
  // Sightline's tests use no TLS, and reading extra certificates can triple the time that Node takes to start.
  if (file === process.execPath) env = { NODE_EXTRA_CA_CERTS: undefined, ...env };
  return new Promise((done) => {
    const child = execFile(
      file,
      args,
      { maxBuffer: 1e9, env: { ...process.env, ...env }, ...options },
      (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.on('error', () => undefined).end(input);
  });
}

/** Arguments as a list, or as one string split at spaces. */
export function sightline(args, options) {
  return run(process.execPath, [COMMAND, ...(typeof args === 'string' ? args.split(' ') : args)], options);
}

/** A server on this computer that records what it is asked. */
export async function mockServer(respond) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    respond(request, response);
  });
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready));
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close: () => server.close() };
}

export function memoryCache() {
  const kept = new Map();
  return { get: async (key) => kept.get(key), set: async (key, bytes) => void kept.set(key, bytes) };
}
