// The feature layers of a GeoPackage.
import type { Geometry } from 'geojson';
import type { Database, SqlValue } from 'sql.js';
import { attempt, InputError, quoted } from '../../base/input-error.ts';
import { damagedFile, requireCount, requireSize, type SourceFile } from '../../files/source-file.ts';
import { openDatabase } from '../../files/sqlite.ts';
import { parseWkb } from '../../files/wkb.ts';
import type { Cell } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { conversionFrom } from './conversion.ts';
import { placesOfFeatures } from './geojson.ts';
import { withWarnings, type ImportedPlaces, type ImportOptions } from './imported.ts';
import { readLayers } from './layers.ts';
import { isOurs } from './own-export.ts';

/** By bits 1 to 3 of a geometry's flags. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const IS_EMPTY = 0x10;
const MAX_GEOMETRY_BYTES = 100_000_000;
/** The names that GDAL and ArcGIS give to a key that only counts the rows. */
const ROW_NUMBER = /^(fid|ogc_fid|objectid)$/i;

type Value = SqlValue | bigint;
type Row = Record<string, Value>;
type Select = (sql: string, ...parameters: string[]) => Iterable<Row>;

const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Makes a failure of SQLite's an error about the file. */
function selectFrom(database: Database, fileName: string): Select {
  return function* (sql, ...parameters) {
    try {
      const statement = database.prepare(sql, parameters);
      const names = statement.getColumnNames();
      // The types of sql.js lack the option that keeps long integers exact.
      const get = statement.get.bind(statement) as (parameters: null, options: object) => Value[];
      while (statement.step())
        yield Object.fromEntries(get(null, { useBigInt: true }).map((value, at) => [names[at], value]));
      statement.free();
    } catch (error) {
      throw damagedFile(fileName, 'GeoPackage', error);
    }
  };
}

function parseGeometry(blob: Value | undefined): Geometry {
  if (!(blob instanceof Uint8Array) || blob[3]! & IS_EMPTY) throw new InputError('It has no geometry.');
  const envelopeBytes = ENVELOPE_BYTES[(blob[3]! >> 1) & 7];
  if (String.fromCharCode(...blob.subarray(0, 2)) !== 'GP' || envelopeBytes === undefined)
    throw new InputError('Its geometry is damaged.');
  return parseWkb(blob.subarray(8 + envelopeBytes)).geometry;
}

