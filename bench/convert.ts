import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  agree,
  median,
  readColumns,
  runSightline,
  seededRandom,
  speedRow,
  timeProcess,
  type Row,
} from './measure.ts';

const POINTS = 100_000;
const HEADINGS = ['name', 'band', 'dish', 'lat', 'lon'];

function writePoints(path: string): void {
  const random = seededRandom(3);
  const features = Array.from({ length: POINTS }, (_, index) => ({
    type: 'Feature',
    properties: { name: `Site ${index}`, band: index % 3 ? 'Ku' : 'C', dish: Math.round(90 * random()) / 10 },
    geometry: {
      type: 'Point',
      coordinates: [340 * random() - 170, 120 * random() - 60].map((deg) => Number(deg.toFixed(6))),
    },
  }));
  writeFileSync(path, JSON.stringify({ type: 'FeatureCollection', features }));
}

/** GeoJSON points to CSV, as whole commands. */
export function convert(folder: string): Row[] {
  const [points, ours, theirs] = ['points.geojson', 'ours.csv', 'theirs.csv'].map((name) =>
    join(folder, name),
  ) as [string, string, string];
  writePoints(points);
  const rounds = Array.from({ length: 5 }, () => [
    runSightline(['places', points, '-o', ours]).timeMs,
    timeProcess('mapshaper', [points, '-each', 'lon=this.x,lat=this.y', '-o', theirs, 'force']),
  ]);
  agree(readColumns(ours, HEADINGS) === readColumns(theirs, HEADINGS), 'the cells');
  const [oursMs, peerMs] = [0, 1].map((side) => median(rounds.map((round) => round[side]!)));
  return [
    speedRow(`${POINTS.toLocaleString('en')} GeoJSON points to CSV`, oursMs!, 'mapshaper', peerMs!, 0.7),
  ];
}
