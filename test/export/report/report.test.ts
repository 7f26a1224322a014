import { readFile } from 'node:fs/promises';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { leadSentence } from '../../../src/export/differences.ts';
import { reportOf } from '../../../src/export/report/report.ts';
import { analyse } from '../../../src/index.ts';
import { USUAL_INPUTS } from '../../support/inputs.ts';

const readAppFile = (path) => readFile(`dist/app/${path}`);

async function reported(results, units = 'km', brief = false) {
  const html = await reportOf(results, {
    units,
    brief,
    readAppFile,
    document: parseHTML('<html></html>').document,
  });
  const { document } = parseHTML(html);
  const texts = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent);
  return { html, document, texts };
}

function expectSelfContained({ html, document }) {
  expect(document.querySelectorAll('script, link, img, iframe, object, foreignObject')).toHaveLength(0);
  expect(document.querySelectorAll('style')).toHaveLength(1);
  const attributes = [...document.querySelectorAll('*')].flatMap((element) => [...element.attributes]);
  expect(attributes.filter(({ name }) => /^(on|src)/.test(name))).toEqual([]);
  expect(
    attributes.filter(({ name, value }) => name.endsWith('href') && !/^(#|data:image\/png)/.test(value)),
  ).toEqual([]);
  expect(html).not.toMatch(/NaN|undefined|Infinity|\[object|url\((?!#)/);
}

describe.each([undefined, 'sphere'])('compared with %s', (compare) => {
  test.each(Object.keys(USUAL_INPUTS))('the report of a %s has all its parts', async (kind) => {
    const result = await analyse(kind, USUAL_INPUTS[kind], { compare });
    const page = await reported(result);
    expectSelfContained(page);
    const maps = Math.min(1, result.features.length);
    expect(page.texts('svg.map')).toHaveLength(maps);
    expect(page.texts('figure')).toHaveLength(maps + result.plots.length);
    expect(page.texts('dt')).toEqual(expect.arrayContaining(result.figures.map(({ label }) => label)));
    expect(page.texts('h2')).toEqual(expect.arrayContaining(['Inputs', 'Assumptions']));
    expect(page.texts('.warnings li')).toHaveLength(result.warnings.length);
    expect(page.texts('.lead').includes(leadSentence(result, 'km'))).toBe(compare !== undefined);
  });
});

test('a comparison is drawn magnified, and says by how much and how wide the gap truly is', async () => {
  const path = [
    { name: 'BOS', lat: 42.3629722, lon: -71.0064167 },
    { name: 'NRT', lat: 35.7647, lon: 140.3864 },
  ];
  const { texts } = await reported(await analyse('route', { paths: [path] }, { compare: 'sphere' }), 'nm');
  expect(texts('svg.map text')).toEqual(expect.arrayContaining(['BOS', 'NRT', 'Greatest gap 3.3 NM']));
  expect(texts('.legend li')).toContainEqual(expect.stringMatching(/sphere.*×100$/));
  expect(texts('.figures dd')[0]).toMatch(/^5,823\.\d+ NM$/);
});

test('users’ text stays text, in the page, the map and the plots', async () => {
  const name = '</text></svg></title><img src=x>"&lt;';
  const places = [
    { name, lat: 10, lon: 20, source: name, properties: { [name]: `<script>${name}\0\u202e` } },
    { name: 'B', lat: 30, lon: 60, properties: { [name]: '' } },
  ];
  const results = await Promise.all([
    analyse('route', { paths: [places] }, { compare: 'sphere' }),
    analyse('station', { places: places.slice(0, 1), satellites: [{ name, lon: 30 }] }),
    analyse('places', { places }),
  ]);
  const page = await reported(results.map((result) => ({ ...result, name, colour: '"><img src=x>' })));
  expectSelfContained(page);
  for (const selector of ['svg.map text', 'svg:not(.map) text', 'td', 'th'])
    expect(page.texts(selector), selector).toContain(name);
  expect(page.texts('h1')[1]).toBe(`1. Route: ${name}`);
  expect(page.html).not.toMatch(/[\0\u202e]/u);
});

test('a long list makes a small file, and says what it leaves out', async () => {
  const places = Array.from({ length: 60_000 }, (_, index) => ({
    name: `P${index}`,
    lat: 40 + ((index * 0.618034) % 1),
    lon: 10 + index / 60_000,
  }));
  const { html, texts } = await reported(await analyse('places', { places }));
  expect(html.length).toBeLessThan(800_000);
  expect(texts('tbody tr')).toHaveLength(100);
  expect(texts('.aside').join()).toMatch(/first 100 of 60,000 rows.*xlsx/);
});

test('the error map shows the whole Earth, round its place', async () => {
  const { texts } = await reported(await analyse('accuracy', { from: { lat: 42, lon: -71 } }));
  expect(texts('figcaption')[0]).toContain('Equal Earth projection, centred on 71°W');
  expect(texts('.legend li')).toContainEqual(expect.stringContaining('distance error'));
});

test('close in, the map has the airport’s runways', async () => {
  const { texts } = await reported(
    await analyse('ring', { places: [{ lat: 40.64, lon: -73.78 }], rangesM: [4000] }),
  );
  expect(texts('svg.map text')).toEqual(expect.arrayContaining(['04L', '22R', '13R', '31L']));
});

test('times of different sizes keep their units in a table, and an axis of time has the unit that suits it', async () => {
  const stops = [0, 0.2, 60].map((lon) => ({ lat: 0, lon }));
  const route = await reported(await analyse('route', { paths: [stops], speedMps: 200 }));
  expect(route.texts('td')).toEqual(expect.arrayContaining(['1.9 min', '9.25 h']));

  const study = await analyse('alpha', { ...USUAL_INPUTS.alpha, durationS: 180, stepS: 10 });
  expect((await reported(study)).html).toContain('After the start (min)');
});

test.each([false, true])(
  'a verdict keeps its symbols and is in the units asked for (brief: %s)',
  async (brief) => {
    const result = {
      ...(await analyse('triangle', USUAL_INPUTS.triangle)),
      verdict: 'φ holds for 185.2 km',
      figures: [{ key: 'flownM', label: 'Flown', measure: 'distance', value: 185_200, isQuoted: true }],
    };
    expect((await reported(result, 'nm', brief)).texts('.lead')).toEqual(['φ holds for 100.0 NM.']);
  },
);
