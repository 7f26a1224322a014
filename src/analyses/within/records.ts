// The members and the areas as their records give them: identified, named, and with geometry that keeps the rules.
import type { Geometry } from 'geojson';
import {
  asMembers,
  digestOf,
  digestOfPositions,
  identify,
  withColumns,
  type Identified,
  type Identity,
} from '../../engine/identity.ts';
import { readGeometry } from '../../places/import/geometry.ts';
import { nameOf, type Place } from '../../places/place.ts';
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

/** Leaving out what cannot be read would change the answer, so that is refused. */
export function repairGeometry(
  given: Geometry,
  name: string,
  path: readonly [string, number],
  repairs: Case[],
): Geometry {
  const { geometry, warnings } = readGeometry(given, name, { fields: [path[0]], path });
  for (const message of warnings) repairs.push({ subject: name, message });
  return geometry;
}
