import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { KINDS } from '../../src/analyses/registry.ts';
import { leadSentence } from '../../src/export/differences.ts';
import { minimise, spread } from '../../src/geodesy/numeric.ts';
import { analyse } from '../../src/index.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';
import { expectWithin } from '../support/reference.ts';

const { WGS84, Geodesic } = geographiclib.Geodesic;
const SPHERE = new Geodesic(6_371_008.8, 0);
const BOS = { name: 'BOS', lat: 42.3629722, lon: -71.0064167 };
const NRT = { name: 'NRT', lat: 35.7647, lon: 140.3864 };
const COMPARE = { compare: 'sphere' };

const degrees = (most) => fc.integer({ min: -10 * most, max: 10 * most }).map((tenths) => tenths / 10);
const anywhere = fc.record({ lat: degrees(90), lon: degrees(180) });
const route = (...path) => analyse('route', { paths: [path] }, COMPARE);
const metresBetween = (a, b) => WGS84.Inverse(a.lat, a.lon, b.lat, b.lon).s12;

function trackOf(solver, from, to) {
  const line = solver.InverseLine(from.lat, from.lon, to.lat, to.lon);
  return (share) => {
    const { lat2, lon2 } = line.Position(share * line.s13);
    return { lat: lat2, lon: lon2 };
  };
}

/** By search along the true curve. */
function metresToCurve(point, curve) {
  const metresAt = (share) => metresBetween(point, curve(share));
  const nearest = spread(0, 1, 24).reduce((a, b) => (metresAt(b) < metresAt(a) ? b : a));
  return metresAt(minimise(metresAt, nearest - 1 / 24, nearest + 1 / 24, 45));
}

describe('against GeographicLib’s own curves', () => {
  test('the greatest gap of any route is right, and its ends lie on the two tracks', () =>
    fc.assert(
      fc.asyncProperty(anywhere, anywhere, async (from, to) => {
        fc.pre(metresBetween(from, to) > 1e4 && metresBetween(from, to) < 1.9e7);
        const { gap, differences } = (await route(from, to)).comparison;
        expect(differences.find(({ key }) => key === 'trackGapM').difference).toBe(gap?.greatest.gapM ?? 0);
        const [first, second] = [trackOf(WGS84, from, to), trackOf(SPHERE, from, to)];
        const wantM = Math.max(...spread(0, 1, 60).map((share) => metresToCurve(first(share), second)));
        expectWithin(gap?.greatest.gapM ?? 0, wantM, 0.5 + 0.003 * wantM);
        if (!gap) return;
        expectWithin(metresToCurve(gap.greatest.from, first), 0, 1);
        expectWithin(metresToCurve(gap.greatest.to, second), 0, 1);
      }),
      { numRuns: 25 },
    ));

  test.each([
    [{ lat: 42, lon: -70 }, 4e5],
    [{ lat: 88, lon: 10 }, 1e6],
    [{ lat: -17, lon: 180 }, 3e6],
    [{ lat: 0, lon: 179.99 }, 5e3],
  ])(
    'all round a ring about %o of %d m, the gap is how far the sphere’s ring falls outside',
    async (centre, rangeM) => {
      const { comparison } = await analyse('ring', { places: [centre], rangesM: [rangeM] }, COMPARE);
      const [line, ...others] = comparison.gap.lines;
      expect([line.isClosed, others]).toEqual([true, []]);
      // A cubic is not quite a circle, by a share of its radius.
      const fitM = 0.05 + 2e-6 * rangeM;
      for (const { to, gapM } of line.points) {
        expectWithin(SPHERE.Inverse(centre.lat, centre.lon, to.lat, to.lon).s12, rangeM, fitM);
        expectWithin(gapM, metresBetween(centre, to) - rangeM, fitM + 0.001 * Math.abs(gapM));
      }
    },
  );
});

test('lines that lie on each other have no gap, unless their ends differ', async () => {
  expect((await route({ lat: 10, lon: 5 }, { lat: 60, lon: 5 })).comparison.gap).toBeUndefined();
  const { comparison, tables } = await analyse('station', { places: [BOS] }, COMPARE);
  const [first, second] = [tables, comparison.tables].map(
    (all) => all.find(({ id }) => id === 'arcs').rows[0],
  );
  const { points } = comparison.gap.lines.find(({ role }) => role === 'gso-arc');
  expectWithin(
    points[0].gapM,
    metresBetween({ lat: 0, lon: first.westLonDeg }, { lat: 0, lon: second.westLonDeg }),
    0.1,
  );
});

