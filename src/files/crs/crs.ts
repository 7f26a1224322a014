// Coordinate systems, for every kind of file. proj4 is large, so load this module only by dynamic import.
import proj4 from 'proj4';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { describedSystem, isShifted, metresPerHeightUnitIn } from './described.ts';
import { codeIn, systemWithCode, type Area, type Datum, type System } from './epsg.ts';
import { projectionOf, type Projection } from './projection.ts';

export interface Crs {
  readonly title: string;
  readonly isGeographic: boolean;
  /** Where the shift to WGS-84 is only approximate, or is missing. */
  readonly warnings: readonly string[];
  /** Where it is meant to be used. Only a system with a code says. */
  readonly area?: Area | undefined;
  /** Of eastings and northings. */
  readonly metresPerUnit?: number | undefined;
  /** Only a system with a vertical part says. */
  readonly metresPerHeightUnit?: number | undefined;
  /** `x` is the easting or the longitude, whatever the system's official order. NaN where there is no such place. */
  toLatLon(x: number, y: number): LatLon;
  fromLatLon(position: LatLon): [x: number, y: number];
}

const MOST_CHARACTERS = 20_000;

function datumWarnings(datum: Datum, { a, b }: Projection): string[] {
  const { name, accuracyM } = datum;
  if (!isShifted(datum)) {
    // A datum on the ellipsoid of GPS is within metres of WGS-84, and so are the latitudes of a map on a sphere.
    return Math.abs(a - 6_378_137) < 1.5 || a === b
      ? []
      : [
          `No shift from the datum ${name} to WGS-84 is known, so positions may be off by hundreds of metres.`,
        ];
  }
  const isSlight = datum.towgs84!.split(',').every((term) => Math.abs(Number(term)) < 2);
  if (isSlight || (accuracyM !== undefined && accuracyM <= 1)) return [];
  const error =
    accuracyM === undefined ? 'tens of metres, and more in outlying places' : `about ${accuracyM} m`;
  return [`The shift from the datum ${name} to WGS-84 is approximate: positions may be off by ${error}.`];
}

/** proj4 answers a position that has no image in several ways: it throws, or gives null or Infinity. */
function finitePairOf(convert: () => number[]): [number, number] {
  try {
    const [first = NaN, second = NaN] = convert();
    return Number.isFinite(first) && Number.isFinite(second) ? [first, second] : [NaN, NaN];
  } catch {
    return [NaN, NaN];
  }
}

function crsOf({ title, definition, datum, area }: System, text: string): Crs {
  const projection = projectionOf(definition);
  if (!projection)
    throw new InputError(
      `The coordinate system ${quoted(title)} cannot be converted reliably here. Convert the file to WGS-84 first, as with ogr2ogr or gdalwarp.`,
    );
  const shift = isShifted(datum) ? ` +towgs84=${datum.towgs84}` : '';
  const shifted = new proj4.Proj(`+proj=longlat +a=${projection.a} +b=${projection.b}${shift}`);
  // proj4 skips half of a shift if the code says WGS84.
  Object.assign(projection, { datum: shifted.datum, datumCode: undefined });
  const converter = proj4(projection, new proj4.Proj('WGS84'));
  const isGeographic = projection.names.includes('longlat');
  // Southern Africa's grids count westwards and southwards.
  const sign = projection.axis === 'wsu' ? -1 : 1;
  return {
    title,
    isGeographic,
    warnings: datumWarnings(datum, projection),
    area,
    metresPerUnit: isGeographic ? undefined : (projection.to_meter ?? 1),
    metresPerHeightUnit: metresPerHeightUnitIn(text) ?? metresPerHeightUnitIn(definition),
    toLatLon(x, y) {
      const [lon, lat] = finitePairOf(() => converter.forward([sign * x, sign * y]));
      return { lat, lon };
    },
    fromLatLon({ lat, lon }) {
      const [x, y] = finitePairOf(() => converter.inverse([lon, lat]));
      return [sign * x, sign * y];
    },
  };
}

/** From `EPSG:32632`, a bare code, an OGC URN or URL, the WKT of a .prj file, or a proj4 string. */
export async function findCrs(given: string): Promise<Crs> {
  const text = String(given).slice(0, MOST_CHARACTERS).trim();
  const code = codeIn(text);
  const system = await (code ? systemWithCode(code) : describedSystem(text));
  if (system) return crsOf(system, text);
  throw new InputError(
    `${quoted(text)} is not a known coordinate system. Give a code such as EPSG:32632, or the text of a .prj file.`,
  );
}
