// One geometry of someone else's, made to keep our rules.
import type { Geometry } from 'geojson';
import { InputError, quoted, type InputErrorOptions } from '../../base/input-error.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { coveredBy } from '../../shapes/overlay.ts';
import { isRegion } from '../../shapes/planar.ts';
import { placesOfGeoJson } from './features.ts';
import { linesOf } from './line-paths.ts';

function joinParts(parts: readonly Geometry[]): Geometry | undefined {
  if (parts.length <= 1) return parts[0];
  if (parts.every(isRegion)) return coveredBy(parts);
  const areLines = parts.every((each) => linesOf(each).length > 0);
  return areLines ? { type: 'MultiLineString', coordinates: parts.flatMap(linesOf) } : undefined;
}

/** Throws unless it is one point, one line or one region. The error and the warnings call it by `name`. */
export function readGeometry(
  given: unknown,
  name: string,
  where?: InputErrorOptions,
): { geometry: Geometry; warnings: string[] } {
  const { places, shapes, problems, warnings } = placesOfGeoJson({ geometry: given }, name);
  const parts = [...places.map(pointGeometry), ...shapes.map((shape) => shape.geometry)];
  const geometry = problems.length === 0 && joinParts(parts);
  if (geometry)
    return { geometry, warnings: warnings.map((warning) => warning.replace('Feature 1', () => name)) };
  const cause = problems[0]?.cause ?? 'It is not one point, one line or one region.';
  throw new InputError(`${quoted(name)} cannot be used. ${cause} Mend it, or leave it out.`, where);
}
