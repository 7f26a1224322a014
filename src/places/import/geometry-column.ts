// A table with a column of geometries: well-known text, well-known binary in hex, or GeoJSON.
import { attempt, InputError } from '../../base/input-error.ts';
import { isRecord, parseJson } from '../../files/json.ts';
import type { Table } from '../../files/table/reader.ts';
import { parseWkb } from '../../files/wkb.ts';
import { parseWkt } from '../../files/wkt.ts';
import { crsNamedIn, placesOfFeatures, requireOneSystem } from './geojson.ts';
import { HEX_GEOMETRY } from './geometry-cells.ts';
import type { ImportedPlaces, ImportOptions } from './imported.ts';
import { otherColumns } from './other-columns.ts';

function parseCell(cell: string): { geometry: unknown; system: string | undefined } {
  if (cell === '') throw new InputError('It has no geometry.');
  if (cell.startsWith('{')) {
    const json = parseJson(cell, cell);
    const geometry = isRecord(json) && 'geometry' in json ? json.geometry : json;
    return { geometry, system: crsNamedIn(json, cell) };
  }
  const digits = HEX_GEOMETRY.exec(cell)?.[1];
  const { geometry, srid } = digits
    ? parseWkb(
        new Uint8Array(digits.length >> 1).map((_, at) => parseInt(digits.slice(2 * at, 2 * at + 2), 16)),
      )
    : parseWkt(cell);
  return { geometry, system: srid ? `EPSG:${srid}` : undefined };
}

export async function placesOfGeometryColumn(
  table: Table,
  column: number,
  fileName: string,
  options: ImportOptions,
): Promise<ImportedPlaces> {
  const readOthers = otherColumns(table, [column]);
  const systems = new Set<string | undefined>();
  const features = table.rows.map(({ cells, fault }) => ({
    properties: readOthers(fault ? [] : cells),
    geometry: attempt(() => {
      if (fault) throw new InputError(fault);
      const { geometry, system } = parseCell(cells[column]?.trim() ?? '');
      systems.add(system);
      return geometry;
    }),
  }));
  const imported = await placesOfFeatures(features, fileName, requireOneSystem(systems, fileName), options);
  const problems = imported.problems.map(({ line, cause }) => ({ line: table.rows[line - 1]!.line, cause }));
  return { ...imported, problems };
}
