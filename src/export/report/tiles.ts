// Reads the shapes of the app's own basemap tiles, so that the report needs no second copy of the world.
// They follow the Mapbox Vector Tile Specification 2.1, of which only layers' names and geometry are read.
import { clamp, DEGREES_PER_RADIAN, RADIANS_PER_DEGREE } from '../../geodesy/angles.ts';
import type { Point } from '../../shapes/planar.ts';
import type { View } from './view.ts';

/** Gives the bytes of one of the app's files, by a path such as `data/world/0/0/0.pbf`. */
export type AppFileReader = (path: string) => Promise<Uint8Array>;

/** The rings or lines of each layer, by its name. */
export type Shapes = Map<string, Point[][]>;

export const TILES_END_LAT = 85.0511;

const FIELD = { layer: 3, name: 1, feature: 2, extent: 5, geometry: 4 };
const COMMAND = { moveTo: 1, closePath: 7 };

function* varintsIn(bytes: Uint8Array, cursor = { at: 0 }): Generator<number, undefined> {
  for (let [value, weight] = [0, 1]; cursor.at < bytes.length;) {
    const byte = bytes[cursor.at++]!;
    [value, weight] = [value + (byte & 127) * weight, weight * 128];
    if (byte > 127) continue;
    yield value;
    [value, weight] = [0, 1];
  }
}

/** Tiles, layers and features hold only whole numbers and runs of bytes. Anything else has no fields. */
function fieldsIn<Value extends number | Uint8Array = Uint8Array>(
  message: Uint8Array,
  wanted: number,
): Value[] {
  const cursor = { at: 0 };
  const varints = varintsIn(message, cursor);
  const found: (number | Uint8Array)[] = [];
  for (const tag of varints) {
    const number = varints.next().value!;
    const value = (tag & 7) === 2 ? message.subarray(cursor.at, (cursor.at += number)) : number;
    const isSound = ((tag & 7) === 0 || (tag & 7) === 2) && cursor.at <= message.length;
    if (!isSound) return [];
    if (tag >> 3 === wanted) found.push(value);
  }
  return found as Value[];
}

/** None if the bytes are not a vector tile. */
export function layerNamesIn(tile: Uint8Array): string[] {
  return fieldsIn(tile, FIELD.layer)
    .flatMap((layer) => fieldsIn(layer, FIELD.name))
    .filter((name) => name instanceof Uint8Array)
    .map((name) => new TextDecoder().decode(name));
}

function partsIn(geometry: Uint8Array, toPosition: (x: number, y: number) => Point): Point[][] {
  const varints = varintsIn(geometry);
  const signed = (zigzag = 0): number => (zigzag >> 1) ^ -(zigzag & 1);
  const parts: Point[][] = [];
  let [x, y] = [0, 0];
  for (const command of varints) {
    if ((command & 7) === COMMAND.closePath) parts.at(-1)!.push(parts.at(-1)![0]!);
    else
      for (let count = command >> 3; count > 0; count--) {
        if ((command & 7) === COMMAND.moveTo) parts.push([]);
        parts
          .at(-1)!
          .push(toPosition((x += signed(varints.next().value)), (y += signed(varints.next().value))));
      }
  }
  return parts;
}

function addTile(shapes: Shapes, tile: Uint8Array, [zoom, column, row]: TileIndex): void {
  for (const layer of fieldsIn(tile, FIELD.layer)) {
    const name = new TextDecoder().decode(fieldsIn(layer, FIELD.name)[0]);
    const [extent = 4096] = fieldsIn<number>(layer, FIELD.extent);
    const toPosition = (x: number, y: number): Point => [
      (360 * (column + x / extent)) / 2 ** zoom - 180,
      DEGREES_PER_RADIAN * Math.atan(Math.sinh(Math.PI * (1 - (2 * (row + y / extent)) / 2 ** zoom))),
    ];
    const parts = shapes.get(name);
    if (!parts) continue;
    for (const feature of fieldsIn(layer, FIELD.feature))
      for (const part of partsIn(fieldsIn(feature, FIELD.geometry)[0]!, toPosition)) parts.push(part);
  }
}

type TileIndex = [zoom: number, column: number, row: number];

function tilesOf({ windows, pixelsPerRadian }: View): TileIndex[] {
  // Natural Earth's three scales: 1:110, 1:50 and 1:10 million.
  const zoom = pixelsPerRadian < 350 ? 1 : pixelsPerRadian < 2500 ? 3 : 5;
  const indexOf = (share: number): number => clamp(Math.floor(share * 2 ** zoom), 0, 2 ** zoom - 1);
  const columnOf = (lon: number): number => indexOf(lon / 360 + 0.5);
  const rowOf = (lat: number): number =>
    indexOf(0.5 - Math.asinh(Math.tan(lat * RADIANS_PER_DEGREE)) / (2 * Math.PI));
  const tiles = new Map<string, TileIndex>();
  for (const [west, south, east, north] of windows.map(({ box }) => box))
    for (let column = columnOf(west); column <= columnOf(east); column++)
      for (let row = rowOf(north); row <= rowOf(south); row++)
        tiles.set(`${column} ${row}`, [zoom, column, row]);
  return [...tiles.values()];
}

/** Neighbouring tiles overlap a little, so their shapes are to be drawn opaque. */
export async function shapesIn(view: View, layers: readonly string[], read: AppFileReader): Promise<Shapes> {
  const indexes = tilesOf(view);
  const tiles = await Promise.all(indexes.map((index) => read(`data/world/${index.join('/')}.pbf`)));
  const shapes: Shapes = new Map(layers.map((name) => [name, []]));
  tiles.forEach((tile, at) => addTile(shapes, tile, indexes[at]!));
  return shapes;
}
