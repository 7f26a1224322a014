// Takes the manual's pictures from the built app. `npm run pictures -- radar` takes only those named.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Browser, type Page } from 'playwright-core';
import { findChromium, SOFTWARE_GL } from './chromium.ts';

interface Picture {
  /** From the app's first screen. */
  readonly steps: (page: Page) => Promise<unknown>;
  readonly path?: string;
  readonly isDark?: boolean;
}

async function settle(page: Page): Promise<void> {
  await page.waitForTimeout(1200);
  await page.waitForSelector('[aria-label=Answer][aria-busy=false]');
  await page.waitForSelector('[data-settled=true]', { state: 'attached' });
}

async function press(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) await page.getByRole('button', { name, exact: true }).first().click();
  await settle(page);
}

async function search(page: Page, text: string): Promise<void> {
  await page.getByLabel('Search', { exact: true }).fill(text);
  await page.getByRole('listbox').getByRole('option').first().click();
  await settle(page);
}

const example = (title: string) => (page: Page) => press(page, 'Examples', title);

const PICTURES: Record<string, Picture> = {
  compare: {
    path: 'docs/screenshot.png',
    async steps(page) {
      await search(page, 'BOS-NRT');
      await page.getByLabel('Compare', { exact: true }).check();
    },
  },
  station: { steps: settle },
  footprints: { steps: example('The three WAAS footprints') },
  radar: { steps: example('North Truro radar') },
  'radar-network': { steps: example('Radar gaps in the Rockies') },
  within: { steps: example('How much of Australia a beam covers') },
  approach: { steps: example('Approach to KMCI 19L') },
  alpha: { steps: example('10,000 satellites over Boston'), isDark: true },
  envelope: { steps: example('Figure 27: polarizer, 22° tilt') },
  epfd: { steps: example('Does this constellation protect that dish?') },
  pattern: { steps: example('Made-up ellipse, az-el: fails') },
  procedure: { steps: example('A made-up approach') },
  diversions: { steps: example('North Atlantic at 60 minutes') },
  'error-map': { steps: example('Error map of the sphere') },
};

async function take(browser: Browser, url: string, name: string, picture: Picture): Promise<void> {
  const page = await browser.newPage({
    viewport: { width: 1360, height: 850 },
    colorScheme: picture.isDark ? 'dark' : 'light',
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  await settle(page);
  await picture.steps(page);
  await settle(page);
  const dismiss = page.getByRole('button', { name: 'Dismiss' });
  while ((await dismiss.count()) > 0) await dismiss.first().dispatchEvent('click');
  await page.mouse.move(0, 0);
  await settle(page);
  await page.screenshot({ path: picture.path ?? `docs/pictures/${name}.png` });
  await page.close();
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES);
const unknown = wanted.find((name) => !(name in PICTURES));
if (unknown)
  throw new Error(`There is no picture called ${unknown}. Use ${Object.keys(PICTURES).join(', ')}.`);

const server = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0']);
const url = /http\S+/.exec(String(await once(server.stdout, 'data')))![0];
const browser = await chromium.launch({ executablePath: findChromium(), args: SOFTWARE_GL });
try {
  for (const name of wanted) await take(browser, url, name, PICTURES[name]!);
} finally {
  await browser.close();
  server.kill();
}
