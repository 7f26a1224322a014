import { InputError, quoted } from '../../base/input-error.ts';
import { decodeText } from '../../files/encoding.ts';
import { refuseForeignFormat } from '../../files/foreign-formats.ts';
import { unpackIfGzip } from '../../files/gzip.ts';
import { isRecord, looksLikeJson, parseJson, quoteLongIntegers } from '../../files/json.ts';
import { isShp, isSidecar, isSidecarOf } from '../../files/sidecars.ts';
import { isSqlite, isZip, type SourceFile } from '../../files/source-file.ts';
import { isAxisHeading } from '../../files/table/angle-columns.ts';
import { decimalMarkWarnings } from '../../files/table/cells.ts';
import { describeProblem } from '../../files/table/problem.ts';
import { readTable, tableOfCells, type Table } from '../../files/table/reader.ts';
import { unzip, zipEntries } from '../../files/zip.ts';
import { counted, formatNumber } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { unknownOptionWarnings } from '../../text/spelling.ts';
import { CRS_UNUSED, givenConversion } from './conversion.ts';
import { looksLikeGeoJson } from './features.ts';
import { crsNamedIn, placesOfFeatures } from './geojson.ts';
import { findGeometryColumn, tabulateWkt } from './geometry-cells.ts';
import { isGridHeading } from './grid-columns.ts';
import {
  AmbiguousTable,
  headingsOf,
  OPTION_KEYS,
  previewOf,
  withWarnings,
  type Imported,
  type ImportedPlaces,
  type ImportOptions,
} from './imported.ts';
import { withExportUndone } from './own-export.ts';
import { isPlaceHeading, placesOfTable } from './place-table.ts';
import { namedPair, namedPositionColumns, positionColumns } from './position-columns.ts';
import { withPropertiesRead } from './property-columns.ts';
import { airportsOfTable, isRouteHeading, routesOfTable } from './route-table.ts';
import { withoutVoidHeights } from './void-heights.ts';

const MAX_MISSES_PER_ROUTE = 20;
const PLACES_NAME = /\.(shp|kml|kmz|gpx|csv|tsv|geojson|topojson|gpkg|gxt|igc|fms|fpl|pln)$/i;
const GXT_SECTION = /^[ \t]*\[ ?(FormatInfo|GeoMain|COHeader|SAHeader) ?\]/im;
const PLAN_START =
  /^\s*(?:[IA]\s+\d+ +version\s|(?:<[?!][^<>]*>\s*){0,9}<(?:\w+:)?(?:flight-plan|SimBase\.Document)[\s>])/i;
const IGC_RECORD = /^[ \t]*(?:H[FOP]DTE|B\d{13}[NS]\d{8}[EW][AV])/m;

function knownHeadings(cells: readonly string[]): number {
  return cells.filter(
    (cell) =>
      cell.length < 40 &&
      [isAxisHeading, isGridHeading, isPlaceHeading, isRouteHeading].some((isKnown) => isKnown(cell)),
  ).length;
}

async function importTable(table: Table, name: string, options: ImportOptions): Promise<Imported> {
  const conversion = await givenConversion(options.crs);
  const unconverted = conversion
    ? [`Routes and airports are read in WGS-84, so the system that was given${mention('crs')} is not used.`]
    : [];
  const routes = options.latColumn === undefined ? await routesOfTable(table) : undefined;
  const shapeColumn = routes?.paths.length ? undefined : findGeometryColumn(table);
  if (shapeColumn !== undefined && !namedPair(table, options, conversion)) {
    const { placesOfGeometryColumn } = await import('./geometry-column.ts');
    return finishFeatures(await placesOfGeometryColumn(table, shapeColumn, name, options), options);
  }
  if (routes) return withWarnings(routes, unconverted);
  const airports = namedPositionColumns(table, options, conversion)
    ? undefined
    : await airportsOfTable(table);
  if (airports) return withWarnings(airports, unconverted);
  const places = withWarnings(
    placesOfTable(table, positionColumns(table, options, conversion), options),
    shapeColumn === undefined
      ? []
      : [
          `The geometries in ${quoted(headingsOf(table)[shapeColumn])} are not read, since the table has columns of coordinates too. Delete those to read them.`,
        ],
  );
  if (!conversion) return places;
  // The system may have been given for terrain, beside a table of latitudes and longitudes.
  const plain = conversion.fits
    ? undefined
    : await importTable(table, name, { ...options, crs: undefined }).catch(() => undefined);
  return plain?.type === 'places' && plain.places.length > 0
    ? withWarnings(plain, [conversion.misfitWarning])
    : withWarnings(places, conversion.warnings);
}

