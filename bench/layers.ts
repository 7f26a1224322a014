// A long list that is filtered, styled, and used by other layers.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { loadAnalysis } from '../src/analyses/registry.ts';
import { check } from '../src/engine/input/check.ts';
import { recheck } from '../src/engine/input/recheck.ts';
import type { Place } from '../src/places/place.ts';
import { writeScenario } from '../src/scenario/scenario-file.ts';
import { checkScenario, SCENARIO_FORMAT, SCENARIO_VERSION } from '../src/scenario/scenario.ts';
import { agree, limitRow, median, seededRandom, timed, type Row } from './measure.ts';
import { drawn, LAPTOP, settle, withApp } from './page.ts';

const COUNT = 100_000;
const BANDS = ['C', 'X', 'Ku', 'Ka', 'L'];

function makeSites(count: number): Place[] {
  const random = seededRandom();
  return Array.from({ length: count }, (_, index) => ({
    name: `Site ${index}`,
    lat: Number((120 * random() - 60).toFixed(4)),
    lon: Number((360 * random() - 180).toFixed(4)),
    properties: { band: BANDS[index % BANDS.length]!, dish: Math.ceil(12 * random()) },
  }));
}

async function editMask(): Promise<Row> {
  const { schema } = await loadAnalysis('station');
  const input = check(schema, { places: makeSites(COUNT) });
  const [timeMs, edited] = await timed(() => recheck(schema, { ...input, maskDeg: 5 }, input));
  agree(edited.places === input.places && edited.maskDeg === 5, 'changing the mask copied the stations');
  return limitRow('changing the mask of 100,000 stations, which are not copied', timeMs, 50, ' ms');
}

async function shareList(): Promise<Row> {
  const list = { id: 'sites', kind: 'places', input: { places: makeSites(1000) } };
  const uses = { places: [{ layer: list.id }] };
  const users = [
    { kind: 'station', input: {}, uses },
    { kind: 'ring', input: { rangesM: [200_000] }, uses },
    { kind: 'radar', input: { antennaM: 30, altitudesM: [3000] }, uses },
  ];
  const countBytes = async (analyses: object[]): Promise<number> =>
    writeScenario(await checkScenario({ format: SCENARIO_FORMAT, version: SCENARIO_VERSION, analyses }))
      .length;
  const addedShare = (await countBytes([list, ...users])) / (await countBytes([list])) - 1;
  return limitRow('what three analyses of 1,000 places add to their scenario', 100 * addedShare, 5, '%');
}

/** From the keystroke until the layer's new count is on the page, and the map has sent the frame that follows. */
function timeFilter(page: Page, where: string, count: string): Promise<number> {
  return page.getByLabel('Filter', { exact: true }).evaluate(
    async (field: HTMLInputElement, [text, shown]) => {
      const startMs = performance.now();
      field.focus();
      field.value = text!;
      field.dispatchEvent(new Event('input', { bubbles: true }));
      while (!document.querySelector('aside li small')?.textContent.startsWith(shown!))
        await new Promise((resume) => setTimeout(resume));
      await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
      return performance.now() - startMs;
    },
    [where, count],
  );
}

async function filterAndStyle(page: Page, path: string): Promise<Row[]> {
  await settle(page);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open a file' }).click(),
  ]);
  await chooser.setFiles(path);
  await page.waitForSelector('[aria-label=Answer][aria-busy=false] dt:text-is("Places")');
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const readThreadMs = async (): Promise<number> =>
    1000 *
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime')!.value;
  const [elapsedMs, processorMs]: [number[], number[]] = [[], []];
  for (const bandCount of [1, 2, 3, 4, 3, 2, 1]) {
    await settle(page);
    await drawn(page);
    const startMs = await readThreadMs();
    elapsedMs.push(
      await timeFilter(page, `band = ${BANDS.slice(0, bandCount).join('|')}`, `${20 * bandCount},000`),
    );
    processorMs.push((await readThreadMs()) - startMs);
  }
  // The app records each recomputation with `performance.measure`.
  await page.evaluate(() => performance.clearMeasures());
  await page.getByLabel('Colour by').selectOption('dish');
  await settle(page);
  const runCount = await page.evaluate(() => performance.getEntriesByType('measure').length);
  return [
    limitRow(
      `a filter on 100,000 points, until it shows: the page's processor time (${median(elapsedMs).toFixed(0)} ms with the software renderer)`,
      median(processorMs),
      200,
      ' ms',
    ),
    limitRow('recomputations on changing their style', runCount, 0, ''),
  ];
}

export async function layers(folder: string): Promise<Row[]> {
  const path = join(folder, 'sites.csv');
  const rows = makeSites(COUNT).map(({ name, lat, lon, properties }) =>
    [name, lat, lon, ...Object.values(properties!)].join(),
  );
  writeFileSync(path, `name,lat,lon,band,dish\n${rows.join('\n')}\n`);
  const inApp = await withApp(async (browser, url) => {
    const page = await browser.newPage({ ...LAPTOP, serviceWorkers: 'block' });
    await page.goto(url);
    return filterAndStyle(page, path);
  });
  return [await editMask(), await shareList(), ...inApp];
}
