// The user's own limit: a table of off-axis angles and levels.
import type { SourceFile } from '../../files/source-file.ts';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import { firstIndexWhere } from '../../geodesy/numeric.ts';
import { mention } from '../../text/mentions.ts';
import { angleRoleOf, degreesPerUnit } from './headings.ts';
import { SCOPE_TITLES, type Curve, type Limit } from './limit.ts';
import { aboutFile, hasNoNumber, requiredNumber, rowsOfFile, rowsOfText, type Rows } from './rows.ts';

type Point = readonly [offAxisDeg: number, levelDb: number];

const LEVEL = /limit|mask|envelope|max|eirp|density|gain|level|db/i;
const DENSITY = /eirp|e\.i\.r\.p|density|dbw|dbm/i;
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

function densityUnitIn(heading: string): string {
  const [, reference = 'W', width = '', hertz] =
    /db([wm])\W*(?:per)?\W*(\d*)\W*([km]?hz)?/i.exec(heading.replaceAll('_', ' ')) ?? [];
  const power = /m/i.test(reference) ? 'dBm' : 'dBW';
  return hertz
    ? `${power}/${width && `${width} `}${{ k: 'kHz', m: 'MHz' }[hertz[0]!.toLowerCase()] ?? 'Hz'}`
    : power;
}

/** A table that names no unit is of EIRP density if there is an input density to go with it. */
export async function readLimitTable(
  file: SourceFile,
  isEverywhere: boolean,
  hasDensity: boolean,
): Promise<Limit> {
  const { rows, heading, points } = await aboutFile(file, 'limit', async () => {
    const read = await rowsOfFile(file, countKnown);
    const columns = columnsOf(read);
    return { rows: read, heading: read.header?.[columns[1]] ?? '', points: pointsIn(read, columns) };
  });
  const isGain = /dbi|gain/i.test(heading) && !DENSITY.test(heading);
  const densityUnit = DENSITY.test(heading) || (hasDensity && !isGain) ? densityUnitIn(heading) : undefined;
  const scope = isEverywhere ? 'all' : 'band';
  const noUnitWarning = `${quoted(file.name)} names no unit, so it is taken as ${densityUnit ? 'an EIRP density' : 'a gain in dBi'}. Say which in its heading${mention('limit')}.`;
  return {
    title: file.name,
    densityUnit,
    rules: [{ scope, curve: curveThrough(points) }],
    notes: [
      `Limit: ${file.name}, in ${densityUnit ?? 'dBi'}, from φ = ${points[0]![0]}° to ${points.at(-1)![0]}°, joined by straight lines against log φ. It applies ${isEverywhere ? 'in ' : ''}${SCOPE_TITLES[scope].toLowerCase()}.`,
    ],
    doubts: [...rows.warnings, ...(isGain || DENSITY.test(heading) ? [] : [noUnitWarning])],
  };
}
