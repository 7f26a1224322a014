// A pattern as a table with a header: a row for each direction, or a column for each cut.
import { InputError, quoted } from '../../base/input-error.ts';
import { counted } from '../../text/display.ts';
import {
  angleRoleOf,
  degreesPerUnit,
  gainUnitIn,
  namesCut,
  namesGain,
  namesLimit,
  namesOther,
  planeNamed,
  polarisationNamed,
  type AngleRole,
} from './headings.ts';
import { POLARISATION_TITLES, type Polarisation } from './names.ts';
import { gainIn, hasNoNumber, numberIn, requiredNumber, type Rows } from './rows.ts';
import { DIPOLE_DBI, Samples, type Reading, type ReadOptions } from './samples.ts';

export const HEADER_ADVICE = 'Head its columns offAxisDeg, planeDeg and gainDbi.';
export const UNNAMED_POLARISATION = 'Polarisation: the table’s only one, which it does not name.';

const NUMBER = /^\s*[-+−]?[\d.,]+\s*$/;

/** Columns by their index. */
interface Layout {
  readonly angle: number;
  /** Gives α for each row. */
  readonly plane: number | undefined;
  /** Set only when `angle` is a column of azimuths. */
  readonly elevation: number | undefined;
  /** The α of a table of one cut. */
  readonly lonePlaneDeg: number;
  readonly gains: readonly number[];
}

/**
 * Undefined unless there is an angle and a gain. A column headed φ is the plane if there is also a θ, and otherwise
 * the off-axis angle.
 */
export function layoutOf(header: readonly string[]): Layout | undefined {
  const roles = header.map(angleRoleOf);
  const find = (wanted: AngleRole[], taken?: number): number | undefined =>
    wanted
      .map((role) => roles.findIndex((each, index) => each === role && index !== taken))
      .find((index) => index >= 0);
  const angle = find(['off-axis', 'phi', 'az', 'el']);
  if (angle === undefined) return undefined;
  const columns = [...header.keys()].filter((index) => index !== angle);
  const hasGain = columns.some((index) => !roles[index] && namesGain(header[index]!));
  const elevation = roles[angle] === 'az' ? find(['el']) : undefined;
  const plane = find(hasGain ? ['plane', 'phi', 'az'] : ['plane', 'phi'], angle);
  const gains = columns.filter(
    (index) =>
      index !== plane &&
      index !== elevation &&
      (namesGain(header[index]!) || (plane === undefined && namesCut(header[index]!))),
  );
  return gains.length > 0
    ? { angle, plane, elevation, gains, lonePlaneDeg: roles[angle] === 'el' ? 90 : 0 }
    : undefined;
}

function listed(header: readonly string[], columns: readonly number[]): string {
  const names = columns.slice(0, 4).map((index) => quoted(header[index]));
  return names.join(', ') + (columns.length > names.length ? ' and others' : '');
}

/** The columns of the wanted polarisation. By default the total, else the co-polar, else those that name none. */
function polarised(
  header: readonly string[],
  gains: readonly number[],
  wanted: Polarisation | undefined,
): { columns: number[]; note: string } {
  for (const polarisation of wanted ? [wanted, undefined] : (['total', 'co', undefined] as const)) {
    const columns = gains.filter((index) => polarisationNamed(header[index]!) === polarisation);
    if (columns.length === 0) continue;
    const title = POLARISATION_TITLES[polarisation ?? wanted ?? 'total'].toLowerCase();
    const note = polarisation
      ? `Polarisation: ${title}, from ${listed(header, columns)}.`
      : wanted
        ? `Polarisation: the table’s, taken as ${title}.`
        : UNNAMED_POLARISATION;
    return { columns, note };
  }
  throw new InputError(`Its gains are ${listed(header, gains)}. Choose a polarisation that it has.`, {
    fields: ['polarisation'],
  });
}

function axesNote(
  header: readonly string[],
  { angle, plane, elevation }: Layout,
  planesDeg: readonly number[],
): string {
  const name = quoted(header[angle]);
  if (plane !== undefined)
    return `Axes: ${name} is φ, and ${quoted(header[plane])} is α, from the Az-axis, on the left, towards the El-axis.`;
  if (elevation !== undefined)
    return 'Axes: azimuth is positive towards α = 0°, on the left, and elevation towards α = 90°.';
  const planes = [...new Set(planesDeg)].slice(0, 8).map((planeDeg) => `${planeDeg}°`);
  return `Axes: ${name} is φ, positive towards α = ${planes.join(', ')}. α runs from the Az-axis, on the left, towards the El-axis.`;
}

