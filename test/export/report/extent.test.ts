import { expect, test } from 'vitest';
import { findExtent, frameResults } from '../../../src/export/report/extent.ts';
import { pixelOf } from '../../../src/export/report/paths.ts';
import { viewOf } from '../../../src/export/report/view.ts';
import { analyse, findPlace } from '../../../src/index.ts';
import { runStudy, SITES } from '../../support/study.ts';

const study = await runStudy();

async function listShown({ points }, codes) {
  const view = viewOf(points, 20);
  const places = await Promise.all(codes.split(' ').map(findPlace));
  return places
    .filter(({ lon, lat }) => pixelOf(view, [lon, lat]))
    .map(({ name }) => name)
    .join(' ');
}

test('a national network is framed, and not the satellites that serve it', async () => {
  const stations = await analyse('station', { places: SITES, satellites: [{ lon: -97 }, { lon: -60 }] });
  for (const results of [study, [stations]])
    expect(await listShown(frameResults(results), 'SEA MIA BGR BOG')).toBe('SEA MIA BGR');
  expect(await listShown(frameResults([study[1]]), 'MIA BOG LIM')).toBe('MIA BOG LIM');
});

test.each([
  ['USA', 'SEA EYW BGR HNL ANC', 'SEA EYW BGR'],
  ['france', 'BES AJA RUN CAY', 'BES AJA'],
  ['New Zealand', 'AKL IVC SYD', 'AKL IVC'],
  ['Fiji', 'NAN LBS AKL', 'NAN LBS'],
  ['Russia', 'LED PKC DYR SIN', 'LED PKC DYR'],
  ['Colorado', 'DEN GJT SFO', 'DEN GJT'],
  ['Georgia (state)', 'ATL TBS', 'ATL'],
  ['Georgia (country)', 'ATL TBS', 'TBS'],
  ['170,-48,-170,-10', 'AKL APW PER', 'AKL APW'],
  ['cover', 'MIA LIM LHR', 'MIA LIM'],
  ['world', 'LHR SYD LAX', 'LHR SYD LAX'],
  ['DEN', 'DEN COS SFO', 'DEN COS'],
])('the extent %s', async (text, tried, shown) =>
  expect(await listShown(await findExtent(text, study), tried)).toBe(shown),
);

test.each([
  ['Georgia', /both a country and a US state/],
  ['24,-125,50,-66', /west, south, east and north/],
  ['Atlantiss', /no layer, region, country/],
])('the extent %s is refused', (text, message) => expect(findExtent(text, study)).rejects.toThrow(message));
