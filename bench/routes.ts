import { distance, greatCircle } from '@turf/turf';
import type { Position } from 'geojson';
import { randomPairs } from './geodesy.ts';
import { agree, built, race, speedRow, type Row } from './measure.ts';

const { analyse } = await built<typeof import('../src/index.ts')>('index');

export async function routes(): Promise<Row[]> {
  const paths = randomPairs(500);
  const ends = paths.map((pair) => pair.map(({ lon, lat }) => [lon, lat]) as [Position, Position]);
  const ours = (): ReturnType<typeof analyse> => analyse('route', { paths }, { earth: 'sphere' });
  const legs = (await ours()).features.filter(({ properties }) => properties.role === 'leg');
  const counts = legs.map(({ geometry }) =>
    'coordinates' in geometry ? geometry.coordinates.flat(2).length / 2 : 0,
  );
  agree(
    legs.every(
      ({ properties }, index) =>
        Math.abs(Number(properties.distanceM) - 1000 * distance(...ends[index]!)) < 1e-3,
    ),
    'the legs',
  );
  const [oursMs, peerMs] = await race(ours, () =>
    counts.map((npoints, index) => greatCircle(...ends[index]!, { npoints })),
  );
  return [
    speedRow(
      'a route to GeoJSON on `sphere`',
      oursMs / paths.length,
      "Turf's greatCircle",
      peerMs / paths.length,
      2,
    ),
  ];
}
