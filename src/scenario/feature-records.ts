// A result's features as the records of another layer's field.
import { grouped } from '../base/lists.ts';
import type { Analysis } from '../engine/analysis.ts';
import { createCellReader, findFeatureColumns } from '../engine/feature-cells.ts';
import { isSearch, parseFilter } from '../engine/filter/grammar.ts';
import { compileClause, findColumn, refuseColumn, type Test } from '../engine/filter/match.ts';
import type { ListRecord } from '../engine/filter/records.ts';
import { judgeRows } from '../engine/filter/rows.ts';
import { fieldOf, shapeOf, type Field, type Values } from '../engine/input/field.ts';
import { listIn } from '../engine/members.ts';
import type { Feature, Findings } from '../engine/result.ts';
import type { Columns } from '../places/columns.ts';
import { isLeg, pathsOfLines } from '../places/import/line-paths.ts';
import type { ImportedShape } from '../places/import/imported.ts';
import type { Place } from '../places/place.ts';
import { pointGeometry } from '../shapes/geometry.ts';

type Takes = NonNullable<Field['takes']>;

/** The layer that takes a feature has these of its own. */
const LEFT_OUT = ['kind', 'role', 'earth', 'name', 'lengthM', 'areaM2'];

export function suits({ geometry: { type } }: Feature, takes: Takes): boolean {
  return takes === 'points'
    ? type === 'Point'
    : takes === 'lines'
      ? type.endsWith('LineString')
      : type !== 'Point';
}

function filterFeatures(findings: Findings, where: string | undefined): readonly Feature[] {
  const { features } = findings;
  const clauses = features.length > 0 ? parseFilter(where) : [];
  if (clauses.length === 0) return features;
  const tabular = {
    items: features,
    columns: findFeatureColumns(findings),
    readCell: createCellReader(findings),
  };
  const tests = clauses.map((clause): Test<Feature> => {
    const passes = compileClause(tabular, clause);
    if (isSearch(clause)) return passes ?? (() => false);
    if (!passes) refuseColumn(clause.column, tabular.columns);
    // A member that has several rows passes if any of them does, as in a layer's own filter.
    const { key } = findColumn(tabular.columns, clause.column)!;
    const isInTables = findings.tables.some(({ columns }) => findColumn(columns, clause.column));
    const [members] = judgeRows({ ...findings, features: [] }, isInTables ? [clause] : [], []).passingMembers;
    return (feature) =>
      members &&
      feature.identity.key === feature.identity.member &&
      tabular.readCell(feature, key) === undefined
        ? members.has(feature.identity.key)
        : passes(feature);
  });
  return features.filter((feature) => tests.every((passes) => passes(feature)));
}

function toShape({ properties, geometry }: Feature): ImportedShape {
  const columns: Columns = Object.fromEntries(
    Object.entries(properties).filter(([key]) => !LEFT_OUT.includes(key)),
  );
  return { name: properties.name, geometry, properties: columns };
}

function toRecords(feature: Feature, takes: Takes): ListRecord[] {
  const shape = toShape(feature);
  const { geometry, ...named } = shape;
  if (takes === 'shapes') return [shape];
  if (geometry.type === 'Point')
    return [{ ...named, lat: geometry.coordinates[1]!, lon: geometry.coordinates[0]! }];
  // A leg is known by its role, and only its ends are then waypoints.
  const shapes = [isLeg(feature) ? { ...shape, properties: feature.properties } : shape];
  return pathsOfLines({ type: 'places', places: [], shapes, problems: [], warnings: [] });
}

function isAt({ geometry }: Feature, place: Place): boolean {
  return geometry.type === 'Point' && geometry.coordinates.join() === pointGeometry(place).coordinates.join();
}

/** A feature that draws a member of its list, such as a station's dot or all of a path's legs, gives that member's own record. */
export function takeFeatures(
  { schema, members }: Analysis,
  input: Values,
  findings: Findings,
  takes: Takes,
  where: string | undefined,
): ListRecord[] {
  const isOfMembers = members && fieldOf(shapeOf(schema)[members.field]!)!.takes === takes;
  const records = isOfMembers ? (listIn(members, input) as ListRecord[]) : [];
  const byKey = new Map(
    isOfMembers ? members.of(input).map(({ identity }, index) => [identity.key, records[index]]) : [],
  );
  const features = filterFeatures(findings, where).filter((feature) => suits(feature, takes));
  const legCounts = new Map(
    grouped(features.filter(isLeg), ({ identity }) => identity.member).map((legs) => [
      legs[0]!.identity.member,
      legs.length,
    ]),
  );
  const taken = features.flatMap((feature) => {
    const { member } = feature.identity;
    const own = byKey.get(member ?? '');
    const isOwn = Array.isArray(own)
      ? isLeg(feature) && legCounts.get(member) === own.length - 1
      : own && isAt(feature, own as Place);
    return isOwn ? [own!] : toRecords(feature, takes);
  });
  return [...new Set(taken)];
}
