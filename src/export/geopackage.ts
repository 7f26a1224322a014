// Results as a GeoPackage: a table for each layer, role and type of geometry, each with a style for QGIS.
import type { Database } from 'sql.js';
import { InputError, quoted } from '../base/input-error.ts';
import { greatest, grouped, least } from '../base/lists.ts';
import { stackDots, type Stacked } from '../cartography/dots.ts';
import { sceneOf } from '../cartography/scene.ts';
import { headingsIn } from '../engine/file-columns.ts';
import type { Feature, Findings } from '../engine/result.ts';
import { openDatabase } from '../files/sqlite.ts';
import { STYLE_PREFIX } from '../places/import/own-export.ts';
import type { Result } from '../scenario/analyse.ts';
import { isRegion } from '../shapes/planar.ts';
import { formatNumber, type Cell } from '../text/display.ts';
import { listOf } from './geojson.ts';
import { encodeGeometry, WGS84_SRS_ID, type GeometryType } from './geopackage-geometry.ts';
import { SCHEMA } from './geopackage-schema.ts';
import { createNamer, nameLayers, type NamedLayer } from './layers.ts';
import { createComparedLook, listLooks, type Look } from './looks.ts';
import { provenanceOf } from './provenance.ts';
import { writeQgisStyle, type ColumnFinder, type Form } from './qgis-style.ts';

/** SQLite allows 2,000, of which the key, the geometry and the style take some. */
const MAX_COLUMNS = 1990;
const LONGEST_STEM = 40;
const NOUNS: Record<Form, string> = { marker: 'points', line: 'lines', fill: 'regions' };

interface Column {
  readonly name: string;
  readonly type: 'BOOLEAN' | 'INTEGER' | 'REAL' | 'TEXT';
  readonly cells: readonly Cell[];
}

interface FeatureTable {
  /** The layer's name, the role, and what else tells it from the layer's other tables. */
  readonly words: readonly string[];
  readonly form: Form;
  readonly features: readonly Feature[];
  readonly looks: readonly Look[];
}

const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function findForm({ geometry }: Feature): Form {
  return geometry.type.endsWith('Point') ? 'marker' : isRegion(geometry) ? 'fill' : 'line';
}

function splitByRole(
  features: readonly Feature[],
  looks: readonly Look[],
  name: string,
  earth?: string,
): FeatureTable[] {
  const members = features.map((feature, index) => ({ feature, look: looks[index]! }));
  return grouped(members, ({ feature }) => feature.properties.role).flatMap((ofRole) =>
    grouped(ofRole, ({ feature }) => findForm(feature)).map((group, _, forms) => {
      const { feature: first } = group[0]!;
      const form = findForm(first);
      return {
        words: [
          name,
          first.properties.role,
          ...(forms.length > 1 ? [NOUNS[form]] : []),
          ...(earth ? [earth] : []),
        ],
        form,
        features: group.map(({ feature }) => feature),
        looks: group.map(({ look }) => look),
      };
    }),
  );
}

function listTables(layer: NamedLayer, stacked: Stacked): FeatureTable[] {
  const { features, comparison } = layer.result;
  const own = splitByRole(features, listLooks(layer, stacked), layer.name);
  if (!comparison) return own;
  const looks = comparison.features.map((feature) => createComparedLook(comparison.earth, feature));
  return [...own, ...splitByRole(comparison.features, looks, layer.name, comparison.earth)];
}

/** A measure is REAL even where its values happen to be whole or absent. A column of two types is text. */
function chooseType(cells: readonly Cell[], isMeasure: boolean): Column['type'] {
  const given = cells.filter((cell) => cell !== null);
  if (given.length === 0) return isMeasure ? 'REAL' : 'TEXT';
  if (given.every((cell) => typeof cell === 'boolean')) return 'BOOLEAN';
  if (!given.every((cell) => typeof cell === 'number')) return 'TEXT';
  return !isMeasure && given.every(Number.isSafeInteger) ? 'INTEGER' : 'REAL';
}

function listColumns(
  { words, features }: FeatureTable,
  { tables }: Findings,
  claim: (name: string) => string,
): Column[] {
  const keys = [...headingsIn(features.map(({ properties }) => properties))];
  if (keys.length > MAX_COLUMNS)
    throw new InputError(
      `${quoted(words[0])} has ${formatNumber(keys.length)} columns, and a GeoPackage holds ${formatNumber(MAX_COLUMNS)}. Export it as GeoJSON.`,
    );
  const measures = new Set(
    tables
      .flatMap(({ columns }) => columns)
      .filter(({ measure }) => !['text', 'count', 'time', 'clock'].includes(measure))
      .map(({ key }) => key),
  );
  return keys.map((key) => {
    const cells = features.map(({ properties }) =>
      Object.hasOwn(properties, key) ? (properties[key] ?? null) : null,
    );
    return {
      name: claim(key.replaceAll('\0', ' ') || 'column'),
      type: chooseType(cells, measures.has(key)),
      cells,
    };
  });
}

