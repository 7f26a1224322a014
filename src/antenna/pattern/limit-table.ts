// The user's own limit: a table of off-axis angles and levels.
import { InputError, quoted } from '../../base/input-error.ts';
import { greatest } from '../../base/lists.ts';
import { withFileInErrors } from '../../files/file-errors.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { firstIndexWhere } from '../../geodesy/numeric.ts';
import { trimmed } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { angleRoleOf, degreesPerUnit } from './headings.ts';
import { bandwidthIn, limitUnitIn } from './limit-unit.ts';
import { SCOPE_TITLES, type Curve, type Limit } from './limit.ts';
import { hasNoNumber, requiredNumber, rowsOfFile, rowsOfText, type Rows } from './rows.ts';

type Point = readonly [offAxisDeg: number, levelDb: number];

const LEVEL = /limit|mask|envelope|max|eirp|density|gain|level|db/i;
const DENSITY = /eirp|e\.i\.r\.p|density/i;
const HEADER_ADVICE = 'Head two columns offAxisDeg and limitDbi, or offAxisDeg and limit (dBW/40 kHz).';

const namesAngle = (heading: string): boolean => ['off-axis', 'phi'].includes(angleRoleOf(heading) ?? '');
const countKnown = (cells: readonly string[]): number =>
  cells.filter((cell) => namesAngle(cell) || LEVEL.test(cell)).length;

function columnsOf({ header, top }: Rows): [angle: number, level: number] {
  const levels = header ? [...header.keys()].filter((index) => LEVEL.test(header[index]!)) : [1];
  const angle = header?.findIndex(namesAngle) ?? 0;
  const isPlain = header
    ? !header.some((heading) => angleRoleOf(heading) === 'plane')
    : top.every(({ cells }) => hasNoNumber(cells.slice(2), '.'));
  if (angle < 0 || levels.length !== 1 || !isPlain)
    throw new InputError(`It is not one column of angles and one of limits. ${HEADER_ADVICE}`);
  return [angle, levels[0]!];
}

