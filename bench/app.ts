import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from 'playwright-core';
import { findChromium, SOFTWARE_GL } from '../scripts/chromium.ts';
import { sum } from '../src/geodesy/numeric.ts';
import { agree, limitRow, median, type Row } from './measure.ts';

const DRAG_STEPS = 40;
/** The chart's own code, and the plot library, which the report shares. */
const PLOT_CODE = /assets\/(Chart|render)-/;

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds of the thread's own processor time. */
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

async function settle(page: Page): Promise<void> {
  await page.waitForTimeout(900);
  await page.waitForSelector('[aria-label=Answer][aria-busy=false]', { timeout: 120_000 });
  await page.waitForSelector('[data-settled=true]', { state: 'attached', timeout: 120_000 });
}

async function openExample(page: Page, title: string): Promise<void> {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('button', { name: title, exact: true }).click();
  await settle(page);
  const toItsEarth = page.getByRole('dialog').getByRole('button', { name: /^Switch/ });
  if ((await toItsEarth.count()) > 0) await toItsEarth.click();
  await settle(page);
}

/**
 * The software renderer would otherwise take the processor from the page. The map is settled once it has sent its
 * commands, which may be long before they are carried out, and reading a pixel waits for that.
 */
async function drawn(page: Page): Promise<void> {
  await page.waitForTimeout(50);
  await page.waitForSelector('[data-settled=true]', { state: 'attached' });
  await page.locator('canvas.maplibregl-canvas').evaluate((canvas: HTMLCanvasElement) => {
    const gl = canvas.getContext('webgl2')!;
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  });
  await page.waitForTimeout(150);
}

/** The app records each recomputation with `performance.measure`. */
async function drag(page: Page, title: string, kind: string): Promise<Row> {
  const box = (await page.locator('.handle').first().boundingBox())!;
  const watched = await page.evaluateHandle(() => {
    const entries: PerformanceEntry[] = [];
    new PerformanceObserver((list) => entries.push(...list.getEntries())).observe({ type: 'measure' });
    return entries;
  });
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  for (let step = 1; step <= DRAG_STEPS; step++) {
    await page.mouse.move(box.x + 3 * step, box.y + step);
    await drawn(page);
  }
  await page.mouse.up();
  const measures = await watched.evaluate((entries) =>
    entries.map(({ name, duration }) => ({ name, duration })),
  );
  agree(
    measures.length > 10 && measures.every(({ name }) => name === `sightline:${kind}`),
    `dragging the ${title} recomputed something else`,
  );
  return limitRow(
    `dragging ${title}: median recomputation`,
    median(measures.map(({ duration }) => duration)),
    8,
    ' ms',
  );
}

/** Processor time leaves out the page's waits for the software renderer. */
async function longestTask(page: Page, title: string, work: () => Promise<void>): Promise<Row> {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ['toplevel', '__metadata'] });
  await work();
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };
  const pages = new Set(
    traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(({ pid, tid }) => `${pid} ${tid}`),
  );
  const longestUs = traceEvents.reduce(
    (most, { pid, tid, tdur = 0 }) => (pages.has(`${pid} ${tid}`) ? Math.max(most, tdur) : most),
    0,
  );
  return limitRow(`longest task: ${title}`, longestUs / 1000, 100, ' ms');
}

export async function app(): Promise<Row[]> {
  const server = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0']);
  const url = /http\S+/.exec(String(await once(server.stdout, 'data')))![0];
  const browser = await chromium.launch({ executablePath: findChromium(), args: SOFTWARE_GL });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' });
    const sizes = new Map<string, number>();
    const storedSizes = new Map<string, number>();
    page.context().on('response', (response) => {
      const tally = response.request().serviceWorker() ? storedSizes : sizes;
      tally.set(response.url(), Number(response.headers()['content-length'] ?? 0));
    });
    await page.goto(url);
    await settle(page);
    const loadedKb = (isPlot: boolean): number =>
      sum([...sizes].filter(([address]) => PLOT_CODE.test(address) === isPlot).map(([, size]) => size)) /
      1000;
    const rows = [
      limitRow(
        `the first map, gzipped (the panel's plot adds ${loadedKb(true).toFixed(0)} kB)`,
        loadedKb(false),
        900,
        ' kB',
      ),
    ];
    // Storing the app would otherwise take the processor from the drags.
    await page.evaluate(async () => void (await navigator.serviceWorker.ready));
    rows.push(
      limitRow('stored afterwards for offline use, gzipped', sum([...storedSizes.values()]) / 1e6, 10, ' MB'),
      await drag(page, 'a station', 'station'),
    );

    await page.getByRole('button', { name: 'Footprint', exact: true }).click();
    await page.mouse.click(800, 400);
    await settle(page);
    rows.push(await drag(page, 'a footprint', 'footprint'));
    for (const [example, title, kind] of [
      ['The three WAAS footprints', 'one of three footprints', 'footprint'],
      ['Boston to Tokyo', 'a waypoint, with comparison', 'route'],
      ['North Truro radar', 'a radar', 'radar'],
      ['Error map of the sphere', 'the error map', 'accuracy'],
    ] as const) {
      await openExample(page, example);
      rows.push(await drag(page, title, kind));
      await page.getByRole('button', { name: /^Hide/ }).last().click();
      await page.getByLabel('Compare', { exact: true }).uncheck();
    }
    await openExample(page, '10,000 satellites over Boston');
    rows.push(
      await longestTask(page, 'a day of 10,000 satellites', async () => {
        await page.getByLabel('How often is none usable?').check();
        await settle(page);
      }),
      await longestTask(page, 'an envelope', () => openExample(page, 'Figure 15: az-el mount')),
    );
    return rows;
  } finally {
    await browser.close();
    server.kill();
  }
}
