// Large airports that could serve a route as alternates. It goes by size and distance alone.
import { greatest } from '../../base/lists.ts';
import { directionOf } from '../../geodesy/directions.ts';
import { meanRadiusM, type Earth } from '../../geodesy/earth.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { dot, type Vector } from '../../geodesy/vector.ts';
import { airportOf, airportPlace, majorAirports, type Airport } from '../../places/airports.ts';
import { linesOf } from '../../places/data-table.ts';
import type { Place } from '../../places/place.ts';
import { trackOf } from './track.ts';

const SAMPLES = 200;
/** Of the reach. It allows for the sphere, and for the distance between samples. */
const SAFE_SHARE = 0.9;

export interface Suggestion {
  readonly airport: Airport;
  readonly place: Place & { readonly name: string };
}

/**
 * In the order passed. It takes the nearest to each point of the paths, and drops those whose points are within
 * reach of the rest, the least known first. So what it leaves beyond reach, no large airport reaches.
 */
export async function suggestAlternates(
  earth: Earth,
  paths: readonly (readonly LatLon[])[],
  chosen: readonly LatLon[],
  reachM: number,
): Promise<Suggestion[]> {
  const large = linesOf(await majorAirports())
    .map((line) => airportOf(line.split('\t')))
    .filter(({ sizeRank, iata }) => sizeRank === 0 && iata)
    .map((airport) => ({ airport, vertical: directionOf(airport) }));
  const leastCosine = Math.cos(Math.min(Math.PI, (SAFE_SHARE * reachM) / meanRadiusM(earth)));
  const given = chosen.map(directionOf);
  const nearnessOf = (sites: readonly Vector[], point: Vector): number =>
    greatest(sites.map((site) => dot(site, point)));
  const needs = paths
    .filter((path) => path.length > 1)
    .flatMap((path) => {
      const { lengthM, pointAt } = trackOf(earth, path);
      return spread(0, lengthM, SAMPLES).map((alongM) => directionOf(pointAt(alongM)));
    })
    .map((point) => {
      const nearest = large.reduce((a, b) => (dot(b.vertical, point) > dot(a.vertical, point) ? b : a));
      return { point, nearest, cosine: Math.min(leastCosine, dot(nearest.vertical, point) - 1e-9) };
    })
    .filter(({ point, cosine }) => nearnessOf(given, point) < cosine);
  const kept = new Set(needs.map(({ nearest }) => nearest));
  // The table has the best known first.
  for (const candidate of large.filter((each) => kept.has(each)).reverse()) {
    const rest = [...kept].filter((each) => each !== candidate).map(({ vertical }) => vertical);
    if (needs.every(({ point, cosine }) => nearnessOf(rest, point) >= cosine)) kept.delete(candidate);
  }
  return [...kept].map(({ airport }) => ({ airport, place: airportPlace(airport, airport.iata) }));
}
