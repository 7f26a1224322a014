// A geometry as a GeoPackage holds it: a header with its box, and then well-known binary. Both are little-endian.
import type { Geometry, Position } from 'geojson';
import { WKB_TYPES } from '../files/wkb.ts';
import { boxOf } from '../shapes/boxes.ts';
import type { Point } from '../shapes/planar.ts';

export const WGS84_SRS_ID = 4326;

export type GeometryType = (typeof WKB_TYPES)[number];

const FLAGS = { littleEndian: 1, hasBox: 2 };

type Coordinates = Position | readonly Coordinates[];

export interface Encoded {
  readonly bytes: Uint8Array;
  readonly box: ReturnType<typeof boxOf>;
}

/** `type` is its table's, which may be the multiple form of its own. */
export function encodeGeometry(geometry: Geometry, type: GeometryType): Encoded {
  if (geometry.type === 'GeometryCollection') throw new Error('No analysis makes a GeometryCollection.');
  const coordinates: Coordinates = geometry.type === type ? geometry.coordinates : [geometry.coordinates];
  const points: Point[] = [];
  let listCount = 0;
  (function gather(part: Coordinates): void {
    if (typeof part[0] === 'number') return void points.push(part as Point);
    listCount++;
    for (const each of part as Coordinates[]) gather(each);
  })(coordinates);

  // Room for the most that each part can need, which is cut to length below.
  const view = new DataView(new ArrayBuffer(45 + 9 * listCount + 21 * points.length));
  let at = 0;
  const addByte = (value: number): void => view.setUint8(at++, value);
  const addCount = (value: number): void => view.setUint32((at += 4) - 4, value, true);
  const addNumber = (value: number): void => view.setFloat64((at += 8) - 8, value, true);
  function addCoordinates(part: Coordinates): void {
    if (typeof part[0] === 'number') return (part as Position).slice(0, 2).forEach(addNumber);
    addCount(part.length);
    (part as Coordinates[]).forEach(addCoordinates);
  }
  function addShape(own: string, part: Coordinates): void {
    addByte(FLAGS.littleEndian);
    addCount(WKB_TYPES.indexOf(own as GeometryType) + 1);
    if (!own.startsWith('Multi')) return addCoordinates(part);
    addCount(part.length);
    for (const each of part as Coordinates[]) addShape(own.slice('Multi'.length), each);
  }

  const box = boxOf(points);
  const hasBox = type !== 'Point';
  // "GP", and version 1, which is written as 0.
  [0x47, 0x50, 0, FLAGS.littleEndian | (hasBox ? FLAGS.hasBox : 0)].forEach(addByte);
  addCount(WGS84_SRS_ID);
  if (hasBox) [box.left, box.right, box.bottom, box.top].forEach(addNumber);
  addShape(type, coordinates);
  return { bytes: new Uint8Array(view.buffer, 0, at), box };
}
