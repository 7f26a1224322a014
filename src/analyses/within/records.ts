// The members and the areas as their records give them: identified, named, and with geometry that keeps the rules.
import type { Geometry } from 'geojson';
import { InputError, quoted } from '../../base/input-error.ts';
import {
  asMembers,
  digestOf,
  digestOfPositions,
  identify,
  withColumns,
  type Identified,
  type Identity,
} from '../../engine/identity.ts';
import { placesOfGeoJson } from '../../places/import/features.ts';
import { linesOf } from '../../places/import/line-paths.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { coveredBy } from '../../shapes/overlay.ts';
import { isRegion } from '../../shapes/planar.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import type { Case } from '../../text/cases.ts';
import type { MemberRecord } from './input.ts';

export function isPlace(record: MemberRecord): record is MemberRecord & Place {
  return record.lat !== undefined;
}

export function identifyRecord(record: MemberRecord): Identity {
  const { key, geometry, waypoints, properties } = record;
  if (key !== undefined) return { key, columns: properties };
  if (isPlace(record)) return withColumns(digestOfPositions([record]), properties);
  return withColumns(
    `shape ${waypoints ? digestOfPositions(waypoints) : digestOf(JSON.stringify(geometry))}`,
    properties,
  );
}

export function identifyMembers(records: readonly MemberRecord[]): Identified<MemberRecord>[] {
  return asMembers(identify(records, identifyRecord));
}

export function nameMember(record: MemberRecord, index: number): string {
  return isPlace(record)
    ? nameOf(record)
    : record.name?.trim() || record.waypoints?.map(nameOf).join('–') || `Member ${index + 1}`;
}

/** One point, line or region. Leaving out what cannot be read would change the answer, so that is refused. */
export function repairGeometry(
  given: Geometry,
  name: string,
  path: readonly [string, number],
  repairs: Case[],
): Geometry {
  const { places, shapes, problems, warnings } = placesOfGeoJson({ geometry: given }, name);
  const geometries = [...places.map(pointGeometry), ...shapes.map(({ geometry }) => geometry)];
  for (const warning of warnings)
    repairs.push({ subject: name, message: warning.replace('Feature 1', name) });
  if (problems.length === 0 && geometries.length > 0) {
    if (geometries.length === 1) return geometries[0]!;
    if (geometries.every(isRegion)) return coveredBy(geometries)!;
    if (geometries.every((each) => linesOf(each).length > 0))
      return { type: 'MultiLineString', coordinates: geometries.flatMap(linesOf) };
  }
  const cause = problems[0]?.cause ?? 'It is not one point, one line or one region.';
  throw new InputError(`${quoted(name)} cannot be used. ${cause} Mend it, or leave it out.`, {
    fields: [path[0]],
    path,
  });
}