test('a long list keeps its widest gaps, and counts the rest', async () => {
  const paths = spread(1, 100, 99).map((step) => [BOS, { lat: 40, lon: -70 + step }]);
  const result = await analyse('route', { paths }, COMPARE);
  const { gap } = result.comparison;
  expect(leadSentence(result, 'km')).toMatch(/^The sphere makes these routes, in all, /);
  expect([gap.keptCount, gap.featureCount]).toEqual([60, 100]);
  expect(gap.greatest.gapM).toBe((await route(...paths.at(-1))).comparison.gap.greatest.gapM);
});

test('the plot follows a route from leg to leg, and each point has its place on the map', async () => {
  const result = await route(BOS, NRT, { lat: -33.9, lon: 151.2 });
  const [first, second] = result.plots.find(({ id }) => id === 'gap').series.map(({ parts }) => parts[0]);
  expectWithin(second[0].x, metresBetween(BOS, NRT), 50);
  expectWithin(metresBetween(first.at(-1).at, NRT), 0, 0.1);
});

describe('the leading sentence', () => {
  test('tells Boston to Tokyo as the Volpe memorandum finds it', async () => {
    const result = await route(BOS, NRT);
    expect(leadSentence(result, 'km')).toBe(
      'The sphere makes this route 24.2 km (0.22%) shorter and strays up to 6.1 km.',
    );
    const reversed = await analyse('route', result.input, { earth: 'sphere', compare: 'wgs84' });
    expect(leadSentence(reversed, 'nm')).toBe(
      'WGS-84 makes this route 13.1 NM (0.23%) longer and strays up to 3.3 NM.',
    );
  });

  test.each([
    ['station', { places: [BOS] }, /moves the edge of the azimuth wedge by up to [\d.]+ km\.$/],
    [
      'footprint',
      { satellites: [{ lat: 0, lon: 0 }], elevationsDeg: [5] },
      /moves the edge of the footprint by/,
    ],
    ['ring', { places: [{ ...BOS, name: 'A' }], rangesM: [1e5, 1e6] }, /moves the ring \(A, 1,000 km\) by/],
  ])('for %s names what strays', async (kind, input, words) =>
    expect(leadSentence(await analyse(kind, input, { compare: 'sphere' }), 'km')).toMatch(words),
  );

  test.each(KINDS)('for %s is one sentence, and says so when nothing differs', async (kind) => {
    const sentenceOn = async (compare) =>
      leadSentence(await analyse(kind, USUAL_INPUTS[kind], { compare }), 'km');
    expect(await sentenceOn('itu')).toMatch(/^(?!.*(NaN|undefined|\. )).*he ITU sphere \w.*\.$/);
    expect(await sentenceOn('wgs84')).toBe('Comparing with WGS-84 changes nothing here.');
  });
});

describe('on and beside a pole', () => {
  const gapOf = async (kind, input) => (await analyse(kind, input, COMPARE)).comparison.gap.greatest.gapM;

  test('a ring of 1,000 km strays 4,403.7 m', async () =>
    expectWithin(await gapOf('ring', { places: [{ lat: -90, lon: 0 }], rangesM: [1e6] }), 4403.7, 0.05));

  test.each([90, -89.999, 89.9])('rings about %d° stray as their true curves do', async (lat) => {
    for (const rangeM of [5e4, 5e6, 15e6]) {
      const strayM = (azimuthDeg) => {
        const { lat2, lon2 } = SPHERE.Direct(lat, 17, azimuthDeg, rangeM);
        return Math.abs(WGS84.Inverse(lat, 17, lat2, lon2).s12 - rangeM);
      };
      const wantM = Math.max(...spread(0, 360, 36).map(strayM));
      expectWithin(
        await gapOf('ring', { places: [{ lat, lon: 17 }], rangesM: [rangeM] }),
        wantM,
        2e-4 * wantM,
      );
    }
  });

  test('a radar’s coverage strays as it does a degree away', async () => {
    const radar = (lat) => gapOf('radar', { places: [{ lat, lon: 0 }], antennaM: 30, altitudesM: [9000] });
    expectWithin(await radar(-90), await radar(-89), 5);
  });
});
