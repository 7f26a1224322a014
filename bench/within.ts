import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  agree,
  limitRow,
  median,
  readColumns,
  runSightline,
  seededRandom,
  speedRow,
  timeProcess,
  type Row,
} from './measure.ts';

const [POINTS, POLYGONS, VERTICES] = [200_000, 200, 256];

function writePoints(folder: string, count: number): string {
  const [random, path] = [seededRandom(7), join(folder, `sites-${count}.csv`)];
  const rows = Array.from(
    { length: count },
    (_, index) => `S${index},${(120 * random() - 60).toFixed(6)},${(340 * random() - 170).toFixed(6)}\n`,
  );
  writeFileSync(path, `name,lat,lon\n${rows.join('')}`);
  return path;
}

/** Wavy discs, some of which overlap. */
function writePolygons(folder: string): string {
  const [random, path] = [seededRandom(11), join(folder, 'areas.geojson')];
  const features = Array.from({ length: POLYGONS }, (_, index) => {
    const [lon, lat, radiusDeg] = [300 * random() - 150, 100 * random() - 50, 3 + 7 * random()];
    const ring = Array.from({ length: VERTICES }, (_, vertex) => {
      const angle = (2 * Math.PI * vertex) / VERTICES;
      const reachDeg = radiusDeg * (1 + 0.2 * Math.sin(9 * angle + index));
      return [lon + reachDeg * Math.cos(angle), lat + reachDeg * Math.sin(angle)].map((deg) =>
        Number(deg.toFixed(6)),
      );
    });
    const geometry = { type: 'Polygon', coordinates: [[...ring, ring[0]]] };
    return { type: 'Feature', properties: { name: `A${index}` }, geometry };
  });
  writeFileSync(path, JSON.stringify({ type: 'FeatureCollection', features }));
  return path;
}

/** Each point with the number of polygons that hold it, from CSV to CSV, as whole commands. */
export function within(folder: string): Row[] {
  const [points, polygons] = [writePoints(folder, POINTS), writePolygons(folder)];
  const [ours, theirs] = [join(folder, 'ours.csv'), join(folder, 'theirs.csv')];
  const runOurs = (path: string): number =>
    runSightline(['within', path, '--areas', polygons, '-o', ours]).timeMs;
  const fewerMs = runOurs(writePoints(folder, POINTS / 10));
  const joining = ['-points', 'x=lon', 'y=lat', '-join', polygons, 'calc=areaCount = count()'];
  const rounds = [0, 1, 2].map(() => [
    runOurs(points),
    timeProcess('mapshaper', [points, ...joining, '-o', theirs, 'force']),
  ]);
  agree(readColumns(ours, ['areaCount']) === readColumns(theirs, ['areaCount']), 'the counts of areas');
  const [oursMs, peerMs] = [0, 1].map((side) => median(rounds.map((round) => round[side]!)));
  const job = `\`within\`, ${POINTS.toLocaleString('en')} points in ${POLYGONS} polygons`;
  return [
    speedRow(job, oursMs!, 'mapshaper -join', peerMs!, 1.5),
    limitRow('the same, over a tenth of the points', oursMs! / fewerMs, 10, '×'),
  ];
}
