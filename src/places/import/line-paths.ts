// The lines of a file as the paths of a route.
import type { Geometry, Position } from 'geojson';
import { wrap180 } from '../../geodesy/angles.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { counted } from '../../text/display.ts';
import { strictNumber } from '../../text/numbers.ts';
import { addPathNotes, type PathPlace, type Place } from '../place.ts';
import type { ImportedPlaces, ImportedShape } from './imported.ts';
import { withoutLostFixes } from './tracks.ts';
import { marksVoid } from './void-heights.ts';

export function linesOf(geometry: Geometry): Position[][] {
  if (geometry.type === 'LineString') return [geometry.coordinates];
  return geometry.type === 'MultiLineString' ? geometry.coordinates : [];
}

/** A key for matching positions. 180°E and 180°W have the same one, and it has seven decimals, as shapes do. */
export function keyOf({ lat, lon }: Place): string {
  return `${lat.toFixed(7)},${((lon + 360) % 360).toFixed(7)}`;
}

/** Whether a line is a leg that Sightline exported. Only its two ends are waypoints. */
export function isLeg({ properties }: Pick<ImportedShape, 'properties'>): boolean {
  return properties?.role === 'leg' && 'azimuth1Deg' in properties;
}

/** The time and the altitude that an exported track's waypoint has. */
function readFix(place: Place | undefined): Pick<PathPlace, 'timeMs' | 'heightM'> {
  const { time, altitudeM } = place?.properties ?? {};
  const timeMs = typeof time === 'string' ? Date.parse(time) : NaN;
  const heightM = strictNumber(String(altitudeM));
  return { ...(Number.isFinite(timeMs) && { timeMs }), ...(heightM !== undefined && { heightM }) };
}

/** The other lines of an exported route, which would count its length again. */
const BESIDE_LEGS = ['track', 'direct', 'rhumb', 'stretch'];

/** A log starts and stops a little way from its airports: within this, and this share of the way between them. */
const NEAR_TERMINAL = { distanceM: 10_000, share: 0.025 };

/** FlightAware's KML has a point for each airport beside its track. Undefined for any other file. */
function withTerminals(paths: PathPlace[][], places: readonly Place[]): PathPlace[][] | undefined {
  const [path] = paths;
  if (paths.length !== 1 || places.length !== 2 || !path![0]!.isFlown) return undefined;
  const measureM = (from: Place, to: Place): number => getEarth().inverse(from, to).distanceM;
  const nearM = Math.min(NEAR_TERMINAL.distanceM, NEAR_TERMINAL.share * measureM(places[0]!, places[1]!));
  const ends = [path![0]!, path!.at(-1)!].map((fix) => places.find((place) => measureM(fix, place) < nearM));
  if (!ends[0] || !ends[1] || ends[0] === ends[1]) return undefined;
  const terminals = ends.map((end) => ({ name: end!.name, lat: end!.lat, lon: end!.lon }));
  return [path!.with(0, { ...path![0]!, terminals })];
}

function withStraysNoted(paths: PathPlace[][], places: readonly Place[]): PathPlace[][] {
  const passed = new Set(places.length > 0 ? paths.flat().map(keyOf) : []);
  const count = places.filter((place) => !passed.has(keyOf(place))).length;
  const [first] = paths;
  if (!first || count === 0) return paths;
  const text = `The route follows the file's lines, and leaves out ${counted(count, 'point')} that no line has as a vertex.`;
  return paths.with(0, addPathNotes(first, { text, level: 'guess' }));
}

/** Parts that meet are one path. A vertex takes the name of any place of the file that lies on it. */
export function pathsOfLines({ places, shapes, waypoints = [] }: ImportedPlaces): PathPlace[][] {
  const isExport = shapes.some(isLeg);
  const lines = shapes.filter(
    ({ geometry, properties }) =>
      linesOf(geometry).length > 0 && !(isExport && BESIDE_LEGS.includes(String(properties?.role))),
  );
  const marks = new Map(
    lines.length > 0 ? [...places, ...waypoints].map((place) => [keyOf(place), place]) : [],
  );
  const paths: PathPlace[][] = [];
  let lastKey: string | undefined;
  for (const [index, shape] of lines.entries()) {
    const { name, properties, source, timesMs } = shape;
    const drawn = shape.vertices ?? linesOf(shape.geometry);
    const parts = isLeg(shape) ? [[drawn[0]![0]!, drawn.at(-1)!.at(-1)!]] : drawn;
    const start = isLeg(shape)
      ? { source }
      : { source, pathProperties: { name, ...properties }, ...(timesMs && { isFlown: true }) };
    if (!isLeg(shape) || !isLeg(lines[index - 1] ?? shape)) lastKey = undefined;
    for (const [partIndex, part] of parts.entries()) {
      for (const [at, [lon, lat, heightM]] of part.entries()) {
        const position = { lat: lat!, lon: wrap180(lon!) };
        const key = keyOf(position);
        const timeMs = timesMs?.[partIndex]![at] ?? undefined;
        const isRepeat = key === lastKey;
        // A track that stands still has taken time over it.
        if (isRepeat && (timeMs === undefined || timeMs === paths.at(-1)!.at(-1)!.timeMs)) continue;
        lastKey = key;
        const waypoint = {
          name: marks.get(key)?.name,
          ...position,
          ...(isLeg(shape) && readFix(marks.get(key))),
          ...(heightM !== undefined && !marksVoid(heightM) && { heightM }),
          ...(timeMs !== undefined && { timeMs }),
        };
        if (at === 0 && !isRepeat) paths.push([{ ...waypoint, ...start }]);
        else paths.at(-1)!.push(waypoint);
      }
    }
  }
  const kept = paths.filter((path) => path.length > 1).map(withoutLostFixes);
  // An exported route's points are its vertices and crossings, so leaving them out needs no note.
  return withTerminals(kept, places) ?? withStraysNoted(kept, isExport ? [] : places);
}
