// A file's lines and regions, each with a row.
import type { Geometry } from 'geojson';
import { sum } from '../../base/lists.ts';
import { addColumns, columnNames, headingsIn, MAX_FILE_COLUMNS } from '../../engine/file-columns.ts';
import { asMembers, digestOf, identify, withColumns, type Identified } from '../../engine/identity.ts';
import { AREA } from '../../engine/quantities.ts';
import {
  feature,
  figure,
  nameQuantity,
  quantity,
  rowsOf,
  type Figure,
  type NamedRow,
  type Part,
  type Row,
} from '../../engine/result.ts';
import { lineLengthM } from '../../geodesy/area.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { placesOfGeoJson } from '../../places/import/features.ts';
import { linesOf } from '../../places/import/line-paths.ts';
import type { Shape } from '../../places/place.ts';
import { regionAreaM2 } from '../../shapes/geometry.ts';
import { isRegion } from '../../shapes/planar.ts';
import { summariseCases } from '../../text/cases.ts';

const LENGTH = quantity('lengthM', 'Length', 'distance');

export function shapeMembers(shapes: readonly Shape[]): Identified<Shape>[] {
  return asMembers(
    identify(shapes, ({ geometry, properties }) =>
      withColumns(`shape ${digestOf(JSON.stringify(geometry))}`, properties),
    ),
  );
}

/** A line has no area, and a region no length. */
function measure(earth: Earth, geometry: Geometry): Row {
  return isRegion(geometry)
    ? { lengthM: null, areaM2: regionAreaM2(earth, geometry) }
    : { lengthM: sum(linesOf(geometry).map((line) => lineLengthM(earth, line))), areaM2: null };
}

/** Regions that overlap are each counted whole. */
export function totalShapes(rows: readonly Row[]): Figure[] {
  const totals = [LENGTH, AREA].flatMap((column) => {
    const values = rows.map((row) => row[column.key]).filter((value) => typeof value === 'number');
    const label = values.length > 1 ? `${column.label}s, summed` : column.label;
    return values.length > 0 ? { ...column, label, value: sum(values), isAdded: true } : [];
  });
  return rows.length > 0 ? [figure('shapeCount', 'Shapes', 'count', rows.length), ...totals] : [];
}

/** `names` are those of the features' properties, by their headings in the file. */
export function findShapes(
  earth: Earth,
  shapes: readonly Shape[],
  names: ReadonlyMap<string, string>,
): Part<'overlay'> {
  const headings = headingsIn(shapes.map(({ properties }) => properties));
  const rowNames = columnNames(headings, [LENGTH.key, AREA.key]);
  // Shapes from a scenario or a library caller have not been through a reader, so all are checked here.
  const read = shapeMembers(shapes).map(({ identity: { key, member }, value }, index) => {
    const name = value.name.trim() || `Feature ${index + 1}`;
    const { shapes: parts, problems } = placesOfGeoJson({ geometry: value.geometry }, 'shapes');
    const subject = `Shape ${index + 1}`;
    return {
      cases: problems.map(({ cause }) => ({ subject, message: `${subject} is left out. ${cause}` })),
      items: parts.map(({ geometry }, at) => {
        const [row, properties]: [NamedRow, NamedRow] = [{ name, ...measure(earth, geometry) }, { name }];
        addColumns(row, value.properties, rowNames);
        addColumns(properties, value.properties, names);
        return { identity: { key: at === 0 ? key : `${key}/${at}`, member }, row, properties, geometry };
      }),
    };
  });
  const items = read.flatMap((each) => each.items);
  const carried = [...rowNames.values()]
    .slice(0, MAX_FILE_COLUMNS)
    .map((name) => quantity(name, name, 'text'));
  const columns = [nameQuantity('Shape'), LENGTH, AREA, ...carried];
  return {
    figures: totalShapes(items.map(({ row }) => row)),
    tables: [{ id: 'shapes', title: 'Shapes', isAdded: true, columns, ...rowsOf(items) }],
    features: items.flatMap(({ identity, properties, geometry }) =>
      feature('overlay', { identity, row: properties }, geometry),
    ),
    warnings: summariseCases(
      read.flatMap(({ cases }) => cases),
      'shape',
    ),
  };
}
