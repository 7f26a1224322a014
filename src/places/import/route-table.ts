import { InputError, quoted } from '../../base/input-error.ts';
import {
  angleIn,
  columnsOf,
  findAngleColumns,
  withSignsSettled,
  type AngleColumns,
} from '../../files/table/angle-columns.ts';
import { columnName } from '../../files/table/columns.ts';
import { readRows, type Problem } from '../../files/table/problem.ts';
import type { Table } from '../../files/table/reader.ts';
import { readCoordinates } from '../../text/coordinates.ts';
import { OCEANIC_POINT, readOceanicPoint } from '../../text/oceanic-point.ts';
import { airportPlace, findAirport } from '../airports.ts';
import { withDoubtsNoted } from '../path-doubts.ts';
import { splitPaths } from '../paths.ts';
import type { PathPlace, Place } from '../place.ts';
import { headingsOf, type ImportedPlaces, type ImportedRoutes } from './imported.ts';
import { otherColumns } from './other-columns.ts';
import { mostCellsPass } from './position-columns.ts';

const START = /^(1|a|from|start|origin|orig|source|src|dep|departure)(airport|iata|icao|code)*$/;
const END = /^(2|b|to|end|destination|dest|dst|arr|arrival)(airport|iata|icao|code)*$/;
const PATH = /^(route|path|itinerary)$/;
const CODE = /^(airport|iata|icao|code)+$/;
/** As a flight diary writes an airport: `Oslo / Gardermoen (OSL/ENGM)`. */
const BRACKETED_CODES = /\(([A-Z]{3})(?:\/([A-Z\d]{4}))?\)$/;

interface ReadPaths {
  readonly items: PathPlace[][];
  readonly problems: Problem[];
}

export function isRouteHeading(heading: string): boolean {
  const { key } = columnName(heading);
  return key.length > 1 && [START, END, PATH, CODE].some((pattern) => pattern.test(key));
}

/** Looks each distinct text up once. Suggestions are left out: a long file may have thousands of misses. */
async function lookUp(texts: Iterable<string>): Promise<(text: string) => Place> {
  const airports = new Map<string, Place>();
  for (const text of new Set(texts)) {
    const [, iata, icao = ''] = BRACKETED_CODES.exec(text) ?? [];
    const airport = iata ? ((await findAirport(icao)) ?? (await findAirport(iata))) : await findAirport(text);
    if (airport)
      airports.set(text, { ...airportPlace(airport, iata ?? text.toUpperCase()), notes: undefined });
    else if (OCEANIC_POINT.test(text))
      airports.set(text, { name: text.toUpperCase(), ...readOceanicPoint(text) });
  }
  return (text) => {
    const place = airports.get(text) ?? readCoordinates(text);
    if (!place)
      throw new InputError(`${quoted(text)} is not a current airport code or a pair of coordinates.`);
    return place;
  };
}

/** Stores a row's other columns on the first place of each of its paths. */
function withOthers(
  table: Table,
  used: readonly number[],
): (cells: readonly string[], path: Place[]) => PathPlace[] {
  const readOthers = otherColumns(table, used);
  const hasOthers = Object.keys(readOthers([])).length > 0;
  return (cells, path: PathPlace[]) =>
    hasOthers ? path.with(0, { pathProperties: readOthers(cells), ...path[0]! }) : path;
}

async function pathsOfStops(
  table: Table,
  used: readonly number[],
  stopsIn: (cells: readonly string[]) => string[][],
): Promise<ReadPaths> {
  const placeOf = await lookUp(table.rows.flatMap(({ cells }) => stopsIn(cells).flat()));
  const pathOf = withOthers(table, used);
  const { items, problems } = readRows(table.rows, (cells) =>
    stopsIn(cells).map((stops) => pathOf(cells, withDoubtsNoted(stops, stops.map(placeOf)))),
  );
  return { items: items.flat(), problems };
}

function codeColumns(table: Table): number[] {
  return headingsOf(table).flatMap((_, column) =>
    mostCellsPass(table, column, (cell) => /^([A-Z]{3,4}|[a-z]{3,4})$/.test(cell)) ? [column] : [],
  );
}

/** Rows with a latitude and longitude for each end. Undefined if any of those four columns is missing. */
function pathsOfCoordinates(table: Table, angles: readonly AngleColumns[]): ReadPaths | undefined {
  const [lat1, lon1, lat2, lon2] = [START, END].flatMap((end) =>
    ['lat', 'lon'].map((axis) => angles.find((angle) => angle.axis === axis && end.test(angle.qualifier))),
  );
  if (!lat1 || !lon1 || !lat2 || !lon2) return undefined;
  const pathOf = withOthers(table, [lat1, lon1, lat2, lon2].flatMap(columnsOf));
  return readRows(table.rows, (cells) =>
    pathOf(cells, [
      { lat: angleIn(cells, lat1), lon: angleIn(cells, lon1) },
      { lat: angleIn(cells, lat2), lon: angleIn(cells, lon2) },
    ]),
  );
}

/** Rows with a code for each end, or with a whole path such as BOS-NRT. Undefined if the table has neither. */
async function pathsOfCodes(table: Table): Promise<ReadPaths | undefined> {
  const columnHeaded = (pattern: RegExp): number =>
    (table.header ?? []).findIndex((heading) => pattern.test(columnName(heading).key));
  const pair = table.header ? [columnHeaded(START), columnHeaded(END)] : codeColumns(table);
  if (pair.length === 2 && !pair.includes(-1))
    return pathsOfStops(table, pair, (cells) => [pair.map((column) => cells[column]?.trim() ?? '')]);

  const isPath = (cell: string): boolean =>
    / to /i.test(cell) || /^[A-Z]{3,4} ?[-–>] ?[A-Z]{3,4}\b/i.test(cell);
  // A plain list of paths has been split at its commas, so its cells are joined again.
  const unsplit = { ...table, rows: table.rows.map((row) => ({ ...row, cells: [row.cells.join(',')] })) };
  if (!table.header && mostCellsPass(unsplit, 0, isPath))
    return pathsOfStops(unsplit, [0], ([cell = '']) => splitPaths(cell));

  const column = columnHeaded(PATH);
  return column < 0 ? undefined : pathsOfStops(table, [column], (cells) => splitPaths(cells[column] ?? ''));
}

/** Undefined if the table is not one of routes. */
export async function routesOfTable(table: Table): Promise<ImportedRoutes | undefined> {
  const warnings: string[] = [];
  const angles = findAngleColumns(headingsOf(table)).map((angle) =>
    withSignsSettled(angle, table.rows, (message) => warnings.push(message)),
  );
  const read = angles.length > 0 ? pathsOfCoordinates(table, angles) : await pathsOfCodes(table);
  return read && { type: 'routes', paths: read.items, problems: read.problems, warnings };
}

/** A list of airport codes with no coordinates. */
export async function airportsOfTable(table: Table): Promise<ImportedPlaces | undefined> {
  const headed = table.header?.findIndex((heading) => CODE.test(columnName(heading).key));
  const column = headed ?? (headingsOf(table).length === 1 ? codeColumns(table)[0] : undefined) ?? -1;
  if (column < 0) return undefined;
  const { items, problems } = await pathsOfStops(table, [column], (cells) => [[cells[column]?.trim() ?? '']]);
  const places = items
    .flat()
    .map(({ pathProperties: properties, ...place }) => (properties ? { ...place, properties } : place));
  return { type: 'places', places, shapes: [], problems, warnings: [] };
}
