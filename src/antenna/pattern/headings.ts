// What the headings of a pattern's table mean. There is no standard, so each maker's words are looked for.
import { columnName } from '../../files/table/columns.ts';
import { DEGREES_PER_RADIAN } from '../../geodesy/angles.ts';
import { plainSigns } from '../../text/numbers.ts';
import type { GainScale, Polarisation } from './names.ts';

export type AngleRole = 'off-axis' | 'plane' | 'phi' | 'az' | 'el';

const ANGLES: readonly [AngleRole, RegExp][] = [
  ['off-axis', /^(off(axis|boresight)(angle)?(phi|theta)?|theta(angle)?|(scan)?angle|)$/],
  ['plane', /^(plane|cut|cutplane|planecut|roll)?(angle)?(alpha|phi)?$(?<!^phi)/],
  ['phi', /^phi(angle)?$/],
  ['az', /^(phi)?az(angle)?$/],
  ['el', /^(phi)?el(angle)?$/],
];
const GAIN = /gain|\bdb[idrc]?\b|level|\bamp|\bmag|directivity|pattern|power|\brel|\bnorm|loss|attenuation/;
const OTHER_QUANTITY = /phase|freq|margin|ratio|eirp|\bdbw/;
/** A limit that is drawn beside the measurement: by that name, by its formula, or by its publisher or number. */
const LIMITS = [
  /limit|mask|envelope|\bspec|allowed|permitted|requir|template|^ref(erence)?\b/,
  /\d *[-–] *\d+(\.\d+)? *[*x×·]? *(log|lg)/,
  /\b(itu|ccir|fcc|cfr|etsi|iess|rpe)\b|\bs[. ]*(465|524|580|728|731|1855)\b|\b25\.2(09|18)\b/,
];
const MEASURED = /\b(meas|simulated|computed)/;
const POLARISATIONS: readonly [Polarisation, RegExp][] = [
  ['cross', /\b(cross|x ?pol|cx|xp\b)/],
  ['co', /\bco(pol|\b)/],
  ['total', /\btot/],
];
const NUMBERED_PLANE =
  /^(?:(?!\d)[^=]*?\b(?:phi|alpha|plane|cut)\b[ =:'"]*)?(-?\d+(?:[.,]\d+)?)(?![\d.,]| ?[gm] ?hz)/;

/** In lower case, with its words apart and its Greek spelt out: `gainDbi` is `gain dbi`. */
function wordsOf(heading: string): string {
  return plainSigns(heading)
    .replace(/[φϕΦ]/g, ' phi ')
    .replace(/[θϑΘ]/g, ' theta ')
    .replace(/α/g, ' alpha ')
    .replace(/(?<=^(gain|limit))(?=db[id]$)/i, ' ')
    .replace(/dB(?=[idrcW]?(?![a-z]))(.?)/g, (_, next: string) => ` db${next.toLowerCase()}`)
    .replace(/([a-z])(?=[A-Z\d])|_/g, '$1 ')
    .toLowerCase()
    .trim();
}

export function angleRoleOf(heading: string): AngleRole | undefined {
  const { key, unit } = columnName(wordsOf(heading).replace('°', ' deg'));
  return key === '' && unit !== 'deg' ? undefined : ANGLES.find(([, pattern]) => pattern.test(key))?.[0];
}

export function degreesPerUnit(heading: string): number {
  return columnName(wordsOf(heading)).unit === 'rad' ? DEGREES_PER_RADIAN : 1;
}

/** The α of a cut that is called `45`, `phi=45`, `Azimuth` or `Vertical`. */
export function planeNamed(name: string): number | undefined {
  const words = wordsOf(name);
  if (/\b(az|azimuth|horizontal)\b/.test(words)) return 0;
  if (/\b(el|elev|elevation|vertical)\b/.test(words)) return 90;
  const digits = NUMBERED_PLANE.exec(words)?.[1];
  return digits === undefined ? undefined : Number(digits.replace(',', '.'));
}

export function polarisationNamed(heading: string): Polarisation | undefined {
  return POLARISATIONS.find(([, pattern]) => pattern.test(wordsOf(heading)))?.[0];
}

export function namesLimit(heading: string): boolean {
  const words = wordsOf(heading);
  return !MEASURED.test(words) && LIMITS.some((pattern) => pattern.test(words));
}

/** A column that is plainly no gain. */
export function namesOther(heading: string): boolean {
  return OTHER_QUANTITY.test(wordsOf(heading)) || namesLimit(heading);
}

export function namesGain(heading: string): boolean {
  const words = wordsOf(heading);
  return !namesOther(heading) && (GAIN.test(words) || polarisationNamed(heading) !== undefined);
}

export function namesCut(heading: string): boolean {
  return !namesOther(heading) && planeNamed(heading) !== undefined;
}

export interface GainUnit {
  readonly scale: GainScale | undefined;
  readonly isOverDipole: boolean;
  /** Decibels below the peak, as positive numbers. */
  readonly isLoss: boolean;
  readonly isLinear: boolean;
}

/** The unit named in a heading or a remark. A value such as `43 dBi` does not count as naming one. */
export function gainUnitIn(text: string): GainUnit {
  const words = wordsOf(text);
  const reference = /(?<![\d.] *)\bdb([id])\b/.exec(words)?.[1];
  const isLoss = /\b(loss|attenuation)\b/.test(words);
  const isRelative = isLoss || /\b(rel|relative|norm|normali[sz]ed|dbr|dbc)\b/.test(words);
  const isAbsolute = reference !== undefined && (!isRelative || /isotropic|dipole/.test(words));
  return {
    scale: isAbsolute ? 'absolute' : isRelative && !reference ? 'relative' : undefined,
    isOverDipole: reference === 'd',
    isLoss,
    isLinear: /\blin(ear)?\b/.test(words) && !/\bdb/.test(words),
  };
}

/** Scores a line as a possible header, by its recognised cells. Several cells with no angle among them score 0. */
export function countKnown(cells: readonly string[]): number {
  if (cells.length > 1 && !cells.some((cell) => cell.length < 80 && angleRoleOf(cell))) return 0;
  return cells.filter((cell) => cell.length < 80 && (angleRoleOf(cell) !== undefined || namesGain(cell)))
    .length;
}
