// The flight plans of X-Plane (.fms), Garmin (.fpl) and Microsoft Flight Simulator (.pln), each as one path.
import { InputError, quoted } from '../../base/input-error.ts';
import { requireSize } from '../../files/source-file.ts';
import {
  childOf,
  childrenOf,
  descendantsOf,
  readXml,
  textIn,
  textOf,
  type XmlElement,
} from '../../files/xml-elements.ts';
import { parseAngle } from '../../text/coordinates.ts';
import { quotedList } from '../../text/display.ts';
import { airportPlace, findAirport } from '../airports.ts';
import { addPathNotes, type PathPlace } from '../place.ts';
import type { ImportedRoutes } from './imported.ts';

const MAX_BYTES = 5_000_000;
const MAX_NAMED = 10;

/** With no position if the plan only names it. */
interface Waypoint {
  readonly name: string;
  readonly lat?: string | undefined;
  readonly lon?: string | undefined;
  readonly isAirport?: boolean;
}

interface Plan {
  readonly waypoints: readonly Waypoint[];
  /** Those that the plan names, and whose points it does not hold. */
  readonly procedures: readonly string[];
}

function readFms(text: string): Plan {
  const rows = text.split('\n').map((line) => line.trim().split(/\s+/));
  const valuesOf = (keyword: RegExp): string[] =>
    rows.flatMap(([key, value]) => (keyword.test(key!) && value) || []);
  const waypoints = rows
    .filter((words) => /^\d+$/.test(words[0]!) && words.length > 2)
    .map((words) => {
      if (words.length < 5) throw new InputError(`${quoted(words.join(' '))} is not a whole waypoint.`);
      return { name: words[1]!, lat: words.at(-2), lon: words.at(-1) };
    })
    // Version 3 pads its list with empty entries.
    .filter(({ name, lat, lon }) => !(/^-+$/.test(name) && Number(lat) === 0 && Number(lon) === 0));
  const [count] = valuesOf(/^NUMENR$/i);
  if (Number(count) > waypoints.length)
    throw new InputError(`It should have ${count} waypoints, but has ${waypoints.length}.`);
  return { waypoints, procedures: valuesOf(/^(SID|STAR|APP)$/i) };
}

function readFpl(root: XmlElement): Plan {
  // By ident and type, and by those with the country, for a point that names one.
  const table = new Map<string, Waypoint[]>();
  for (const entry of childrenOf(childOf(root, 'waypoint-table'), 'waypoint')) {
    const [name = '', type, country, lat, lon] = ['identifier', 'type', 'country-code', 'lat', 'lon'].map(
      (key) => textIn(entry, key),
    );
    for (const key of new Set([[name, type, ''].join(), [name, type, country].join()])) {
      const [first] = table.get(key) ?? [];
      if (!first) table.set(key, [{ name, lat, lon }]);
      else if (Number(first.lat) !== Number(lat) || Number(first.lon) !== Number(lon))
        table.set(key, [first, { name, lat, lon }]);
    }
  }
  const waypoints = childrenOf(childOf(root, 'route'), 'route-point').map((point) => {
    const [name = '', type, country] = ['identifier', 'type', 'country-code'].map((key) =>
      textIn(point, `waypoint-${key}`),
    );
    const [found, rival] =
      table.get([name, type, country].join()) ?? table.get([name, type, ''].join()) ?? [];
    if (rival) throw new InputError(`It gives the waypoint ${quoted(name)} two positions.`);
    return found ?? { name, isAirport: type === 'AIRPORT' };
  });
  return { waypoints, procedures: [] };
}

function readPln(root: XmlElement): Plan {
  const plan = childOf(root, 'FlightPlan.FlightPlan');
  if (!plan) throw new InputError('It is a file of Flight Simulator’s, but holds no plan.');
  const toWaypoint = (name: string, position: string, isAirport: boolean): Waypoint => {
    const [lat, lon, ...rest] = position === '' ? [] : position.split(',');
    if (rest.length > 1) throw new InputError(`${quoted(position)} is not a position.`);
    return { name, lat, lon, isAirport };
  };
  const listed = childrenOf(plan, 'ATCWaypoint').map((each) =>
    toWaypoint(
      textIn(childOf(each, 'ICAO'), 'ICAOIdent') || (each.attributes.id ?? ''),
      textIn(each, 'WorldPosition'),
      textIn(each, 'ATCWaypointType') === 'Airport',
    ),
  );
  // From 2024 the airports are not among the waypoints.
  const addEnd = (end: string, beside: Waypoint | undefined): Waypoint[] => {
    const name = textIn(plan, `${end}ID`);
    return name === '' || name === beside?.name ? [] : [toWaypoint(name, textIn(plan, `${end}LLA`), true)];
  };
  const procedures = childrenOf(plan)
    .filter(({ name }) => name.endsWith('Details'))
    .flatMap((details) => descendantsOf(details))
    .filter(({ name }) => /^(Departure|Arrival|ApproachType)FP$/.test(name))
    .map((element) => textOf(element).trim());
  return {
    waypoints: [...addEnd('Departure', listed[0]), ...listed, ...addEnd('Destination', listed.at(-1))],
    procedures,
  };
}

function readXmlPlan(text: string, fileName: string): Plan {
  let root!: XmlElement;
  readXml(text, fileName, { start: (element) => (root = element), take: () => false });
  return root.name === 'flight-plan' ? readFpl(root) : readPln(root);
}

async function locate({ name, lat, lon, isAirport }: Waypoint): Promise<PathPlace | undefined> {
  if (lat !== undefined)
    return { name: name || undefined, lat: parseAngle(lat, 'lat'), lon: parseAngle(lon ?? '', 'lon') };
  const airport = isAirport ? await findAirport(name) : undefined;
  return airport && airportPlace(airport, name);
}

async function tracePlan({ waypoints, procedures }: Plan): Promise<PathPlace[]> {
  const located = await Promise.all(waypoints.map(locate));
  const path = located.filter((place) => place !== undefined);

  const unplaced = waypoints.filter((_, index) => !located[index]).map(({ name }) => name);
  const missing =
    unplaced.length > 0 ? `The plan gives no position for ${quotedList(unplaced, MAX_NAMED)}` : undefined;
  if (path.length < 2) throw new InputError(`${missing ?? 'It has fewer than two waypoints'}.`);
  const doubts = [
    ...(missing ? [`${missing}, so the route goes direct instead.`] : []),
    ...(procedures.length > 0
      ? [
          `The plan names the procedures ${quotedList(procedures, MAX_NAMED)} without their points, so the route goes direct instead.`,
        ]
      : []),
  ].map((text) => ({ text, level: 'doubt' as const }));
  return addPathNotes(path, ...doubts);
}

/** Altitudes are not read, since planners write 0 or the cruising level where they have none. */
export async function routesOfPlanFile(text: string, fileName: string): Promise<ImportedRoutes> {
  requireSize(fileName, text.length, MAX_BYTES);
  try {
    const plan = text.trimStart().startsWith('<') ? readXmlPlan(text, fileName) : readFms(text);
    return { type: 'routes', paths: [await tracePlan(plan)], problems: [], warnings: [] };
  } catch (error) {
    if (!(error instanceof InputError) || error.sentence.includes(quoted(fileName))) throw error;
    throw new InputError(
      `The plan ${quoted(fileName)} cannot be used. ${error.sentence} Export it again, or as GPX.`,
    );
  }
}
