// Where a horizon file's azimuth 0 is. Surveyors start from north, and solar programs mostly from south.
import { wrap360 } from '../geodesy/angles.ts';

export interface Convention {
  /** The true azimuth of the file's 0. */
  readonly zeroDeg: number;
  readonly isClockwise: boolean;
}

export const FROM_NORTH: Convention = { zeroDeg: 0, isClockwise: true };
export const FROM_SOUTH: Convention = { zeroDeg: 180, isClockwise: true };
/** PVsyst's in the southern hemisphere: 0 faces the equator, and west is still positive. */
export const FROM_NORTH_WESTWARDS: Convention = { zeroDeg: 0, isClockwise: false };

const POINTS = ['north', 'east', 'south', 'west'];
/** A lone letter counts only as a capital, since `n = 0` may be anything. */
const POINT = String.raw`\b([NESW]|[Nn]orth|[Ee]ast|[Ss]outh|[Ww]est|NORTH|EAST|SOUTH|WEST)\b(?!-[A-Za-z])`;
const ANGLE = String.raw`(?<![\d.])([-+]?(?:0|90|180|270))(?:\.0+)?(?!\.?\d)(?: ?(?:°|º|deg\w*))?`;
const IS = String.raw` ?(?:=|:|\bis\b|\bat\b) ?(?:(?:true|due) )?`;
const EQUATION = new RegExp(`${ANGLE}${IS}${POINT}|${POINT}${IS}${ANGLE}`, 'g');
/** Not the `from the east roof` of a title. */
const COUNTED_FROM =
  /(?:az|bearing|clockwise|deg)[^\n]{0,40}\bfrom (?:the |true |due )*(north|east|south|west)\b(?!-| (?!\w*-?clockwise|through|towards?|and|with|in)[a-z])/i;
const ANTICLOCKWISE = /(anti|counter)[- ]?clockwise|\bccw\b/i;

function azimuthOf(point: string): number {
  return 90 * POINTS.findIndex((each) => each.startsWith(point.toLowerCase()));
}

/** From words such as `0 = S, 90 = W`, `North=0; East=90` or `clockwise from south`. */
export function conventionIn(text: string): Convention | undefined {
  const marks = [...text.replace(/[ \t]+/g, ' ').matchAll(EQUATION)].map(([, angle, point, ...reversed]) => ({
    fileDeg: Number(angle ?? reversed[1]),
    trueDeg: azimuthOf((point ?? reversed[0])!),
  }));
  const from = COUNTED_FROM.exec(text)?.[1];
  if (from) marks.push({ fileDeg: 0, trueDeg: azimuthOf(from) });
  const [zeroDeg, other] = new Set(
    marks.filter(({ fileDeg }) => fileDeg === 0).map(({ trueDeg }) => trueDeg),
  );
  if (zeroDeg === undefined || other !== undefined) return undefined;
  const side = marks.find(({ fileDeg }) => fileDeg % 180 !== 0);
  if (side) return { zeroDeg, isClockwise: wrap360(zeroDeg + side.fileDeg) === side.trueDeg };
  const positive = /(east|west)\w* (?:is )?positive|positive (?:to(?:wards?)? )?(?:the )?(east|west)/i.exec(
    text,
  );
  if (positive)
    return { zeroDeg, isClockwise: wrap360(zeroDeg + 90) === azimuthOf((positive[1] ?? positive[2])!) };
  return { zeroDeg, isClockwise: !ANTICLOCKWISE.test(text) };
}

export function isFromNorth({ zeroDeg, isClockwise }: Convention): boolean {
  return zeroDeg === 0 && isClockwise;
}

export function trueAzimuthDeg(convention: Convention, fileDeg: number): number {
  if (isFromNorth(convention)) return fileDeg;
  return wrap360(convention.zeroDeg + (convention.isClockwise ? fileDeg : -fileDeg));
}

export function describeConvention(convention: Convention): string {
  const pointAt = (fileDeg: number): string => POINTS[trueAzimuthDeg(convention, fileDeg) / 90]!;
  return `0 as ${pointAt(0)} and 90 as ${pointAt(90)}`;
}
