import { defineAnalysis } from '../../engine/analysis.ts';
import { digestOf, identify, placeMembers } from '../../engine/identity.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import { feature, figure, gather, named, quantity, type NamedRow, type Row } from '../../engine/result.ts';
import { placesOfGeoJson } from '../../places/import/features.ts';
import { nameOf } from '../../places/place.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { placesSchema } from './input.ts';

type Role = 'place' | 'overlay';

const RESERVED = /^(kind|role|earth|name|label|lat|lon|heightM)$/i;
const MOST_COLUMNS = 200;

/** A file's column keeps its name, unless Sightline uses that name itself. */
function ownCells(cells: Row = {}): Row {
  return Object.fromEntries(
    Object.entries(cells).map(([key, value]) => [RESERVED.test(key) ? `file_${key}` : key, value]),
  );
}

export const analysis = defineAnalysis({
  schema: placesSchema,
  command,
  editing,
  isSlow: (input) => input.places.length > 300 || input.shapes.length > 0,

  run(input) {
    const identities = placeMembers(input.places).map(({ identity: { key, member } }) => ({ key, member }));
    const rows = input.places.map((each): NamedRow => ({
      name: nameOf(each),
      ...(each.heightM !== undefined && { heightM: each.heightM }),
      ...ownCells(each.properties),
    }));
    const keys = new Set<string>();
    for (const row of rows) for (const key in row) keys.add(key);
    const columns = [...keys]
      .slice(1, MOST_COLUMNS)
      .map((key) => (key === 'heightM' ? quantity(key, 'Height', 'height') : quantity(key, key, 'text')));
    // Shapes from a scenario or a library caller have not been through a reader, so all are checked here.
    const { shapes, problems } = placesOfGeoJson(
      input.shapes.map((shape) => ({
        geometry: shape.geometry,
        properties: { name: shape.name, ...ownCells(shape.properties) },
      })),
      'shapes',
    );
    return gather<Role>({
      figures: [
        figure('placeCount', 'Places', 'count', rows.length),
        ...(shapes.length > 0 ? [figure('shapeCount', 'Shapes', 'count', shapes.length)] : []),
      ],
      tables: [
        {
          id: 'places',
          title: 'Places',
          columns: [named('Place'), LAT, LON, ...columns],
          rows: input.places.map(({ lat, lon }, index) => ({ ...rows[index], lat, lon })),
          identities,
        },
      ],
      features: [
        ...identify(shapes, ({ geometry }) => ({
          key: `shape ${digestOf(JSON.stringify(geometry))}`,
        })).flatMap(({ identity, value }) =>
          feature('overlay', { identity, row: { name: value.name, ...value.properties } }, value.geometry),
        ),
        ...input.places.flatMap((each, index) =>
          feature('place', { identity: identities[index]!, row: rows[index]! }, pointGeometry(each)),
        ),
      ],
      warnings: problems.map(({ line, cause }) => `Shape ${line} is left out. ${cause}`),
    });
  },
});
