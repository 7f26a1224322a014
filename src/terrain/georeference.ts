// Settles a raster's coordinate system and unit, and makes a grid of it.
import { InputError, quoted } from '../base/input-error.ts';
import type { Crs } from '../files/crs/crs.ts';
import { wrap180 } from '../geodesy/angles.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import { strictNumber } from '../text/numbers.ts';
import type { ElevationGrid } from './grid.ts';
import { heightUnitOfSize, type HeightUnit } from './height-units.ts';
import { heightsOf, positionOf, type Placement, type Raster } from './raster.ts';
import { resample, type PlacedHeights } from './resample.ts';

/** Other sources of a coordinate system and a position, for a raster that names none. */
export interface Hints {
  /** The texts of the .prj file and the world file beside it. */
  readonly prj?: string | undefined;
  readonly world?: string | undefined;
  /** The system that the user named. */
  readonly crs?: string | undefined;
}

/** A datum that moves places by less than this share of a cell is not worth blurring the heights for. */
const SLIGHT_SHIFT_CELLS = 0.1;

const WGS84: Crs = {
  title: 'WGS-84 longitude and latitude',
  isGeographic: true,
  warnings: [],
  toLatLon: (lon, lat) => ({ lat, lon }),
  fromLatLon: ({ lat, lon }) => [lon, lat],
};

type Placed = Omit<PlacedHeights, 'heightsM'>;

function placementOf({ name, placement }: Raster, world = ''): Placement {
  const [a = NaN, d = NaN, b = NaN, e = NaN, x = NaN, y = NaN] = world.trim().split(/\s+/).map(strictNumber);
  const found = placement ?? { first: [x, y], across: [a, d], down: [b, e] };
  const { first, across, down } = found;
  const area = across[0] * down[1] - across[1] * down[0];
  if (area !== 0 && Number.isFinite(area + first[0] + first[1])) return found;
  throw new InputError(
    `${quoted(name)} is not georeferenced. Export it with its position, or zip it with its world file (.tfw) and .prj.`,
  );
}

function fitsDegrees({ placement, columns, rows }: Placed): boolean {
  return [0, columns - 1]
    .flatMap((column) => [0, rows - 1].map((row) => positionOf(placement, column, row)))
    .every(([x, y]) => Math.abs(x) <= 361 && Math.abs(y) <= 91);
}

async function find(text: string): Promise<Crs> {
  return (await import('../files/crs/crs.ts')).findCrs(text);
}

async function findIfKnown(text: string): Promise<Crs | undefined> {
  try {
    return await find(text);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The file's own system, then the user's, and failing both, degrees if its bounds plainly are. */
async function chooseSystem(
  placed: Placed,
  own: string | undefined,
  given: string | undefined,
): Promise<{ crs: Crs; warnings: string[] }> {
  const name = quoted(placed.name);
  if (own === 'EPSG:4326') return { crs: WGS84, warnings: [] };
  const isDegrees = fitsDegrees(placed) && Math.hypot(...placed.placement.across) < 1;
  const named = own === undefined ? undefined : await findIfKnown(own);
  const crs = named ?? (given === undefined ? undefined : await find(given));
  // The user's system may be meant for a file of places, so it is not applied to bounds that are plainly degrees.
  if (crs && (named || crs.isGeographic || !isDegrees))
    return { crs, warnings: [`${name} is read in ${crs.title}.`, ...crs.warnings] };
  const fault =
    own === undefined
      ? 'names no coordinate system (CRS)'
      : `has a coordinate system that is not known, ${quoted(own)}`;
  if (isDegrees) {
    const warning = `${name} ${fault}. Its bounds are plainly degrees, so it is read as ${WGS84.title}.`;
    return { crs: WGS84, warnings: [warning] };
  }
  const [x, y] = positionOf(placed.placement, -0.5, -0.5);
  throw new InputError(
    `${name} ${fault}. It starts at ${x}, ${y}, so it looks projected. Give its system, such as EPSG:32632, or zip it with its .prj file.`,
    { fields: ['crs'] },
  );
}

function unitWarnings(name: string, unit: HeightUnit | undefined, isPlanInFeet: boolean): string[] {
  if (unit)
    return unit.metres === 1 ? [] : [`${quoted(name)} is in ${unit.name}, which are converted to metres.`];
  if (!isPlanInFeet) return [];
  return [
    `${quoted(name)} has its positions in feet, and names no unit for its heights. They are taken as metres. If they are feet, convert them with gdal_translate -a_scale 0.3048.`,
  ];
}

function isOnOurGraticule({ placement, columns, rows }: Placed, crs: Crs): boolean {
  const { across, down } = placement;
  if (!crs.isGeographic || across[0] < 0 || across[1] !== 0 || down[0] !== 0) return false;
  const [x, y] = positionOf(placement, (columns - 1) / 2, (rows - 1) / 2);
  const { lat, lon } = crs.toLatLon(wrap180(x), y);
  return Math.hypot(wrap180(lon - x) / across[0], (lat - y) / down[1]) < SLIGHT_SHIFT_CELLS;
}

function gridOf({ name, columns, rows, placement, heightsM }: PlacedHeights): ElevationGrid {
  const isSouthFirst = placement.down[1] > 0;
  if (isSouthFirst) {
    heightsM.reverse();
    for (let row = 0; row < rows; row++) heightsM.subarray(row * columns, (row + 1) * columns).reverse();
  }
  const [westLon, northLat] = positionOf(placement, 0, isSouthFirst ? rows - 1 : 0);
  const [lonStepDeg, latStepDeg] = [placement.across[0], Math.abs(placement.down[1])];
  return { name, westLon, northLat, lonStepDeg, latStepDeg, columns, rows, rimCells: 0.5, heightsM };
}

export async function georeference(
  raster: Raster,
  { prj, world, crs: given }: Hints,
): Promise<{ grid: ElevationGrid; warnings: string[] }> {
  const { name, columns, rows } = raster;
  const placed = { name, columns, rows, placement: placementOf(raster, world) };
  const { crs, warnings } = await chooseSystem(placed, raster.system ?? prj, given);
  if (crs.isGeographic && !fitsDegrees(placed)) {
    throw new InputError(
      `${quoted(name)} starts at ${positionOf(placed.placement, -0.5, -0.5).join(', ')}, which are not the degrees of ${crs.title}: it looks projected. Give it its true coordinate system.`,
    );
  }
  const unit =
    raster.unit ?? (crs.metresPerHeightUnit ? heightUnitOfSize(crs.metresPerHeightUnit) : undefined);
  const heights = heightsOf(raster, unit?.metres ?? 1);
  const source = { ...placed, heightsM: heights.heightsM };
  const isPlanInFeet =
    Math.abs((crs.metresPerUnit ?? 1) - METRES_PER.ft) < 0.001 && (raster.scale ?? 1) === 1;
  return {
    grid: isOnOurGraticule(placed, crs) ? gridOf(source) : resample(source, crs),
    warnings: [
      ...warnings,
      ...raster.warnings,
      ...unitWarnings(name, unit, isPlanInFeet),
      ...heights.warnings,
    ],
  };
}
