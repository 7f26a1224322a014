import type { Position } from 'geojson';
import { quoted } from '../../base/input-error.ts';
import type { Problem } from '../../files/table/problem.ts';
import {
  childOf,
  childrenOf,
  descendantsOf,
  headingOf,
  textIn,
  textOf,
  type XmlElement,
} from '../../files/xml-elements.ts';
import { lenientNumber } from '../../text/numbers.ts';
import type { Place } from '../place.ts';
import { axisValue } from './kml-coordinates.ts';
import {
  featureOf,
  readFixTimeMs,
  type Assumptions,
  type MarkupReader,
  type RawFeature,
  type RawGeometry,
} from './markup-document.ts';
import { FIX_TIMES } from './track-times.ts';

const OWN_FIELDS = ['name', 'cmt', 'desc', 'type', 'time', 'keywords'];
const POINT_NOUNS: Record<string, string> = { wpt: 'waypoint', rtept: 'route point', trkpt: 'track point' };

function textsOf(element: XmlElement, keys: readonly string[]): [string, string][] {
  return keys
    .map((key): [string, string] => [
      key,
      textOf(childrenOf(element, key).find(({ prefix }) => prefix === element.prefix)),
    ])
    .filter(([, text]) => text !== '');
}

/**
 * Other programs' fields: inside `extensions` in GPX 1.1, and under another prefix in 1.0. `line` is skipped, as it
 * is a style.
 */
function extensionsOf(element: XmlElement): [string, string][] {
  return childrenOf(element)
    .flatMap((child) =>
      child.name === 'extensions' ? childrenOf(child) : child.prefix === element.prefix ? [] : child,
    )
    .filter((extension) => headingOf(extension) !== 'line')
    .flatMap((extension) => descendantsOf(extension, [extension]))
    .map((field): [string, string] => [headingOf(field), textOf(field).trim()])
    .filter(([heading]) => !OWN_FIELDS.includes(heading) || !childOf(element, heading));
}

function propertiesOf(element: XmlElement): Record<string, unknown> {
  const links = childrenOf(element, 'link').map((link) => ({
    href: link.attributes.href ?? null,
    ...Object.fromEntries(textsOf(link, ['text', 'type'])),
  }));
  return Object.fromEntries([
    ...textsOf(element, OWN_FIELDS),
    ...extensionsOf(element),
    ...(links.length > 0 ? [['links', links] as const] : []),
    ...textsOf(element, ['sym']),
  ]);
}

function positionOf(point: XmlElement, assumptions: Assumptions): Position | undefined {
  const eleText = textIn(point, 'ele');
  const [lon, lat, heightM] = [point.attributes.lon ?? '', point.attributes.lat ?? '', eleText].map(
    (text, axis) => lenientNumber(text) ?? axisValue(text, axis),
  );
  if (lon === undefined || lat === undefined) return undefined;
  if (heightM !== undefined) return [lon, lat, heightM];
  if (eleText)
    assumptions.note(
      'ele',
      `Elevations that are not a number of metres, such as ${quoted(eleText)}, are left out.`,
    );
  return [lon, lat];
}

interface Fix {
  readonly position: Position;
  readonly timeMs: number | null;
}

/** A route or track of one point is a place. A lone point between longer segments is a stray fix. */
function geometriesOf(segments: readonly Fix[][], isTrack: boolean): RawGeometry[] {
  const long = segments.filter((segment) => segment.length > 1);
  if (long.length === 0)
    return segments.flat().map(({ position }) => ({ type: 'Point', coordinates: position }));
  const lines = long.map((fixes) => fixes.map(({ position }) => position));
  const times = isTrack && { [FIX_TIMES]: long.map((fixes) => fixes.map(({ timeMs }) => timeMs)) };
  return [
    lines.length > 1
      ? { type: 'MultiLineString', coordinates: lines, ...times }
      : { type: 'LineString', coordinates: lines[0], ...times },
  ];
}

export function gpxReader(assumptions: Assumptions): MarkupReader {
  const found = { trk: [] as RawFeature[], rte: [] as RawFeature[], wpt: [] as RawFeature[] };
  const problems: Problem[] = [];
  const waypoints: Place[] = [];
  let segments: Fix[][] = [[]];

  function addToLine(point: XmlElement, position: Position): void {
    const timeMs = point.name === 'trkpt' ? readFixTimeMs(textOf(childOf(point, 'time')), assumptions) : null;
    segments.at(-1)!.push({ position, timeMs });
    const name = textIn(point, 'name');
    if (name) waypoints.push({ name, lat: position[1]!, lon: position[0]! });
  }

  function take(element: XmlElement, parent: XmlElement | undefined): boolean {
    const { name, line } = element;
    if (parent?.name === 'extensions') return false;
    if (name === 'wpt' || name === 'rtept' || name === 'trkpt') {
      const coordinates = positionOf(element, assumptions);
      if (!coordinates)
        problems.push({ line, cause: `The ${POINT_NOUNS[name]} has no readable lat and lon.` });
      else if (name === 'wpt')
        found.wpt.push(featureOf([{ type: 'Point', coordinates }], propertiesOf(element)));
      else addToLine(element, coordinates);
    } else if (name === 'trkseg') segments.push([]);
    else if (name === 'rte' || name === 'trk') {
      const geometries = geometriesOf(segments, name === 'trk');
      if (geometries.length > 0) found[name].push(featureOf(geometries, propertiesOf(element)));
      segments = [[]];
    } else return false;
    return true;
  }

  return {
    take,
    finish: () => ({ features: Object.values(found).flat(), links: [], problems, waypoints, isGpx: true }),
  };
}
