// Each place and shape has a row and a feature of its own, so the findings for a few can be picked from those for all.
import { figure, type Figure, type Findings, type Table } from '../../engine/result.ts';
import type { PlacesInput } from './input.ts';
import { shapeMembers, totalShapes } from './shapes.ts';

export function countPlaces(count: number): Figure {
  return { ...figure('placeCount', 'Places', 'count', count), ...(count === 0 && { isUnread: true }) };
}

/** `some` are in the order of `all`. */
function findIndices<Item>(all: readonly Item[], some: readonly Item[]): number[] {
  let from = 0;
  return some.map((item) => (from = all.indexOf(item, from) + 1) - 1);
}

function pickRows(table: Table, indices: readonly number[]): Table {
  const [rows, identities] = [
    indices.map((at) => table.rows[at]!),
    indices.map((at) => table.identities![at]!),
  ];
  return { ...table, rows, identities, keyedBy: undefined };
}

export function takeSubset(findings: Findings, all: PlacesInput, some: PlacesInput): Findings {
  const { tables, features } = findings;
  const members = shapeMembers(all.shapes);
  const keys = new Set(findIndices(all.shapes, some.shapes).map((at) => members[at]!.identity.key));
  // The shapes' features come first, in the order of their rows.
  const shapeCount = features.length - all.places.length;
  const kept = {
    places: findIndices(all.places, some.places),
    shapes: [...Array(shapeCount).keys()].filter((at) => keys.has(features[at]!.identity.member!)),
  };
  const picked = tables.map((table) => pickRows(table, kept[table.id as keyof typeof kept]));
  return {
    ...findings,
    figures: [
      countPlaces(some.places.length),
      ...totalShapes(picked.find(({ id }) => id === 'shapes')?.rows ?? []),
    ],
    tables: picked.filter(({ rows }) => rows.length > 0),
    features: [
      ...kept.shapes.map((at) => features[at]!),
      ...kept.places.map((at) => features[shapeCount + at]!),
    ],
  };
}