function finishFeatures(imported: ImportedPlaces, options: ImportOptions): ImportedPlaces {
  return withPropertiesRead(withoutVoidHeights(withExportUndone(imported)), options);
}

function isEsriJson(json: unknown): json is Record<string, unknown> {
  if (!isRecord(json) || !Array.isArray(json.features) || json.type === 'FeatureCollection') return false;
  return 'geometryType' in json || (isRecord(json.features[0]) && 'attributes' in json.features[0]);
}

async function importJson(json: unknown, name: string, options: ImportOptions): Promise<Imported> {
  const finish = (imported: ImportedPlaces): Imported => finishFeatures(imported, options);
  if (isRecord(json) && json.type === 'Topology')
    return finish(await (await import('./topojson.ts')).placesOfTopology(json, name, options));
  if (isEsriJson(json))
    return finish(await (await import('./esri-json.ts')).placesOfEsriJson(json, name, options));
  if (looksLikeGeoJson(json))
    return finish(await placesOfFeatures(json, name, crsNamedIn(json, name), options));
  if (!Array.isArray(json) || json.length === 0 || !json.every(isRecord)) {
    throw new InputError(`${quoted(name)} is JSON, but not GeoJSON or a list of places. Give one of those.`);
  }
  const keys = [...new Set(json.slice(0, 1000).flatMap(Object.keys))];
  const text = (value: unknown): string =>
    typeof value === 'object' && value ? JSON.stringify(value) : String(value ?? '');
  return importTable(
    tableOfCells([keys, ...json.map((item) => keys.map((key) => text(item[key])))], knownHeadings),
    name,
    options,
  );
}

function finishMarkup(imported: ImportedPlaces, options: ImportOptions): Imported {
  return withWarnings(finishFeatures(imported, options), options.crs === undefined ? [] : [CRS_UNUSED]);
}

async function importShapefiles(
  name: string,
  layers: readonly SourceFile[],
  beside: readonly SourceFile[],
  options: ImportOptions,
): Promise<Imported> {
  const { placesOfShapefiles } = await import('./shapefile.ts');
  return finishFeatures(await placesOfShapefiles(name, layers, beside, options), options);
}

async function importWorkbook(file: SourceFile, options: ImportOptions): Promise<Imported> {
  const { readXlsx } = await import('../../files/table/xlsx.ts');
  const wanted = (options.sheet ?? options.layer)?.toString();
  const { table, warnings, sheet, sheetNames, choice } = await readXlsx(file, knownHeadings, wanted);
  const sheets = { names: sheetNames, read: sheet };
  try {
    return { ...withWarnings(await importTable(table, file.name, options), warnings), sheets };
  } catch (error) {
    if (!(error instanceof InputError) || sheetNames.length < 2) throw error;
    // Choosing another sheet may solve it, so the error carries their names.
    const preview = error instanceof AmbiguousTable ? error.preview : previewOf(table, {});
    const { sentence, fields } = error;
    throw choice
      ? new AmbiguousTable(`${sentence} ${choice}.`, { ...preview, sheets }, [...fields, 'sheet'])
      : new AmbiguousTable(sentence, { ...preview, sheets }, fields);
  }
}

async function importZip(file: SourceFile, options: ImportOptions): Promise<Imported> {
  const entries = zipEntries(file);
  if (entries.some((entry) => /^xl\/workbook/.test(entry))) return importWorkbook(file, options);
  const names = entries.filter((entry) => PLACES_NAME.test(entry));
  const only = (what: string, read: RegExp): string[] =>
    names.every((name) => read.test(name)) ? [] : [`Only ${what} is read from the archive.`];
  if (names.some((name) => /\.shp$/i.test(name))) {
    const parts = unzip(file, (entry) => /\.(shp|dbf|prj|cpg)$/i.test(entry));
    const layers = parts.filter(({ name }) => /\.shp$/i.test(name));
    return withWarnings(
      await importShapefiles(file.name, layers, parts, options),
      only('the shapefile', /\.shp$/i),
    );
  }
  if (names.some((name) => /\.km[lz]$/i.test(name))) {
    const imported = await (await import('./kmz.ts')).placesOfKmz(file, options.encoding);
    return withWarnings(finishMarkup(imported, options), only('the KML', /\.(km[lz]|gpx)$/i));
  }
  const [main] = unzip(file, (entry) => entry === names[0]).filter(({ bytes }) => !isZip(bytes));
  if (!main)
    throw new InputError(
      `${quoted(file.name)} holds no GeoPackage, shapefile, KML, GPX, CSV or GeoJSON file. Save the data as one of those, or as xlsx.`,
    );
  return withWarnings(
    await importFile(main, options),
    names.length > 1 ? [`Only ${quoted(main.name)} is read from the archive.`] : [],
  );
}