/** Gives a row's φ, which may be negative, and its α if the row says. */
function directionReader(
  { header = [], mark }: Rows,
  { angle, plane, elevation }: Layout,
): (cells: readonly string[]) => [number, number | undefined] {
  const [perAngle, perSecond] = [angle, plane ?? elevation ?? angle].map((index) =>
    degreesPerUnit(header[index]!),
  ) as [number, number];
  return (cells) => {
    const angleDeg = perAngle * requiredNumber(cells[angle], mark, 'angle');
    if (plane !== undefined) {
      const cell = cells[plane] ?? '';
      const isNamed = /^\s*[a-z]/i.test(cell);
      return [
        angleDeg,
        (isNamed ? planeNamed(cell) : undefined) ?? perSecond * requiredNumber(cell, mark, 'plane'),
      ];
    }
    if (elevation === undefined) return [angleDeg, undefined];
    const elevationDeg = perSecond * requiredNumber(cells[elevation], mark, 'elevation');
    if (angleDeg === 0 || elevationDeg === 0) return [angleDeg + elevationDeg, elevationDeg === 0 ? 0 : 90];
    throw new InputError(
      `Ranges differ in how they combine an azimuth with an elevation, so only the two main cuts can be read that way. ${HEADER_ADVICE}`,
    );
  };
}

/** A cut that is left out could be the one that fails, so every column of numbers that is not judged is named. */
function unreadColumns({ header = [], top }: Rows, layout: Layout): { notes: string[]; doubts: string[] } {
  const read = [layout.angle, layout.plane, layout.elevation, ...layout.gains];
  const unread = [...header.keys()].filter(
    (index) => !read.includes(index) && top.some(({ cells }) => NUMBER.test(cells[index] ?? '')),
  );
  const limits = unread.filter((index) => namesLimit(header[index]!));
  const unknown = unread.filter((index) => !namesOther(header[index]!));
  return {
    notes:
      limits.length > 0 ? [`Taken for a limit, and not judged as a cut: ${listed(header, limits)}.`] : [],
    doubts:
      unknown.length > 0
        ? [
            `The heading names no gain or cut, so nothing is judged of ${listed(header, unknown)}. Head a cut as in "phi=45 (dBi)".`,
          ]
        : [],
  };
}

export function tableDoubts(rows: Rows, samples: Samples, blanks: number): string[] {
  return [
    ...rows.warnings,
    ...(blanks > 0 ? [`The table leaves out ${counted(blanks, 'gain')}.`] : []),
    ...(samples.conflicts > 0
      ? [
          `The table has another gain for the same direction ${counted(samples.conflicts, 'time')}, as for several frequencies. The greatest is judged.`,
        ]
      : []),
  ];
}

export function readHeadedTable(rows: Rows, layout: Layout, { polarisation }: ReadOptions): Reading {
  const { header = [], mark } = rows;
  const { columns, note } = polarised(header, layout.gains, polarisation);
  const remarked = gainUnitIn(rows.remarks);
  const gains = columns.map((index) => {
    const own = gainUnitIn(header[index]!);
    if (own.isLinear) throw new InputError(`${quoted(header[index])} is not in decibels. Give gains in dBi.`);
    const { scale, isOverDipole } = own.scale ? own : remarked;
    const planeDeg = planeNamed(header[index]!) ?? layout.lonePlaneDeg;
    return { index, scale, planeDeg, sign: own.isLoss ? -1 : 1, addedDb: isOverDipole ? DIPOLE_DBI : 0 };
  });
  if (new Set(gains.map(({ scale }) => scale)).size > 1)
    throw new InputError(`${listed(header, columns)} are not all absolute, nor all relative. Keep one kind.`);
  const directionIn = directionReader(rows, layout);
  const samples = new Samples();
  let blanks = 0;
  rows.each((cells) => {
    if (numberIn(cells[layout.angle], mark) === undefined && hasNoNumber(cells, mark)) return;
    const [angleDeg, rowPlaneDeg] = directionIn(cells);
    for (const { index, planeDeg, sign, addedDb } of gains) {
      const gainDb = gainIn(cells[index], mark);
      if (gainDb === undefined) blanks++;
      else samples.add(angleDeg, rowPlaneDeg ?? planeDeg, sign * gainDb + addedDb);
    }
  });
  const unread = unreadColumns(rows, layout);
  return {
    rings: samples.rings(),
    scale: gains[0]!.scale,
    notes: [
      note,
      axesNote(
        header,
        layout,
        gains.map(({ planeDeg }) => planeDeg),
      ),
      ...unread.notes,
    ],
    doubts: [...tableDoubts(rows, samples, blanks), ...unread.doubts],
  };
}
