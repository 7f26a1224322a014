// Shapefiles. This module brings proj4 with it, so load it only by dynamic import.
import type { Geometry } from 'geojson';
import { parseShp } from 'shpjs';
import { InputError, quoted } from '../../base/input-error.ts';
import { readDbf } from '../../files/dbf.ts';
import { decodeText } from '../../files/encoding.ts';
import { stemOf } from '../../files/sidecars.ts';
import { LIMITS, requireCount, type SourceFile } from '../../files/source-file.ts';
import { mention } from '../../text/mentions.ts';
import { placesOfFeatures } from './geojson.ts';
import { withWarnings, type ImportedPlaces, type ImportOptions } from './imported.ts';
import { readLayers } from './layers.ts';

const HEADER_BYTES = 100;
const [MULTIPOINT, MULTIPOINT_Z, MULTIPATCH] = [8, 18, 31];
/** The format's mark for a value that is absent. */
const NO_DATA = -1e38;

/** Where each record's content starts. Throws if the file is truncated, which shpjs would ignore. */
function recordOffsets(view: DataView): number[] {
  const length = 2 * view.getUint32(24);
  if (length > view.byteLength) throw new RangeError();
  const offsets: number[] = [];
  let at = HEADER_BYTES;
  for (; at + 8 <= length && offsets.length <= LIMITS.rows; at += 8 + 2 * view.getUint32(at + 4))
    offsets.push(at + 8);
  if (at > view.byteLength) throw new RangeError();
  return offsets;
}

/** shpjs looks in the wrong place for the height of a multipoint's only point, so those heights are read here. */
function multipointsWithHeights(bytes: Uint8Array, view: DataView, offsets: readonly number[]): Geometry[] {
  const flat = new Uint8Array(bytes);
  flat[32] = MULTIPOINT;
  return parsed(flat).map((geometry, record) => {
    if (geometry?.type !== 'Point' && geometry?.type !== 'MultiPoint') return geometry;
    const points = geometry.type === 'Point' ? [geometry.coordinates] : geometry.coordinates;
    const heightsAt = offsets[record]! + 56 + 16 * points.length;
    points.forEach((point, index) => point.push(view.getFloat64(heightsAt + 8 * index, true)));
    return geometry;
  });
}

function parsed(bytes: Uint8Array): Geometry[] {
  return (parseShp as unknown as (shp: Uint8Array) => Geometry[])(bytes);
}

function geometriesOf({ name, bytes }: SourceFile): Geometry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const offsets = recordOffsets(view);
    const type = view.getInt32(32, true);
    requireCount(name, offsets.length);
    if (type === MULTIPATCH)
      throw new InputError(`${quoted(name)} holds 3D surfaces (multipatches). Save them as polygons.`);
    const whole = bytes.subarray(0, 2 * view.getUint32(24));
    if (offsets.length === 0) return [];
    return type === MULTIPOINT_Z ? multipointsWithHeights(whole, view, offsets) : parsed(whole);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError(`${quoted(name)} is a truncated or damaged shapefile. Download or save it again.`, {
      cause,
    });
  }
}

function withoutAbsentHeights(geometry: Geometry): Geometry {
  const points =
    geometry?.type === 'Point'
      ? [geometry.coordinates]
      : geometry?.type === 'MultiPoint'
        ? geometry.coordinates
        : [];
  for (const point of points) if (point[2]! < NO_DATA) point.pop();
  return geometry;
}

async function placesOfLayer(
  shp: SourceFile,
  beside: readonly SourceFile[],
  options: ImportOptions,
): Promise<ImportedPlaces> {
  const [dbf, prj, cpg] = ['.dbf', '.prj', '.cpg'].map((ending) =>
    beside.find(({ name, bytes }) => bytes.length > 0 && name.toLowerCase() === stemOf(shp.name) + ending),
  );
  const geometries = geometriesOf(shp);
  const table = dbf && readDbf(dbf, options.encoding ?? (cpg && decodeText(cpg).text));
  if (table && table.records.length !== geometries.length) {
    throw new InputError(
      `${quoted(shp.name)} has ${geometries.length} shapes, but ${quoted(dbf.name)} has ${table.records.length} rows, so they do not belong together. Save the layer again.`,
    );
  }
  const features = geometries
    .map((geometry, index) => ({
      geometry: withoutAbsentHeights(geometry),
      properties: table ? table.records[index] : {},
    }))
    .filter(({ properties }) => properties !== undefined);
  const imported = await placesOfFeatures(features, shp.name, prj && decodeText(prj).text, options);
  return withWarnings(imported, [
    ...(table?.warnings ?? [`${quoted(shp.name)} has no .dbf with it, so it has no names or columns.`]),
    ...(prj || options.crs !== undefined
      ? []
      : [
          `${quoted(shp.name)} has no .prj with it, so it is taken to be in WGS-84. Another system can be given${mention('crs')}.`,
        ]),
  ]);
}

/** Each layer is a .shp, whose .dbf, .prj and .cpg are among the files `beside` it. */
export function placesOfShapefiles(
  fileName: string,
  shps: readonly SourceFile[],
  beside: readonly SourceFile[],
  options: ImportOptions,
): Promise<ImportedPlaces> {
  const layers = shps.map((shp) => ({
    name: shp.name.replace(/^.*\/|\.shp$/gi, ''),
    read: () => placesOfLayer(shp, beside, options),
  }));
  return readLayers(fileName, layers, options);
}
