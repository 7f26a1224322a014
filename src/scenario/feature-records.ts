// A result's features as the records of another layer's field.
import type { Analysis } from '../engine/analysis.ts';
import { createCellReader, findFeatureColumns } from '../engine/feature-cells.ts';
import { isSearch, parseFilter } from '../engine/filter/grammar.ts';
import { compileClause, refuseColumn, type Test } from '../engine/filter/match.ts';
import type { ListRecord } from '../engine/filter/records.ts';
import { fieldOf, shapeOf, type Field, type Values } from '../engine/input/field.ts';
import { listIn } from '../engine/members.ts';
import type { Feature, Findings } from '../engine/result.ts';
import type { Columns } from '../places/columns.ts';
import { pathsOfLines } from '../places/import/line-paths.ts';
import type { ImportedShape } from '../places/import/imported.ts';
import type { Place } from '../places/place.ts';
import { pointGeometry } from '../shapes/geometry.ts';

type Takes = NonNullable<Field['takes']>;

/** Every result has these of its own. */
const LEFT_OUT = ['kind', 'role', 'earth', 'name'];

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
  const tests = clauses.map(
    (clause): Test<Feature> =>
      compileClause(tabular, clause) ??
      (isSearch(clause) ? () => false : refuseColumn(clause.column, tabular.columns)),
  );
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
  return pathsOfLines({ type: 'places', places: [], shapes: [shape], problems: [], warnings: [] });
}

function isAt({ geometry }: Feature, place: Place): boolean {
  return geometry.type === 'Point' && geometry.coordinates.join() === pointGeometry(place).coordinates.join();
}

/** A feature that draws a member of its list, such as a station's dot or a path's leg, gives that member's own record. */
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
  const taken = filterFeatures(findings, where)
    .filter((feature) => suits(feature, takes))
    .flatMap((feature) => {
      const own = byKey.get(feature.identity.member ?? '');
      return own && (Array.isArray(own) || isAt(feature, own as Place)) ? [own] : toRecords(feature, takes);
    });
  return [...new Set(taken)];
}
