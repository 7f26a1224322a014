import { bearing, distance } from '@turf/turf';
import type { Position } from 'geojson';
import LatLonVincenty from 'geodesy/latlon-ellipsoidal-vincenty.js';
import type { LatLon } from '../src/index.ts';
import { agree, built, race, seededRandom, speedRow, type Row } from './measure.ts';

const { getEarth } = await built<typeof import('../src/index.ts')>('index');

export function randomPairs(count: number): [LatLon, LatLon][] {
  const random = seededRandom();
  const place = (): LatLon => ({
    lat: (Math.asin(2 * random() - 1) * 180) / Math.PI,
    lon: 360 * random() - 180,
  });
  return Array.from({ length: count }, () => [place(), place()]);
}

const PAIRS = randomPairs(20_000);
const POSITIONS = PAIRS.map(
  (pair) => pair.map(({ lon, lat }): Position => [lon, lat]) as [Position, Position],
);

function totalOn(earthName: string): () => number {
  const earth = getEarth(earthName);
  return () => {
    let total = 0;
    for (const pair of PAIRS) {
      const { distanceM, azimuth1Deg } = earth.inverse(pair[0], pair[1]);
      total += distanceM + azimuth1Deg;
    }
    return total;
  };
}

export async function sphere(): Promise<Row[]> {
  const ours = totalOn('sphere');
  function peer(): number {
    let total = 0;
    for (const pair of POSITIONS) {
      const azimuthDeg = bearing(pair[0], pair[1]);
      total += 1000 * distance(pair[0], pair[1]) + (azimuthDeg < 0 ? azimuthDeg + 360 : azimuthDeg);
    }
    return total;
  }
  agree(Math.abs(ours() / peer() - 1) < 1e-12, 'distances on the sphere');
  const [oursMs, peerMs] = await race(ours, peer);
  return [
    speedRow(
      'inverse on `sphere`',
      oursMs / PAIRS.length,
      "Turf's distance and bearing",
      peerMs / PAIRS.length,
      2,
    ),
  ];
}

export async function vincenty(): Promise<Row[]> {
  const [earth, karney] = [getEarth('vincenty'), getEarth('wgs84')];
  const points = PAIRS.map(
    (pair) => pair.map(({ lat, lon }) => new LatLonVincenty(lat, lon)) as [LatLonVincenty, LatLonVincenty],
  );
  const peerM = ([from, to]: [LatLonVincenty, LatLonVincenty]): number => {
    try {
      return from.inverse(to).distance;
    } catch {
      return NaN;
    }
  };
  PAIRS.forEach(([from, to], index) => {
    const { distanceM, fallback } = earth.inverse(from, to);
    agree(Math.abs(distanceM - karney.inverse(from, to).distanceM) < 1e-3, 'Vincenty and Karney');
    agree(fallback !== undefined || Math.abs(distanceM - peerM(points[index]!)) < 1e-3, 'the two Vincentys');
  });
  const [oursMs, peerMs] = await race(totalOn('vincenty'), () =>
    points.reduce((total, pair) => total + peerM(pair), 0),
  );
  return [
    speedRow(
      'inverse on `vincenty`',
      oursMs / PAIRS.length,
      'the `geodesy` package',
      peerMs / PAIRS.length,
      1.5,
    ),
  ];
}
