import { defineAnalysis } from '../../engine/analysis.ts';
import {
  addColumns,
  columnNames,
  headingsIn,
  MOST_FILE_COLUMNS,
  tooManyColumns,
} from '../../engine/file-columns.ts';
import { digestOf, identify, placeMembers } from '../../engine/identity.ts';
import { listOfPlaces } from '../../engine/members.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import { feature, figure, gather, named, quantity, type NamedRow } from '../../engine/result.ts';
import type { Columns } from '../../places/columns.ts';
import { placesOfGeoJson } from '../../places/import/features.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { placesSchema } from './input.ts';

type Role = 'place' | 'overlay';

export const analysis = defineAnalysis({
  schema: placesSchema,
  command,
  editing,
  members: listOfPlaces('place'),
  isSlow: (input) => input.places.length > 300 || input.shapes.length > 0,

  run(input) {
    // Here the file's columns are the answer itself, so they are not left for the engine to add at the end.
    const placeHeadings = headingsIn(input.places.map(({ properties }) => properties));
    const names = columnNames(
      new Set([...placeHeadings, ...headingsIn(input.shapes.map(({ properties }) => properties))]),
    );
    const rowOf = (own: NamedRow, columns: Columns | undefined): NamedRow => (
      addColumns(own, columns, names),
      own
    );
    const identities = placeMembers(input.places).map(({ identity: { key, member } }) => ({ key, member }));
    const cellsOf = (place: Place): NamedRow => {
      const [name, { heightM }] = [nameOf(place), place];
      return rowOf(heightM === undefined ? { name } : { name, heightM }, place.properties);
    };
    const rows = input.places.map((place) => {
      const [name, { lat, lon, heightM }] = [nameOf(place), place];
      return rowOf(
        heightM === undefined ? { name, lat, lon } : { name, lat, lon, heightM },
        place.properties,
      );
    });
    const columns = [
      ...(input.places.some(({ heightM }) => heightM !== undefined)
        ? [quantity('heightM', 'Height', 'height')]
        : []),
      ...[...placeHeadings]
        .slice(0, MOST_FILE_COLUMNS)
        .map((heading) => quantity(names.get(heading)!, names.get(heading)!, 'text')),
    ];
    // Shapes from a scenario or a library caller have not been through a reader, so all are checked here.
    const { shapes, problems } = placesOfGeoJson(
      input.shapes.map(({ geometry, name, properties }) => ({
        geometry,
        properties: rowOf({ name }, properties),
      })),
      'shapes',
    );
    const overlays = identify(shapes, ({ geometry }) => ({
      key: `shape ${digestOf(JSON.stringify(geometry))}`,
    }));
    return gather<Role>({
      figures: [
        figure('placeCount', 'Places', 'count', rows.length),
        ...(shapes.length > 0 ? [figure('shapeCount', 'Shapes', 'count', shapes.length)] : []),
      ],
      tables: [
        { id: 'places', title: 'Places', columns: [named('Place'), LAT, LON, ...columns], rows, identities },
      ],
      features: [
        ...overlays.flatMap(({ identity, value: { name, properties, geometry } }) =>
          feature('overlay', { identity, row: { name, ...properties } }, geometry),
        ),
        ...input.places.flatMap((place, index) =>
          feature('place', { identity: identities[index]!, row: cellsOf(place) }, pointGeometry(place)),
        ),
      ],
      warnings: [
        ...problems.map(({ line, cause }) => `Shape ${line} is left out. ${cause}`),
        ...tooManyColumns(placeHeadings),
      ],
    });
  },
});
