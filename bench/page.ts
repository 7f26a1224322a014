// The built app in a browser, for the jobs that time it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Browser, type Page } from 'playwright-core';
import { findChromium, SOFTWARE_GL } from '../scripts/chromium.ts';

export const LAPTOP = { viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' } as const;

/** Playwright's own wait for a selector comes to look only twice a second, which is too seldom to time by. */
export async function appears(page: Page, selector: string): Promise<void> {
  await page.waitForFunction((each) => document.querySelector(each) !== null, selector, {
    polling: 20,
    timeout: 120_000,
  });
}

export async function settle(page: Page): Promise<void> {
  await page.waitForTimeout(900);
  await page.waitForSelector('[aria-label=Answer][aria-busy=false]', { timeout: 120_000 });
  await page.waitForSelector('[data-settled=true]', { state: 'attached', timeout: 120_000 });
}

/**
 * The software renderer would otherwise take the processor from the page. The map is settled once it has sent its
 * commands, which may be long before they are carried out, and a fence waits for that.
 */
export async function drawn(page: Page): Promise<void> {
  await page.waitForTimeout(50);
  await appears(page, '[data-settled=true]');
  await page.locator('canvas.maplibregl-canvas').evaluate(async (canvas: HTMLCanvasElement) => {
    const gl = canvas.getContext('webgl2')!;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)!;
    gl.flush();
    while (gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED)
      await new Promise((resume) => setTimeout(resume, 10));
  });
}

export async function withApp<Value>(
  work: (browser: Browser, url: string) => Promise<Value>,
): Promise<Value> {
  const server = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0']);
  const url = /http\S+/.exec(String(await once(server.stdout, 'data')))![0];
  const browser = await chromium.launch({ executablePath: findChromium(), args: SOFTWARE_GL });
  try {
    return await work(browser, url);
  } finally {
    await browser.close();
    server.kill();
  }
}
