// Measures coverage on the world's ground against that on finer terrain, and prints a Markdown table.
// npm run ground-errors -- TER,HOR N38W028.hgt.zip N38W029.hgt.zip
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { analyse, findPlace, getEarth, readTerrain, type Input } from '../src/index.ts';
import { regionAreaM2 } from '../src/shapes/geometry.ts';
import { difference } from '../src/shapes/overlay.ts';
import type { Region } from '../src/shapes/planar.ts';
import { formatNumber } from '../src/text/display.ts';

const [codes = '', ...paths] = process.argv.slice(2);
if (paths.length === 0) throw new Error('Give airport codes, with commas between, and then terrain files.');
const read = await Promise.all(
  paths.map((path) => readTerrain({ name: basename(path), bytes: readFileSync(path) })),
);
const terrain = read.flatMap(({ grids }) => grids);

async function findCoverage(input: Input<'radar'>): Promise<Region[]> {
  const { features } = await analyse('radar', input);
  return features
    .filter(({ properties }) => properties.role === 'coverage')
    .map(({ geometry }) => geometry as Region);
}

const measureKm2 = (region: Region | undefined): number => regionAreaM2(getEarth(), region) / 1e6;

console.log(
  '| radar | altitude | on the terrain | world: wrongly seen | world: missed | smooth: wrongly seen |',
);
console.log('|---|---|---|---|---|---|');
for (const code of codes.split(',')) {
  const radar = {
    places: [await findPlace(code)],
    antennaM: 30,
    antennaAbove: 'ground' as const,
    altitudesM: [914.4, 3048],
  };
  const [fine, world, smooth] = [
    await findCoverage({ ...radar, terrain }),
    await findCoverage({ ...radar, ground: 'world' }),
    await findCoverage(radar),
  ];
  for (const [index, label] of ['3,000 ft', '10,000 ft'].entries()) {
    const truth = fine[index];
    const shares = [
      difference(world[index], truth),
      difference(truth, world[index]),
      difference(smooth[index], truth),
    ].map((region) => `${formatNumber((100 * measureKm2(region)) / measureKm2(truth), 1)}%`);
    console.log(`| ${[code, label, `${formatNumber(measureKm2(truth))} km²`, ...shares].join(' | ')} |`);
  }
}