async function importFile(file: SourceFile, options: ImportOptions): Promise<Imported> {
  refuseForeignFormat(file);
  if (isZip(file.bytes)) return importZip(file, options);
  if (isSqlite(file.bytes))
    return finishFeatures(await (await import('./geopackage.ts')).placesOfGeoPackage(file, options), options);
  if (isShp(file)) return importShapefiles(file.name, [file], options.beside ?? [], options);
  if (isSidecar(file.name))
    throw new InputError(
      `${quoted(file.name)} is only a part of a shapefile or a grid. Give the main file, such as the .shp, with it.`,
    );
  const { text, warnings } = decodeText(file, options.encoding);
  const head = text.slice(0, 10_000);
  const unconverted = options.crs === undefined ? [] : [CRS_UNUSED];
  if (PLAN_START.test(head)) {
    const { routesOfPlanFile } = await import('./plan-files.ts');
    return withWarnings(await routesOfPlanFile(text, file.name), [...warnings, ...unconverted]);
  }
  if (/^\s*[AHB]/.test(head) && IGC_RECORD.test(head))
    return withWarnings((await import('./igc.ts')).placesOfIgc(text, file.name), unconverted);
  if (/^\s*<(\?xml|!|\w+[\s>:][^]*<\/)/.test(text.slice(0, 100_000)) || /^\s*<(kml|gpx)/.test(text)) {
    const { placesOfMarkup } = await import('./markup.ts');
    return withWarnings(finishMarkup(placesOfMarkup(text, file.name), options), warnings);
  }
  if (GXT_SECTION.test(head)) {
    const { placesOfGxt } = await import('./gxt.ts');
    return withWarnings(finishMarkup(placesOfGxt(text, file.name), options), warnings);
  }
  const prj = options.beside?.find(({ name }) => /\.prj$/i.test(name) && isSidecarOf(file.name, name));
  if (looksLikeJson(text))
    return withWarnings(
      await importJson(parseJson(quoteLongIntegers(text), file.name), file.name, options),
      warnings,
    );
  const table = tabulateWkt(text) ?? readTable(text, knownHeadings);
  const imported = await importTable(table, file.name, {
    ...options,
    crs: options.crs ?? (prj && decodeText(prj).text),
  });
  const angleColumns = (table.header ?? []).flatMap((heading, column) =>
    isAxisHeading(heading) ? column : [],
  );
  return withWarnings(imported, [...warnings, ...decimalMarkWarnings(table, angleColumns)]);
}

/** Places, shapes or routes from a table, a GIS file, a flight plan or a track, gzipped or not. The content decides which. */
export async function readPlaces(file: SourceFile, options: ImportOptions = {}): Promise<Imported> {
  const read = await importFile(unpackIfGzip(file), options);
  const imported = withWarnings(read, [
    ...unknownOptionWarnings(options, OPTION_KEYS),
    ...(options.sheet !== undefined && !read.sheets
      ? [`${quoted(file.name)} is not a workbook, so the sheet${mention('sheet')} is not used.`]
      : []),
    ...(options.layer !== undefined && !read.sheets
      ? [`${quoted(file.name)} has no layers, so the layer${mention('layer')} is not used.`]
      : []),
  ]);
  const count =
    imported.type === 'routes' ? imported.paths.length : imported.places.length + imported.shapes.length;
  const [first] = imported.problems;
  // Some words of any prose are airport codes, such as "and" and "the".
  const isChance =
    imported.type === 'routes' && count > 0 && imported.problems.length > MAX_MISSES_PER_ROUTE * count;
  if (isChance)
    throw new InputError(
      `${quoted(file.name)} is not a table of routes: ${counted(imported.problems.length, 'row')} cannot be read, and ${formatNumber(count)} can. ${describeProblem(first!)}`,
    );
  if (count > 0) return imported;
  throw new InputError(
    `${quoted(file.name)} holds nothing that can be placed. ${first ? describeProblem(first) : 'Give a file with coordinates in it.'}`,
  );
}