/** A style reads the user's own column where it can, so that it follows their edits. */
function createColumnFinder(columns: Column[], claim: (name: string) => string): ColumnFinder {
  return (purpose, cells) => {
    const own = columns.find(
      (column) =>
        column.type === 'TEXT' && column.cells.every((cell, index) => (cell ?? '') === cells[index]),
    );
    if (!own)
      columns.push({
        name: claim(STYLE_PREFIX + purpose),
        type: chooseType(cells, purpose === 'size_mm'),
        cells,
      });
    return (own ?? columns.at(-1)!).name;
  };
}

/** Letters, digits and underscores, which need no quoting in a query. */
function spellTableName(words: readonly string[]): string {
  const name = words
    .map((word) => [...word].slice(0, LONGEST_STEM).join(''))
    .join(' ')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)!
    .join('_');
  return /^(\d|gpkg|sqlite|rtree)/.test(name) ? `layer_${name}` : name;
}

function writeTable(
  database: Database,
  table: FeatureTable,
  result: Result,
  name: string,
  identifier: string,
): void {
  const { form, features, looks } = table;
  const claim = createNamer('_');
  const columns = listColumns(table, result, claim);
  const style = writeQgisStyle(form, looks, createColumnFinder(columns, claim));
  const [key, geometry] = [claim('fid'), claim('geom')];
  const types = features.map((feature) => feature.geometry.type as GeometryType);
  const type = types.find((each) => each.startsWith('Multi')) ?? types[0]!;
  const declared = columns.map((column) => `${quoteName(column.name)} ${column.type}`);
  database.run(
    `CREATE TABLE ${quoteName(name)} (${key} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, ${geometry} ${type.toUpperCase()}, ${declared.join(', ')})`,
  );
  const insert = database.prepare(
    `INSERT INTO ${quoteName(name)} VALUES (NULL, ?${', ?'.repeat(columns.length)})`,
  );
  const boxes = features.map((feature, index) => {
    const { bytes, box } = encodeGeometry(feature.geometry, type);
    const cells = columns.map(({ type: own, cells: { [index]: cell = null } }) =>
      // SQLite's text ends at a NUL.
      cell === null ? null : own === 'TEXT' ? String(cell).replaceAll('\0', '') : Number(cell),
    );
    insert.run([bytes, ...cells]);
    return box;
  });
  insert.free();
  const [west, south] = (['left', 'bottom'] as const).map((side) => least(boxes.map((box) => box[side])));
  const [east, north] = (['right', 'top'] as const).map((side) => greatest(boxes.map((box) => box[side])));
  database.run(
    `INSERT INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y, srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?)`,
    [name, identifier, west!, south!, east!, north!, WGS84_SRS_ID],
  );
  database.run('INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, 0, 0)', [
    name,
    geometry,
    type.toUpperCase(),
    WGS84_SRS_ID,
  ]);
  database.run(
    `INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, useAsDefault) VALUES ('', '', ?, ?, ?, ?, 1)`,
    [name, geometry, name, style],
  );
}

/** It is made in memory. Each table's metadata records the inputs of its layer, as JSON. */
export async function toGeoPackage(results: Result | readonly Result[]): Promise<Uint8Array<ArrayBuffer>> {
  const layers = nameLayers(listOf(results)).filter(({ result }) => result.features.length > 0);
  if (layers.length === 0) throw new InputError('These results have nothing to put on a map.');
  const stacks = stackDots(layers.map(({ result }) => sceneOf(result)));
  const [claimName, claimIdentifier] = [createNamer('_', ['layer_styles']), createNamer(' ')];
  const database = await openDatabase();
  try {
    database.run(`${SCHEMA} BEGIN`);
    layers.forEach((layer, index) => {
      const { result } = layer;
      database.run(
        `INSERT INTO gpkg_metadata VALUES (?, 'dataset', 'https://www.json.org', 'application/json', ?)`,
        [index + 1, JSON.stringify(provenanceOf(result))],
      );
      for (const table of listTables(layer, stacks[index]!)) {
        const name = claimName(spellTableName(table.words));
        writeTable(
          database,
          table,
          result,
          name,
          claimIdentifier(`${layer.name}: ${table.words.slice(1).join(', ')}`),
        );
        database.run(
          `INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) VALUES ('table', ?, ?)`,
          [name, index + 1],
        );
      }
    });
    database.run('COMMIT');
    return new Uint8Array(database.export());
  } finally {
    database.close();
  }
}
