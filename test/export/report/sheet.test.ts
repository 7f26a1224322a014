import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { createMapSheet } from '../../../src/export/report/report.ts';
import { analyse } from '../../../src/index.ts';
import { runStudy, SITES } from '../../support/study.ts';
import { parseStrictXml } from '../../support/xml.ts';

const study = await runStudy();

async function draw(options, results = study) {
  const svg = await createMapSheet(results, {
    units: 'km',
    readAppFile: (path) => readFile(`dist/app/${path}`),
    ...options,
  });
  expect(svg).not.toMatch(/NaN|undefined|Infinity|\[object/);
  const root = parseStrictXml(svg);
  return { root, texts: [...root.getElementsByTagName('text')].map(({ textContent }) => textContent) };
}

test('a sheet has its title, every site, the key to each layer, a scale and credits', async () => {
  const title = '<script>R&D</script> "sites"';
  const { root, texts } = await draw({ title });
  expect(['width', 'height'].map((name) => root.getAttribute(name))).toEqual(['297mm', '210mm']);
  expect(texts).toEqual(
    expect.arrayContaining([
      title,
      ...SITES.map(({ name }) => name),
      'Teleports',
      'Gulf & Co',
      'Inside',
      'Outside',
      '500 km',
    ]),
  );
  expect(texts.at(-1)).toContain('Natural Earth');
  expect(JSON.parse(root.getElementsByTagName('metadata')[0].textContent).analyses).toHaveLength(3);
});

test.each([
  ['A3 portrait', '297mm'],
  ['11 x 8.5in', '279.4mm'],
  ['12x9cm', '120mm'],
])('paper of %s', async (size, width) =>
  expect((await draw({ size })).root.getAttribute('width')).toBe(width),
);

test.each(['297x210', '0x0mm', '9999x210mm', 'B7', '1.2.3x200mm'])('paper of %s is refused', (size) =>
  expect(draw({ size })).rejects.toThrow(/not a size of paper/),
);

test('it counts the sites beyond its extent, and has no key to what it does not show', async () => {
  const { texts } = await draw({ extent: 'Colorado' });
  expect(texts.join(' ')).toContain('4 points of the results lie beyond the map.');
  expect(['Inside', 'Outside'].map((text) => texts.includes(text))).toEqual([true, false]);
});

test('an extent that holds nothing gives one warning', async () => {
  const warnings = [];
  await draw({ extent: 'Mongolia', onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual(['Nothing of the results lies in the extent.']);
});

test('a warning goes with the map', async () =>
  expect((await draw({}, [{ ...study[1], warnings: ['No terrain.'] }])).texts).toContain(
    'Warning: No terrain.',
  ));

test("the world's ground brings its notices", async () => {
  const { texts } = await draw({}, [{ ...study[0], input: { ...study[0].input, ground: 'world' } }]);
  expect(texts.join(' ')).toMatch(/pvlib.*1542736; Australia.*Kartverket.*Geological Survey\.$/);
});

test('a partial result says so', async () =>
  expect((await draw({}, [{ ...study[1], shareDone: 0.4 }])).texts.join(' ')).toContain(
    'Cover. Partial: only 40%',
  ));

test('the legend gives the whole magnification of a gap', async () => {
  const paths = [
    [
      { lat: 42, lon: -71 },
      { lat: 36, lon: 140 },
    ],
  ];
  const result = await analyse('route', { paths }, { compare: 'sphere:6378137m' });
  Object.assign(result.comparison.gap, { keptCount: 200, featureCount: 67_000 });
  expect((await draw({}, [result])).texts).toContainEqual(
    expect.stringMatching(/widest of 67,000 gaps magnified ×\d+$/),
  );
});
