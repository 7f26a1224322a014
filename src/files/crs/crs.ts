// Coordinate systems, for every kind of file. proj4 is large, so load this module only by dynamic import.
import proj4 from 'proj4';
import { InputError, quoted } from '../../base/input-error.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { describedSystem, isShifted, metresPerHeightUnitIn } from './described.ts';
import { codeIn, systemWithCode, type Area, type Datum, type System } from './epsg.ts';
import { projectionOf, type Projection } from './projection.ts';

export interface Crs {
  readonly title: string;
  readonly isGeographic: boolean;
  /** Says so if the datum shift to WGS-84 is approximate or unknown. */
  readonly warnings: readonly string[];
  /** The area of use. Known only for a system with an EPSG or ESRI code. */
  readonly area?: Area | undefined;
  /** Of eastings and northings. */
  readonly metresPerUnit?: number | undefined;
  /** Known only for a system with a vertical part. */
  readonly metresPerHeightUnit?: number | undefined;
  /** `x` is the easting or the longitude, whatever the system's official order. NaN where there is no such place. */
  toLatLon(x: number, y: number): LatLon;
  fromLatLon(position: LatLon): [x: number, y: number];
}

const MAX_CHARACTERS = 20_000;

function datumWarnings(datum: Datum, { a, b }: Projection): string[] {
  const { name, accuracyM } = datum;
  if (!isShifted(datum)) {
    if (a === b) return [];
    if (Math.abs(a - 6_378_137) >= 1.5)
      return [
        `No shift from the datum ${name} to WGS-84 is known, so positions may be off by hundreds of metres.`,
      ];
    // Most datums on the GRS 80 or WGS-84 ellipsoid are within metres of WGS-84, but Israel's and Greece's are not.
    return datum.isUnlisted
      ? [
          `The datum ${name} is not known, and is taken as WGS-84. If it is a local one, positions may be off by hundreds of metres. Give the system's EPSG code to be sure.`,
        ]
      : [];
  }
  const isSlight = datum.towgs84!.split(',').every((term) => Math.abs(Number(term)) < 2);
  if (isSlight || (accuracyM !== undefined && accuracyM <= 1)) return [];
  const error =
    accuracyM === undefined ? 'tens of metres, and more in outlying places' : `about ${accuracyM} m`;
  return [`The shift from the datum ${name} to WGS-84 is approximate: positions may be off by ${error}.`];
}

/** NaN for a position that cannot be converted, for which proj4 may throw, or give null or Infinity. */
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
  // Gives the projection our own datum shift. `datumCode` is cleared, since proj4 skips half of a shift if that says
  // WGS84.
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
  const text = String(given).slice(0, MAX_CHARACTERS).trim();
  const code = codeIn(text);
  const system = await (code ? systemWithCode(code) : describedSystem(text));
  if (system) return crsOf(system, text);
  throw new InputError(
    `${quoted(text)} is not a known coordinate system. Give a code such as EPSG:32632, or the text of a .prj file.`,
  );
}
