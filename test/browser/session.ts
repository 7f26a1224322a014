// One host and one browser for all the files that a worker runs. Both end with the worker.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { findHeadlessChromium, MESA_GL, SOFTWARE_GL } from '../../scripts/chromium.ts';
import { TYPES } from './host.ts';

const SUB_PATH = '/some/sub/path/';

/** The built app on a plain static host, under a sub-path. */
async function host() {
  const server = createServer(async ({ url }, response) => {
    const path = url.startsWith(SUB_PATH) ? url.slice(SUB_PATH.length) || 'index.html' : 'absent';
    const body = await readFile(join('dist/app', path)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
  return `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
}

function launchWith(drawingArgs) {
  return chromium.launch({
    executablePath: findHeadlessChromium(),
    args: [...drawingArgs, '--disable-gpu-compositing'],
    env: { ...process.env, EGL_PLATFORM: 'surfaceless' },
  });
}

async function launchWithWebGl() {
  if (process.platform === 'linux') {
    const withMesa = await launchWith(MESA_GL);
    const page = await withMesa.newPage();
    const hasWebGl = await page.evaluate(
      () => document.createElement('canvas').getContext('webgl2') !== null,
    );
    await page.close();
    if (hasWebGl) return withMesa;
    await withMesa.close();
  }
  return launchWith(SOFTWARE_GL);
}

export const url = await host();
export const browser = await launchWithWebGl();
