// Well-known binary, in ISO's form and in PostGIS's. The parsers on npm need Node's Buffer, or take measures for heights.
import type { Geometry, Position } from 'geojson';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from './source-file.ts';

/** A geometry, with the EPSG code of its system if it names one. */
export interface Referenced {
  readonly geometry: Geometry;
  readonly srid?: number | undefined;
}

export const CURVED =
  'It is a curve or a surface. Save it as lines or polygons, as with ogr2ogr -nlt CONVERT_TO_LINEAR.';

/** In the order of their codes, from 1. */
export const WKB_TYPES = [
  'Point',
  'LineString',
  'Polygon',
  'MultiPoint',
  'MultiLineString',
  'MultiPolygon',
] as const;
const [COLLECTION, LAST_CURVED] = [7, 17];
const [HAS_Z, HAS_M, HAS_SRID] = [0x80000000, 0x40000000, 0x20000000];

/** Measures are dropped. Throws a RangeError if the bytes are not a geometry. */
function decode(view: DataView): Referenced {
  let at = 0;
  let srid: number | undefined;
  function readGeometry(depth: number): Geometry {
    const order = view.getUint8(at++);
    if (order > 1 || depth > LIMITS.nesting) throw new RangeError();
    const readInteger = (): number => view.getUint32((at += 4) - 4, order === 1);
    const readNumber = (): number => view.getFloat64((at += 8) - 8, order === 1);
    const code = readInteger();
    if (code & HAS_SRID) srid = readInteger();
    const [kind, dimensions] = [(code & 0xffff) % 1000, Math.floor((code & 0xffff) / 1000)];
    function readPosition(): Position {
      const position = [readNumber(), readNumber()];
      if (code & HAS_Z || dimensions & 1) position.push(readNumber());
      if (code & HAS_M || dimensions & 2) readNumber();
      return position;
    }
    // The list grows as it is read, so a false count runs out of bytes before it runs out of memory.
    function readList<Item>(readItem: () => Item): Item[] {
      const items: Item[] = [];
      for (let left = readInteger(); left > 0; left--) items.push(readItem());
      return items;
    }
    if (kind === COLLECTION)
      return { type: 'GeometryCollection', geometries: readList(() => readGeometry(depth + 1)) };
    const type = WKB_TYPES[kind - 1];
    if (!type) throw kind > COLLECTION && kind <= LAST_CURVED ? new InputError(CURVED) : new RangeError();
    if (type === 'Point') return { type, coordinates: readPosition() };
    if (type === 'LineString') return { type, coordinates: readList(readPosition) };
    if (type === 'Polygon') return { type, coordinates: readList(() => readList(readPosition)) };
    const coordinates = readList(() => {
      const part = readGeometry(depth + 1);
      if (!('coordinates' in part) || `Multi${part.type}` !== type) throw new RangeError();
      return part.coordinates;
    });
    return { type, coordinates } as Geometry;
  }
  const geometry = readGeometry(0);
  return { geometry, srid };
}

export function parseWkb(bytes: Uint8Array): Referenced {
  try {
    return decode(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (error) {
    throw error instanceof RangeError ? new InputError('Its geometry is damaged or cut short.') : error;
  }
}
