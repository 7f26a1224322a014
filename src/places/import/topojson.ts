import { feature } from 'topojson-client';
import { InputError, quoted } from '../../base/input-error.ts';
import { sum } from '../../base/lists.ts';
import { isRecord } from '../../files/json.ts';
import { crsNamedIn, placesOfFeatures } from './geojson.ts';
import type { ImportedPlaces, ImportOptions } from './imported.ts';
import { readLayers } from './layers.ts';

/** An arc may be used any number of times, so a small file can stand for a vast one. */
const MAX_POSITIONS = 10_000_000;

/** Of an object, or of its nested lists of arcs. */
function countPositions(part: unknown, arcs: readonly unknown[][]): number {
  if (typeof part === 'number') return arcs[part < 0 ? ~part : part]!.length;
  if (Array.isArray(part)) return sum(part.map((each) => countPositions(each, arcs)));
  return isRecord(part) ? countPositions(part.geometries ?? part.arcs, arcs) : 0;
}

/** Each of a topology's objects is a layer. */
export function placesOfTopology(
  topology: Record<string, unknown>,
  fileName: string,
  options: ImportOptions,
): Promise<ImportedPlaces> {
  const damaged = new InputError(`${quoted(fileName)} is damaged TopoJSON. Save it again, or as GeoJSON.`);
  let positionCount = 0;
  function decode(object: unknown): unknown {
    try {
      if ((positionCount += countPositions(object, topology.arcs as unknown[][])) <= MAX_POSITIONS)
        return feature(...([topology, object] as unknown as Parameters<typeof feature>));
    } catch {
      throw damaged;
    }
    throw new InputError(
      `${quoted(fileName)} has more than ten million positions, which is the limit. Simplify it.`,
    );
  }
  const crs = crsNamedIn(topology, fileName);
  const layers = Object.entries(isRecord(topology.objects) ? topology.objects : {}).map(([name, object]) => ({
    name,
    read: async () => placesOfFeatures(decode(object), fileName, crs, options),
  }));
  if (layers.length === 0) throw damaged;
  return readLayers(fileName, layers, options);
}
