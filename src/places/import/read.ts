import { decodeText } from '../../files/encoding.ts';
import { isRecord, parseJson } from '../../files/json.ts';
import { isZip, type SourceFile } from '../../files/source-file.ts';
import { isAxisHeading } from '../../files/table/angle-columns.ts';
import { describeProblem } from '../../files/table/problem.ts';
import { readTable, tableOfCells, type Table } from '../../files/table/reader.ts';
import { unzip, zipEntries } from '../../files/zip.ts';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import { unknownOptionWarnings } from '../../text/spelling.ts';
import { looksLikeGeoJson, placesOfGeoJson } from './features.ts';
import { OPTION_KEYS, type Imported, type ImportOptions } from './imported.ts';
import { isPlaceHeading, placesOfTable } from './place-table.ts';
import { namedPositionColumns, positionColumns } from './position-columns.ts';
import { airportsOfTable, isRouteHeading, routesOfTable } from './route-table.ts';

function knownHeadings(cells: readonly string[]): number {
  return cells.filter(
    (cell) => cell.length < 40 && (isAxisHeading(cell) || isPlaceHeading(cell) || isRouteHeading(cell)),
  ).length;
}

async function ofTable(table: Table, options: ImportOptions): Promise<Imported> {
  const routes = options.latColumn === undefined ? await routesOfTable(table) : undefined;
  if (routes) return routes;
  const airports = namedPositionColumns(table, options) ? undefined : await airportsOfTable(table);
  return airports ?? placesOfTable(table, positionColumns(table, options), options);
}

function ofJson(json: unknown, name: string, options: ImportOptions): Imported | Promise<Imported> {
  if (looksLikeGeoJson(json)) return placesOfGeoJson(json, name);
  if (!Array.isArray(json) || json.length === 0 || !json.every(isRecord)) {
    throw new InputError(`${quoted(name)} is JSON, but not GeoJSON or a list of places. Give one of those.`);
  }
  const keys = [...new Set(json.slice(0, 1000).flatMap(Object.keys))];
  const text = (value: unknown): string =>
    typeof value === 'object' && value ? JSON.stringify(value) : String(value ?? '');
  return ofTable(
    tableOfCells([keys, ...json.map((item) => keys.map((key) => text(item[key])))], knownHeadings),
    options,
  );
}

function withWarnings(imported: Imported, warnings: string[]): Imported {
  return { ...imported, warnings: [...warnings, ...imported.warnings] };
}

async function ofZip(file: SourceFile, options: ImportOptions): Promise<Imported> {
  if (zipEntries(file).some((entry) => /^xl\/workbook/.test(entry))) {
    const { table, warnings } = await (
      await import('../../files/table/xlsx.ts')
    ).readXlsx(file, knownHeadings);
    return withWarnings(await ofTable(table, options), warnings);
  }
  const inner = unzip(file, (entry) => /\.(kml|gpx|csv|tsv|geojson)$/i.test(entry)).filter(
    ({ bytes }) => !isZip(bytes),
  );
  const main = inner.find(({ name }) => name === 'doc.kml') ?? inner[0];
  if (!main)
    throw new InputError(
      `${quoted(file.name)} holds no KML, GPX, CSV or GeoJSON file. Save the data as one of those, or as xlsx.`,
    );
  return withWarnings(
    await ofFile(main, options),
    inner.length > 1 ? [`Only ${quoted(main.name)} is read from the archive.`] : [],
  );
}

async function ofFile(file: SourceFile, options: ImportOptions): Promise<Imported> {
  if (isZip(file.bytes)) return ofZip(file, options);
  const { text, warnings } = decodeText(file, options.encoding);
  if (/^\s*<(\?xml|!|\w+[\s>:][^]*<\/)/.test(text.slice(0, 100_000)) || /^\s*<(kml|gpx)/.test(text)) {
    return withWarnings((await import('./markup.ts')).placesOfMarkup(text, file.name), warnings);
  }
  const isJson = /^\s*(\{|\[\s*[{[\]])/.test(text);
  const imported = isJson
    ? ofJson(parseJson(text, file.name), file.name, options)
    : ofTable(readTable(text, knownHeadings), options);
  return withWarnings(await imported, warnings);
}

/** Places, shapes or routes from a table, a workbook, GeoJSON, KML, KMZ or GPX. The content decides which. */
export async function readPlaces(file: SourceFile, options: ImportOptions = {}): Promise<Imported> {
  const imported = withWarnings(await ofFile(file, options), unknownOptionWarnings(options, OPTION_KEYS));
  const count =
    imported.type === 'routes' ? imported.paths.length : imported.places.length + imported.shapes.length;
  if (count > 0) return imported;
  const [first] = imported.problems;
  throw new InputError(
    `${quoted(file.name)} holds nothing that can be placed. ${first ? describeProblem(first) : 'Give a file with coordinates in it.'}`,
  );
}
