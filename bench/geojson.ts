// The small functions beside Turf's, on Turf's sphere and with as many vertices.
import * as turf from '@turf/turf';
import type { Feature, Position } from 'geojson';
import { randomPairs } from './geodesy.ts';
import { agree, built, gzippedBundleKb, limitRow, race, speedRow, type Row } from './measure.ts';

const ours = await built<typeof import('../src/geojson.ts')>('geojson');
const ON_SPHERE = { earth: 'sphere' };
const RADIUS_KM = 500;

const countVertices = (feature: Feature): number => turf.coordAll(feature).length;

export async function geojson(folder: string): Promise<Row[]> {
  const ends = randomPairs(500).map((pair) => pair.map(({ lon, lat }) => [lon, lat]) as [Position, Position]);
  const drawLines = (): Feature[] => ends.map(([from, to]) => ours.greatCircle(from, to, ON_SPHERE));
  const drawCircles = (): Feature[] =>
    ends.map(([centre]) => ours.circle(centre, 1000 * RADIUS_KM, ON_SPHERE));
  const [lines, circles] = [drawLines(), drawCircles()];
  agree(
    lines.every(
      ({ properties }, at) => Math.abs(properties!.distanceM - 1000 * turf.distance(...ends[at]!)) < 1e-3,
    ),
    'the lines',
  );
  agree(
    circles.every((each, at) => turf.booleanPointInPolygon(ends[at]![0], each as never)),
    'the circles',
  );
  const [lineCounts, circleCounts] = [lines.map(countVertices), circles.map(countVertices)];
  const [lineMs, turfLineMs] = await race(drawLines, () =>
    lineCounts.map((npoints, at) => turf.greatCircle(...ends[at]!, { npoints })),
  );
  const [circleMs, turfCircleMs] = await race(drawCircles, () =>
    circleCounts.map((steps, at) => turf.circle(ends[at]![0], RADIUS_KM, { steps })),
  );
  const oursKb = await gzippedBundleKb(folder, 'footprint, greatCircle', 'dist/lib/geojson.js');
  const turfKb = await gzippedBundleKb(
    folder,
    'circle, greatCircle',
    'node_modules/@turf/turf/dist/esm/index.js',
  );
  return [
    speedRow('`greatCircle` on `sphere`', lineMs / ends.length, "Turf's", turfLineMs / ends.length, 1.5),
    speedRow(
      `\`circle\` of ${RADIUS_KM} km on \`sphere\``,
      circleMs / ends.length,
      "Turf's",
      turfCircleMs / ends.length,
      1,
    ),
    {
      ...limitRow('a bundle of `footprint` and `greatCircle`, gzipped', oursKb, 25, ' kB'),
      peer: `Turf's circle and greatCircle: ${turfKb.toFixed(1)} kB`,
    },
  ];
}
