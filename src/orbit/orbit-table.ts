// A table of orbits, one satellite to a row, as a filing gives them.
import { InputError, quoted } from '../base/input-error.ts';
import { decodeText } from '../files/encoding.ts';
import { isZip, type SourceFile } from '../files/source-file.ts';
import { cellLengthM, cellNumber, decimalMarkOf, type DecimalMark } from '../files/table/cells.ts';
import { columnName } from '../files/table/columns.ts';
import { describeProblem, readRows } from '../files/table/problem.ts';
import { readTable, type Table } from '../files/table/reader.ts';
import { DEGREES_PER_RADIAN } from '../geodesy/angles.ts';
import { counted, formatNumber } from '../text/display.ts';
import { perigeeHeightM, usedEccentricity, type Orbit } from './kepler.ts';
import { MAX_SATELLITES } from './orbiter.ts';

export interface OrbitTable {
  readonly orbits: readonly Orbit[];
  readonly warnings: string[];
}

/**
 * Headings for right ascension and mean anomaly are left out on purpose: they would be misread as the longitude of
 * the node and the true anomaly.
 */
const HEADINGS = {
  semiMajorKm: /^(semimajor(axis)?|sma|a)$/,
  eccentricity: /^(eccentricity|ecc|e)$/,
  inclinationDeg: /^(inclination|incl?|i)$/,
  nodeLonDeg: /^((ascending)?nodelon|lon(of)?(the)?asc(ending)?(node)?|lan)$/,
  perigeeDeg: /^((arg(ument)?(of)?)?perigee(arg(ument)?)?|argp|aop)$/,
  anomalyDeg: /^(true)?anomaly$/,
  name: /^(sat)?name$|^sat$/,
  plane: /^(plane|orb(it)?id)$/,
};
type Key = keyof typeof HEADINGS;
type Columns = Partial<Record<Key, number>>;

const NEEDED = (Object.keys(HEADINGS) as Key[]).slice(0, 6);
const [LOWEST_PERIGEE_M, GREATEST_AXIS_M] = [80_000, 2e8];
const MAX_LISTED = 3;

function keyOf(heading: string): Key | undefined {
  const { key, unit } = columnName(heading);
  // A "perigee" column with a unit of length is a height, not the argument of perigee.
  if (key === 'perigee' && unit && unit !== 'deg' && unit !== 'rad') return undefined;
  return (Object.keys(HEADINGS) as Key[]).find((each) => HEADINGS[each].test(key));
}

function knownIn(cells: readonly string[]): number {
  return cells.filter(keyOf).length;
}

export function looksLikeOrbits(head: string): boolean {
  return /semi.?major/i.test(head) && /anomaly/i.test(head) && !/MEAN_MOTION/.test(head);
}

function columnsOf(header: readonly string[], name: string): Columns {
  const columns: Columns = {};
  for (const [index, heading] of header.entries()) {
    const key = keyOf(heading);
    if (key && columns[key] !== undefined)
      throw new InputError(
        `${quoted(name)} has two columns for ${key}: ${quoted(header[columns[key]])} and ${quoted(heading)}. Remove one.`,
      );
    if (key) columns[key] = index;
  }
  const missing = NEEDED.filter((key) => columns[key] === undefined);
  if (missing.length === 0) return columns;
  throw new InputError(
    `${quoted(name)} has no column for ${missing.join(', ')}. Give a table with the headings ${NEEDED.join(', ')}: the node as a longitude and the true anomaly, at time 0.`,
  );
}

function orbitReader(
  header: readonly string[],
  columns: Columns,
  mark: DecimalMark,
): (cells: readonly string[]) => Orbit {
  const units = header.map((heading) => columnName(heading).unit);
  return (cells) => {
    const textOf = (key: Key): string => cells[columns[key] ?? -1]?.trim() ?? '';
    function numberOf(key: Key, least: number, most: number): number {
      const perUnit = units[columns[key]!] === 'rad' ? DEGREES_PER_RADIAN : 1;
      const value = (cellNumber(textOf(key).replace(/\s*°$/, ''), mark) ?? NaN) * perUnit;
      if (value >= least && value <= most) return value;
      throw new InputError(
        `its ${key} is ${textOf(key) ? quoted(textOf(key)) : 'empty'}. Give a number from ${least} to ${most}.`,
      );
    }
    const axisUnit = units[columns.semiMajorKm!];
    const orbit = {
      name: textOf('name'),
      plane: textOf('plane') ? numberOf('plane', 1, MAX_SATELLITES) : undefined,
      semiMajorM: cellLengthM(
        textOf('semiMajorKm'),
        axisUnit === 'deg' || axisUnit === 'rad' ? 'km' : (axisUnit ?? 'km'),
        mark,
      ),
      eccentricity: numberOf('eccentricity', 0, 0.99),
      inclinationDeg: numberOf('inclinationDeg', 0, 180),
      nodeLonDeg: numberOf('nodeLonDeg', -720, 720),
      perigeeDeg: numberOf('perigeeDeg', -720, 720),
      anomalyDeg: numberOf('anomalyDeg', -720, 720),
    };
    if (perigeeHeightM(orbit) >= LOWEST_PERIGEE_M && orbit.semiMajorM <= GREATEST_AXIS_M) return orbit;
    throw new InputError(
      `its semi-major axis ${quoted(textOf('semiMajorKm'))} puts its perigee at a height of ${formatNumber(perigeeHeightM(orbit) / 1000)} km. Give the axis from the Earth’s centre, in km, up to 200,000.`,
    );
  };
}

async function tableIn(file: SourceFile): Promise<{ table: Table; warnings: string[] }> {
  if (isZip(file.bytes)) return (await import('../files/table/xlsx.ts')).readXlsx(file, knownIn);
  const { text, warnings } = decodeText(file);
  return { table: readTable(text, knownIn), warnings };
}

function roundingWarnings(orbits: readonly Orbit[]): string[] {
  const rounded = orbits.filter((orbit) => usedEccentricity(orbit) !== orbit.eccentricity);
  return rounded.length > 0
    ? [
        `As ITU-R S.1503-4 asks, an eccentricity under 0.01 is taken as 0. That changes ${counted(rounded.length, 'orbit')}.`,
      ]
    : [];
}

/** A bad row is refused rather than left out, since a missing satellite would understate the interference. */
export async function readOrbits(file: SourceFile): Promise<OrbitTable> {
  const { table, warnings } = await tableIn(file);
  const { header = [], rows } = table;
  const columns = columnsOf(header, file.name);
  if (rows.length === 0 || rows.length > MAX_SATELLITES)
    throw new InputError(`${quoted(file.name)} has ${counted(rows.length, 'orbit')}. Give 1 to 100,000.`);
  const { items, problems } = readRows(rows, orbitReader(header, columns, decimalMarkOf(rows)));
  const orbits = items.map((orbit, index) => ({ ...orbit, name: orbit.name || `Satellite ${index + 1}` }));
  if (problems.length === 0) return { orbits, warnings: [...warnings, ...roundingWarnings(orbits)] };
  const listed = problems.slice(0, MAX_LISTED).map(describeProblem).join(' ');
  throw new InputError(
    `${quoted(file.name)} has ${counted(problems.length, 'row')} that cannot be used. ${listed}`,
  );
}
