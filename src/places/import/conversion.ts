// Brings a file's positions to WGS-84, and watches for signs that its coordinate system is not the one named.
import { InputError } from '../../base/input-error.ts';
import type { Crs } from '../../files/crs/crs.ts';
import type { Area } from '../../files/crs/epsg.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { counted, formatPosition } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';

export const GIVE_CRS = 'Give the coordinate system, such as EPSG:32632.';
export const CRS_UNUSED = `The file says what its coordinates are, so the system that was given${mention('crs')} is not used.`;

/** A position may be this far outside the area of use, since countries often use one zone well past its edges. */
const AREA_MARGIN_DEG = 4;
/**
 * A position must convert back to within this many grid units. Far from its centre, a projection's answers mean
 * nothing.
 */
const MAX_ROUND_TRIP_UNITS = 10;

function isNear({ lat, lon }: LatLon, [north, west, south, east]: Area): boolean {
  const halfWidthDeg = (east - west + (east < west ? 360 : 0)) / 2;
  const beyondDeg = Math.abs(wrap180(lon - west - halfWidthDeg)) - halfWidthDeg;
  return (
    lat < north + AREA_MARGIN_DEG &&
    lat > south - AREA_MARGIN_DEG &&
    beyondDeg * Math.cos((lat * Math.PI) / 180) < AREA_MARGIN_DEG
  );
}

export class Conversion {
  private count = 0;
  private degreeSizedCount = 0;
  private outOfAreaCount = 0;
  private firstOutOfArea: { x: number; y: number } | undefined;

  constructor(readonly crs: Crs) {}

  toLatLon(x: number, y: number): LatLon {
    const { crs } = this;
    const { lat, lon } = crs.toLatLon(x, y);
    const position = { lat, lon: wrap180(lon) };
    const isInArea = crs.area && isNear(position, crs.area);
    const [backX, backY] = isInArea || crs.isGeographic ? [x, y] : crs.fromLatLon(position);
    if (!(Math.abs(lat) <= 90 && Math.hypot(backX - x, backY - y) < MAX_ROUND_TRIP_UNITS))
      throw new InputError(`Its position ${x}, ${y} is nowhere on Earth in ${crs.title}.`);
    this.count++;
    // Small numbers suggest degrees, except at the origin of a polar grid, where they are real.
    if (Math.abs(x) <= 360 && Math.abs(y) <= 90 && !(isInArea && Math.abs(lat) > 89)) this.degreeSizedCount++;
    if (crs.area && !isInArea) {
      this.outOfAreaCount++;
      this.firstOutOfArea ??= { x, y };
    }
    return position;
  }

  /**
   * False if a projected system was given only numbers small enough to be degrees, and so is probably not this
   * file's.
   */
  get fits(): boolean {
    return this.crs.isGeographic || this.degreeSizedCount < this.count;
  }

  get misfitWarning(): string {
    return `The coordinates look like degrees, so they are read as WGS-84, and not as ${this.crs.title}.`;
  }

  /** What to tell the user once every position is converted. */
  get warnings(): string[] {
    const { crs, count, firstOutOfArea } = this;
    const said = [`Positions are converted from ${crs.title} to WGS-84.`, ...crs.warnings];
    // A geographic system that agrees with WGS-84 is harmless outside its area.
    if (!firstOutOfArea || (crs.isGeographic && crs.warnings.length === 0)) return said;
    const { x, y } = firstOutOfArea;
    const mend = isNear(crs.toLatLon(y, x), crs.area!)
      ? 'The two coordinates look swapped: the easting or longitude must come first.'
      : 'Check that it is the right system.';
    const example = formatPosition(crs.toLatLon(x, y));
    return [
      ...said,
      `Far outside the area of ${crs.title}: ${counted(this.outOfAreaCount, 'position')} of ${count}, the first at ${example}. ${mend}`,
    ];
  }
}

/** Recognises WGS-84 as a code, a URN or the text of a .prj, without loading proj4. */
export function isWgs84(crsText: string): boolean {
  return (
    /(^|[:/#])(CRS:?84h?|4326|4979)$/i.test(crsText.trim()) ||
    /^\s*GEOGCS\["[^"]*",\s*DATUM\["(D_)?WGS_19?84".*PRIMEM\["Greenwich".*UNIT\["Degree"(?!.*VERT)/is.test(
      crsText,
    )
  );
}

/** Undefined if there is nothing to convert. */
export async function conversionFrom(crsText: string | undefined): Promise<Conversion | undefined> {
  if (crsText === undefined || isWgs84(crsText)) return undefined;
  const { findCrs } = await import('../../files/crs/crs.ts');
  return new Conversion(await findCrs(crsText));
}

/** As `conversionFrom`, for a system that the user gave. Its errors name the `crs` option. */
export async function givenConversion(crsText: string | undefined): Promise<Conversion | undefined> {
  try {
    return await conversionFrom(crsText === undefined ? undefined : String(crsText));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.sentence, { fields: ['crs'] });
  }
}
