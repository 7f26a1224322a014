import { defineAnalysis } from '../../engine/analysis.ts';
import {
  addColumns,
  columnNames,
  headingsIn,
  markCarried,
  MAX_FILE_COLUMNS,
  tooManyColumns,
} from '../../engine/file-columns.ts';
import { placeMembers } from '../../engine/identity.ts';
import { membersAt } from '../../engine/members.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import { feature, gather, nameQuantity, quantity, type NamedRow, type Part } from '../../engine/result.ts';
import type { Columns } from '../../places/columns.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { placesSchema } from './input.ts';
import { findShapes, shapeMembers } from './shapes.ts';
import { countPlaces, takeSubset } from './subset.ts';

type Role = 'place' | 'overlay';

const UNKEYED = { key: '' };

/** The name of each column in the result, by its heading in the file. */
type ColumnNames = ReadonlyMap<string, string>;

/** Adds a file's cells to `row`, and returns it. */
function withFileCells(row: NamedRow, columns: Columns | undefined, names: ColumnNames): NamedRow {
  addColumns(row, columns, names);
  return row;
}

function placesPart(
  places: readonly Place[],
  headings: ReadonlySet<string>,
  names: ColumnNames,
  isTabular = false,
): Part<Role> {
  const identities = isTabular
    ? places.map(() => UNKEYED)
    : placeMembers(places).map(({ identity: { key, member } }) => ({ key, member }));
  const rows = places.map((place) => {
    const [name, { lat, lon, heightM }] = [nameOf(place), place];
    const own: NamedRow = heightM === undefined ? { name, lat, lon } : { name, lat, lon, heightM };
    return withFileCells(own, place.properties, names);
  });
  const features = (isTabular ? [] : places).flatMap((place, index) => {
    const [name, { heightM }] = [nameOf(place), place];
    const row = withFileCells(heightM === undefined ? { name } : { name, heightM }, place.properties, names);
    return feature('place', { identity: identities[index]!, row }, pointGeometry(place));
  });
  const hasHeights = places.some(({ heightM }) => heightM !== undefined);
  const columns = [
    nameQuantity('Place'),
    LAT,
    LON,
    ...(hasHeights ? [quantity('heightM', 'Height', 'height')] : []),
    ...[...headings]
      .slice(0, MAX_FILE_COLUMNS)
      .map((heading) => quantity(names.get(heading)!, names.get(heading)!, 'text')),
  ];
  return {
    figures: [countPlaces(rows.length)],
    tables: [{ id: 'places', title: 'Places', columns, rows, identities }],
    features,
  };
}

export const analysis = defineAnalysis({
  schema: placesSchema,
  command,
  editing,
  members: {
    noun: 'place',
    field: 'places',
    moreField: 'shapes',
    of: ({ places, shapes }) => [
      ...membersAt(places),
      ...shapeMembers(shapes).map(({ identity, value }) => ({ identity, name: value.name })),
    ],
  },
  offers: () => ({ as: 'areas', role: 'overlay' }),
  takeSubset,
  isSlow: (input) => input.places.length > 300 || input.shapes.length > 0,

  run({ places, shapes }, { earth, isTabular }) {
    // The file's columns are this analysis's answer, so it adds them itself and leaves none for the engine to add.
    const placeHeadings = headingsIn(places.map(({ properties }) => properties));
    const shapeHeadings = headingsIn(shapes.map(({ properties }) => properties));
    const names = columnNames(new Set([...placeHeadings, ...shapeHeadings]));
    const { features, ...summary } = placesPart(places, placeHeadings, names, isTabular);
    // Shapes come before the places' points, so that they are drawn under them.
    const findings = gather<Role>(summary, findShapes(earth, shapes, names), {
      features,
      warnings: tooManyColumns(placeHeadings),
    });
    markCarried(findings.features, names);
    return findings;
  },
});