function toCell(value: Value | undefined, type: Value | undefined): Cell {
  if (typeof value !== 'bigint') return value instanceof Uint8Array ? null : (value ?? null);
  if (/^BOOLEAN$/i.test(String(type))) return value !== 0n;
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** A listed code, or else the file's own definition. Undefined if the layer has no system. */
async function findSystem({ organization, code, definition }: Row): Promise<string | undefined> {
  const text = /^\s*(undefined|(LOCAL_CS|ENGCRS|GEOGCS|GEODCRS)\["(undefined|unknown SRS)|$)/i.test(
    String(definition ?? ''),
  )
    ? undefined
    : String(definition);
  if (!/^(EPSG|ESRI)$/i.test(String(organization)) || Number(code) <= 0) return text;
  const coded = `${String(organization)}:${String(code)}`;
  // Only the definition of a compound system gives the unit of its heights.
  if (text && /^\s*COMPD_CS/i.test(text)) return text;
  return conversionFrom(coded).then(
    () => coded,
    () => text ?? coded,
  );
}

async function readLayer(select: Select, layer: Row, options: ImportOptions): Promise<ImportedPlaces> {
  const table = String(layer.name);
  const from = `FROM ${quoteName(table)}`;
  const all = [...select('SELECT name, type, pk FROM pragma_table_info(?)', table)];
  const shape = all.find(({ name }) => String(name).toLowerCase() === String(layer.shape).toLowerCase());
  const columns = all.filter((column) => column !== shape && !/^BLOB/i.test(String(column.type)));
  const key = String(all.find(({ pk }) => pk)?.name);
  const isRowNumber = ROW_NUMBER.test(key);
  const [counts] = select(`SELECT count(*) AS count ${from}`);
  requireCount(table, Number(counts!.count));
  const features = [];
  let geometryBytes = 0;
  for (const row of select(`SELECT * ${from}`)) {
    const blob = row[String(shape?.name)];
    if (blob instanceof Uint8Array) geometryBytes += blob.length;
    requireSize(`The geometry of ${table}`, geometryBytes, MAX_GEOMETRY_BYTES);
    const dropsKey = isRowNumber || isOurs(row);
    const cells = columns
      .filter(({ name }) => !(dropsKey && name === key))
      .map(({ name, type }) => [name, toCell(row[String(name)], type)]);
    features.push({
      geometry: attempt(() => parseGeometry(blob)),
      properties: Object.fromEntries(cells),
    });
  }
  const system = await findSystem(layer);
  const assumed = `The layer ${quoted(table)} names no coordinate system, so it is taken to be in WGS-84. Another can be given${mention('crs')}.`;
  return withWarnings(
    await placesOfFeatures(features, table, system, options),
    system === undefined && options.crs === undefined ? [assumed] : [],
  );
}

const LAYERS = `
  SELECT table_name AS name, column_name AS shape, organization, organization_coordsys_id AS code, definition, identifier
  FROM gpkg_geometry_columns AS own
  LEFT JOIN gpkg_spatial_ref_sys AS systems ON own.srs_id = systems.srs_id
  LEFT JOIN gpkg_contents USING (table_name) ORDER BY own.rowid`;

/** Our export makes several tables of one layer, and identifies each as `layer: role`. */
function nameLayer(select: Select, { name, identifier }: Row): string {
  const layerName = /^(.+): [^:]/s.exec(String(identifier))?.[1];
  if (layerName === undefined) return String(name);
  const [first] = select(`SELECT * FROM ${quoteName(String(name))} LIMIT 1`);
  return isOurs(first) ? layerName : String(name);
}

export async function placesOfGeoPackage(file: SourceFile, options: ImportOptions): Promise<ImportedPlaces> {
  const database = await openDatabase(file.bytes);
  try {
    const select = selectFrom(database, file.name);
    // A view is a query, which may never end, so only tables are read.
    const stored = select("SELECT name FROM sqlite_master WHERE type = 'table'");
    const tables = new Set(Array.from(stored, ({ name }) => String(name).toLowerCase()));
    if (!tables.has('gpkg_spatial_ref_sys') || !tables.has('gpkg_contents'))
      throw new InputError(
        `${quoted(file.name)} is an SQLite database, such as SpatiaLite or MBTiles, and not a GeoPackage. Convert it to one, as with ogr2ogr.`,
      );
    const listed = tables.has('gpkg_geometry_columns') ? [...select(LAYERS)] : [];
    const isTable = ({ name }: Row): boolean => tables.has(String(name).toLowerCase());
    const unread = listed
      .filter((layer) => !isTable(layer))
      .map(({ name }) => `The layer ${quoted(name)} is a view, and is not read. Save it as a table.`);
    const layers = listed.filter(isTable).map((layer) => ({
      name: nameLayer(select, layer),
      partName: String(layer.name),
      read: () => readLayer(select, layer, options),
    }));
    if (layers.length === 0)
      throw new InputError(
        unread[0] ??
          `${quoted(file.name)} is a GeoPackage with no layer of features. Save a table as CSV, and a raster as GeoTIFF.`,
      );
    // The header's write version is 2 while a program keeps its edits in a log beside the file.
    const open = `${quoted(file.name)} may be open in another program, whose latest edits are then not in it. Close it there first.`;
    return withWarnings(await readLayers(file.name, layers, options), [
      ...unread,
      ...(file.bytes[18] === 2 ? [open] : []),
    ]);
  } finally {
    database.close();
  }
}
