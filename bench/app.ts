import type { Browser, Page } from 'playwright-core';
import { sum } from '../src/base/lists.ts';
import { agree, limitRow, median, timed, type Row } from './measure.ts';
import { prepareRoutes } from './network.ts';
import { appears, drawn, LAPTOP, settle, withApp } from './page.ts';

const DRAG_STEPS = 40;
/** The chart's own code, and the plot library, which the report shares. */
const PLOT_CODE = /assets\/(Chart|render|label-placer)-/;

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds of the thread's own processor time. */
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

async function openExample(page: Page, title: string): Promise<void> {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('button', { name: title, exact: true }).click();
  await settle(page);
  const toItsEarth = page.getByRole('dialog').getByRole('button', { name: /^Switch/ });
  if ((await toItsEarth.count()) > 0) await toItsEarth.click();
  await settle(page);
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
    await page.waitForTimeout(150);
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

/** From choosing the file until its routes are drawn. */
async function network(browser: Browser, url: string, folder: string): Promise<Row[]> {
  const page = await browser.newPage({ ...LAPTOP, serviceWorkers: 'block' });
  await page.goto(url);
  await settle(page);
  await drawn(page);
  // From disk: Playwright would decode a buffer in the page, in a task longer than any of the app's.
  const { path, name } = await prepareRoutes(folder);
  const title = `opening ${name}`;
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open a file' }).click(),
  ]);
  let timeMs = NaN;
  const longest = await longestTask(page, title, async () => {
    [timeMs] = await timed(async () => {
      await chooser.setFiles(path);
      await appears(page, '[aria-label=Answer][aria-busy=true]');
      await appears(page, '[aria-label=Answer][aria-busy=false] dt');
      await drawn(page);
    });
  });
  agree(
    (await page.locator('[aria-label=Answer] dt:text-is("Legs")').count()) === 1,
    'the answer and the file',
  );
  return [limitRow(`${title}, until it is on the map`, timeMs / 1000, 3, ' s'), longest];
}

async function firstVisit(page: Page, url: string): Promise<Row[]> {
  const sizes = new Map<string, number>();
  const storedSizes = new Map<string, number>();
  page.context().on('response', (response) => {
    const tally = response.request().serviceWorker() ? storedSizes : sizes;
    tally.set(response.url(), Number(response.headers()['content-length'] ?? 0));
  });
  await page.goto(url);
  await settle(page);
  const loadedKb = (isPlot: boolean): number =>
    sum([...sizes].filter(([address]) => PLOT_CODE.test(address) === isPlot).map(([, size]) => size)) / 1000;
  const first = limitRow(
    `the first map, gzipped (the panel's plot adds ${loadedKb(true).toFixed(0)} kB)`,
    loadedKb(false),
    900,
    ' kB',
  );
  // Storing the app would otherwise take the processor from the drags.
  await page.evaluate(async () => void (await navigator.serviceWorker.ready));
  return [
    first,
    limitRow('stored afterwards for offline use, gzipped', sum([...storedSizes.values()]) / 1e6, 10, ' MB'),
  ];
}

async function drags(page: Page): Promise<Row[]> {
  const rows = [await drag(page, 'a station', 'station')];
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
  return rows;
}

async function longRuns(page: Page): Promise<Row[]> {
  await openExample(page, '10,000 satellites over Boston');
  return [
    await longestTask(page, 'a day of 10,000 satellites', async () => {
      await page.getByLabel('How often is none usable?').check();
      await settle(page);
    }),
    await longestTask(page, 'an envelope', () => openExample(page, 'Figure 15: az-el mount')),
  ];
}

export function app(folder: string): Promise<Row[]> {
  return withApp(async (browser, url) => {
    const page = await browser.newPage(LAPTOP);
    const rows = [...(await firstVisit(page, url)), ...(await drags(page)), ...(await longRuns(page))];
    await page.close();
    return [...rows, ...(await network(browser, url, folder))];
  });
}