/** A column of off-axis angles beside one that calls itself a limit. `text` may be only the start of the file. */
export function looksLikeLimit(text: string): boolean {
  if (/^\s*[<{[]/.test(text)) return false;
  const { header = [] } = rowsOfText(text, countKnown);
  const levels = header.filter((heading) => LEVEL.test(heading));
  return (
    header.some(namesAngle) && levels.length === 1 && /limit|mask|envelope|eirp|density|dbw/i.test(levels[0]!)
  );
}

function pointsIn(rows: Rows, [angle, level]: readonly [number, number]): Point[] {
  const { header, mark } = rows;
  const perUnit = degreesPerUnit(header?.[angle] ?? '');
  const points: Point[] = [];
  rows.each((cells) => {
    if (hasNoNumber(cells, mark)) return;
    const offAxisDeg = perUnit * requiredNumber(cells[angle], mark, 'angle');
    if (offAxisDeg < 0 || offAxisDeg > 180.001)
      throw new InputError(`The angle ${offAxisDeg}° is out of range. Give 0° to 180°.`);
    const levelDb = requiredNumber(cells[level], mark, 'limit');
    if (Math.abs(levelDb) > 1000)
      throw new InputError(`The limit ${levelDb} is out of range. Give it in decibels.`);
    points.push([offAxisDeg, levelDb]);
  });
  if (points.length < 2)
    throw new InputError('A limit needs two rows or more. Give its first angle and its last.');
  // The sort is stable, so that the two rows of a step keep their order.
  return (points[0]![0] > points.at(-1)![0] ? points.reverse() : points).sort((a, b) => a[0] - b[0]);
}

/** Linear in log φ, as the published limits are. An angle given twice is a step, and takes its first level. */
function curveThrough(points: readonly Point[]): Curve {
  return (offAxisDeg) => {
    if (offAxisDeg < points[0]![0] || offAxisDeg > points.at(-1)![0]) return undefined;
    const after = firstIndexWhere(points.length, (index) => points[index]![0] >= offAxisDeg);
    const [toDeg, toDb] = points[after]!;
    if (toDeg === offAxisDeg) return toDb;
    const [fromDeg, fromDb] = points[after - 1]!;
    const share =
      fromDeg > 0 ? Math.log(offAxisDeg / fromDeg) / Math.log(toDeg / fromDeg) : offAxisDeg / toDeg;
    return fromDb + share * (toDb - fromDb);
  };
}

/** What reading a limit needs to know of the rest of the input. */
export interface LimitSetting {
  readonly isEverywhere: boolean;
  readonly hasDensity: boolean;
  /** Undefined if the pattern does not show it. */
  readonly peakGainDbi: number | undefined;
}

/** The heading if it names a unit, or else a row of units under it, or else the remarks that do. */
function unitTextOf({ header, top, mark, remarks }: Rows, level: number): string {
  const under = top.slice(0, 2).filter(({ cells }) => hasNoNumber(cells, mark));
  const remarked = remarks.split('\n').filter((line) => /\bdb/i.test(line));
  const texts = [header?.[level], ...under.map(({ cells }) => cells[level]), remarked.join(' ')];
  return texts.find((text) => text && limitUnitIn(text)) ?? '';
}

function peakForDbi(points: readonly Point[], { peakGainDbi }: LimitSetting): number {
  const mostDb = greatest(points.map(([, levelDb]) => levelDb));
  if (mostDb > 0)
    throw new InputError(
      `Its unit, dBc, is relative to the peak, but it reaches ${mostDb} dB, which is above the peak. Give levels of 0 or less, or head the column dBi.`,
    );
  if (peakGainDbi !== undefined) return peakGainDbi;
  throw new InputError(
    'Its unit, dBc, is relative to the peak, and the pattern does not hold the main beam. Give the limit in dBi.',
  );
}

/** Its levels become dBi or dBW. A table that names no unit is of EIRP density if there is an input density to go with it. */
export function readLimitTable(file: SourceFile, setting: LimitSetting): Promise<Limit> {
  return withFileInErrors(file, 'limit', async () => {
    const rows = await rowsOfFile(file, countKnown);
    const columns = columnsOf(rows);
    const [heading, unitText] = [rows.header?.[columns[1]] ?? '', unitTextOf(rows, columns[1])];
    const unit = limitUnitIn(unitText);
    const given = pointsIn(rows, columns);
    const addedDb = unit?.kind === 'relative' ? peakForDbi(given, setting) : (unit?.addedDb ?? 0);
    const points = given.map(([offAxisDeg, levelDb]): Point => [offAxisDeg, levelDb + addedDb]);
    const isDensity = unit
      ? unit.kind === 'density'
      : DENSITY.test(heading) || (setting.hasDensity && !/gain/i.test(heading));
    const densityUnit = isDensity ? `dBW${bandwidthIn(unitText)}` : undefined;
    const scope = setting.isEverywhere ? 'all' : 'band';
    const converted = `Its levels are in ${unit?.symbol}, so ${trimmed(addedDb, 2)} dB${unit?.kind === 'relative' ? 'i, the pattern’s peak,' : ''} is added to each.${isDensity ? ` The input density is in ${densityUnit} too.` : ''}`;
    const noUnitWarning = `${quoted(file.name)} names no unit, so it is taken as ${isDensity ? 'an EIRP density in dBW' : 'a gain in dBi'}. Say which in its heading${mention('limit')}.`;
    return {
      title: file.name,
      densityUnit,
      rules: [{ scope, curve: curveThrough(points) }],
      notes: [
        `Limit: ${file.name}, in ${densityUnit ?? 'dBi'}, from φ = ${points[0]![0]}° to ${points.at(-1)![0]}°, joined by straight lines against log φ. It applies ${setting.isEverywhere ? 'in ' : ''}${SCOPE_TITLES[scope].toLowerCase()}.`,
        ...(addedDb === 0 ? [] : [converted]),
      ],
      doubts: [...rows.warnings, ...(unit ? [] : [noUnitWarning])],
    };
  });
}
