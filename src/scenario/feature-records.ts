// A result's features as the records of another layer's field.
import type { Geometry } from 'geojson';
import { greatest, groupBy } from '../base/lists.ts';
import type { Analysis } from '../engine/analysis.ts';
import { createCellReader, findFeatureColumns } from '../engine/feature-cells.ts';
import { isSearch, parseFilter } from '../engine/filter/grammar.ts';
import { compileClause, findColumn, refuseColumn, type Test } from '../engine/filter/match.ts';
import type { ListRecord } from '../engine/filter/records.ts';
import { judgeRows } from '../engine/filter/rows.ts';
import { findTakes, type Takes, type Values } from '../engine/input/field.ts';
import { listIn } from '../engine/members.ts';
import type { Feature, Findings } from '../engine/result.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import type { Columns } from '../places/columns.ts';
import { isLeg, pathsOfLines } from '../places/import/line-paths.ts';
import { facts } from '../places/note.ts';
import type { Place, Shape } from '../places/place.ts';
import { estimateToleranceM, pointGeometry, regionAreaM2 } from '../shapes/geometry.ts';
import { isRegion } from '../shapes/planar.ts';
import type { Result } from './analyse.ts';

/** Properties that are not passed on, since the layer that takes a feature sets its own. */
const LEFT_OUT = ['kind', 'role', 'earth', 'name', 'lengthM', 'areaM2'];

/** A place has no geometry, and counts as a point. */
export function suits({ geometry }: { readonly geometry?: Geometry }, takes: Takes): boolean {
  const form = isRegion(geometry) ? 'regions' : geometry?.type.endsWith('LineString') ? 'lines' : 'points';
  return takes === form || takes === 'features' || (takes === 'shapes' && form !== 'points');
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

function toShape({ properties, geometry }: Feature): Shape {
  const columns: Columns = Object.fromEntries(
    Object.entries(properties).filter(([key]) => !LEFT_OUT.includes(key)),
  );
  return { name: properties.name, geometry, properties: columns };
}

/** What was computed stays in its own layer's tables, where it has its headings and units. */
function pickFileColumns({ properties, carriedKeys = [] }: Feature): Columns {
  return Object.fromEntries(Object.entries(properties).filter(([key]) => carriedKeys.includes(key)));
}

/** A contour is drawn to a tolerance that suits its size. A union or an overlap has the edges of the largest. */
function createToleranceReader({ features, toleranceM }: Result): (feature: Feature) => number {
  const earth = getEarth();
  const estimateM = ({ geometry }: Feature): number =>
    isRegion(geometry) ? estimateToleranceM(earth, regionAreaM2(earth, geometry)) : 0;
  let greatestM: number | undefined;
  return (feature) =>
    toleranceM ??
    (feature.identity.member ? estimateM(feature) : (greatestM ??= greatest(features.map(estimateM))));
}

function toRecords(
  feature: Feature,
  takes: Takes,
  computed: Pick<Shape, 'toleranceM' | 'notes'> | false,
): ListRecord[] {
  const shape: Shape = { ...toShape(feature), ...computed };
  const { geometry, ...named } = shape;
  if (takes === 'shapes') return [shape];
  // The key pairs a record with the same one on another Earth, where its geometry and cells differ.
  if (takes === 'regions' || takes === 'features') {
    const role = computed && { role: feature.properties.role };
    const keyed = {
      ...shape,
      properties: takes === 'features' ? pickFileColumns(feature) : { ...shape.properties, ...role },
      key: `${feature.properties.role} ${feature.identity.key}`,
    };
    return [keyed];
  }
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
  { schema, members, editing, offers }: Analysis,
  result: Result,
  findings: Findings,
  takes: Takes,
  where: string | undefined,
): ListRecord[] {
  const input = result.input as Values;
  const isOfMembers = members && findTakes(schema, members.field) === takes;
  const { caveats } = offers?.(input) ?? {};
  const note = ({ properties }: Feature): Pick<Shape, 'notes'> | undefined =>
    caveats && { notes: facts(...caveats(properties)) };
  const readToleranceM = createToleranceReader(result);
  const records = isOfMembers ? (listIn(members, input) as ListRecord[]) : [];
  const byKey = new Map(
    isOfMembers ? members.of(input).map(({ identity }, index) => [identity.key, records[index]]) : [],
  );
  const features = filterFeatures(findings, where).filter((feature) => suits(feature, takes));
  const legsByMember = groupBy(features.filter(isLeg), ({ identity }) => identity.member);
  const taken = features.flatMap((feature) => {
    const { member } = feature.identity;
    const own = byKey.get(member ?? '');
    const isOwn = Array.isArray(own)
      ? isLeg(feature) && legsByMember.get(member)!.length === own.length - 1
      : own && isAt(feature, own as Place);
    if (isOwn) return [own!];
    const isComputed = !editing.listPlaces && isRegion(feature.geometry);
    return toRecords(feature, takes, isComputed && { toleranceM: readToleranceM(feature), ...note(feature) });
  });
  return [...new Set(taken)];
}
