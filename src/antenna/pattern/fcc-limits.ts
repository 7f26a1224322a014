// The off-axis limits of 47 CFR 25.209 and 25.218, in the two planes of 25.103.
import { InputError } from '../../base/input-error.ts';
import { trimmed } from '../../text/display.ts';
import type { Limit, Rule } from './limit.ts';
import { curveOf, EPSILON_DEG, LOG_SLOPE, rowFor, type Band, type Piece, type Station } from './published.ts';

/** A row of 25.209(a), in dBi. */
interface FccRow {
  readonly tangent: readonly [fromDeg: number, pieces: Piece[]];
  readonly perpendicular: readonly [fromDeg: number, pieces: Piece[]];
}

const NEAR_BEAM: Piece[] = [
  [7, 29, LOG_SLOPE],
  [9.2, 8],
];
const OTHERS_FAR: Piece[] = [
  [48, 32, LOG_SLOPE],
  [180, -10],
];
const KU_FAR: Piece[] = [
  [19.1, 32, LOG_SLOPE],
  [180, 0],
];
const OTHERS: FccRow = {
  tangent: [1.5, [...NEAR_BEAM, ...OTHERS_FAR]],
  perpendicular: [3 + EPSILON_DEG, OTHERS_FAR],
};
const OTHERS_TO_85: FccRow = { ...OTHERS, perpendicular: [3 + EPSILON_DEG, [OTHERS_FAR[0]!, [85, -10]]] };
const KU: FccRow = { tangent: [1.5, [...NEAR_BEAM, ...KU_FAR]], perpendicular: [3 + EPSILON_DEG, KU_FAR] };
const KA: FccRow = {
  tangent: [2, KU.tangent[1]],
  perpendicular: [
    3.5 + EPSILON_DEG,
    [
      [7, 32, LOG_SLOPE],
      [9.2, 10.9],
      [19.1, 35, LOG_SLOPE],
      [180, 3],
    ],
  ],
};
const CROSS_POLAR: Piece[] = [[7, 19, LOG_SLOPE]];
const FCC_PLANES = 'in the plane tangent to the arc and the plane perpendicular to it.';
const FCC_ALLOWANCES =
  'The excesses that it allows over 10% of the angles, and in the spillover, are not applied.';

function fccRules({ tangent, perpendicular }: FccRow, addedDb = 0): Rule[] {
  return [
    { scope: 'tangent', curve: curveOf(...tangent, addedDb) },
    { scope: 'perpendicular', curve: curveOf(...perpendicular, addedDb) },
  ];
}

function crossPolarRow(row: FccRow, tangentDeg: number, perpendicularDeg: number): FccRow {
  const [fromTangentDeg, fromPerpendicularDeg] = row === KA ? [2, 2] : [tangentDeg, perpendicularDeg];
  return { tangent: [fromTangentDeg, CROSS_POLAR], perpendicular: [fromPerpendicularDeg, CROSS_POLAR] };
}

// prettier-ignore
const GAIN_ROWS: { bands: Band[]; row: FccRow; band: string; edition: string }[] = [
  { bands: [[14, 14.5]], row: KU, band: 'the Ku band', edition: '2018–19' },
  { bands: [[24.75, 25.25], [27.5, 30]], row: KA, band: 'the Ka band', edition: '2024' },
  { bands: [], row: OTHERS, band: 'bands other than 14–14.5 GHz and Ka', edition: '2018–19' },
];

export function fccGainLimit(station: Station): Limit {
  const { row, band, edition } = rowFor('FCC 25.209', GAIN_ROWS, station);
  const title = `FCC 47 CFR 25.209(${station.isCrossPolar ? 'b' : 'a'})`;
  return {
    title,
    rules: fccRules(station.isCrossPolar ? crossPolarRow(row, 1.8, 3) : row),
    notes: [`Limit: ${title} for ${band}, in the text of ${edition}, ${FCC_PLANES} ${FCC_ALLOWANCES}`],
    doubts: [],
  };
}

/** Each paragraph of 25.218 has the shape of a row of 25.209, shifted by a constant. */
type Paragraph = readonly [letter: string, row: FccRow, addedDb: number];

// prettier-ignore
const DENSITY_ROWS: { bands: Band[]; unit: string; analog?: Paragraph; digital: Paragraph }[] = [
  { bands: [[5.85, 6.725]], unit: 'dBW/4 kHz', analog: ['c', OTHERS, 0.5], digital: ['d', OTHERS, -2.7] },
  { bands: [[14, 14.5]], unit: 'dBW/4 kHz', analog: ['e', KU, -8], digital: ['f', KU, -14] },
  { bands: [[13.75, 14]], unit: 'dBW/4 kHz', analog: ['g', OTHERS, -8], digital: ['h', OTHERS_TO_85, -14] },
  { bands: [[28.35, 28.6], [29.25, 30]], unit: 'dBW/MHz', digital: ['i', KA, 3.5] },
];

/** 25.218(c)(2) starts at 3°, where 25.209 starts over it. The other paragraphs are taken alike, which is the stricter reading. */
function includingStart({ tangent, perpendicular: [overDeg, pieces] }: FccRow): FccRow {
  return { tangent, perpendicular: [overDeg - 2 * EPSILON_DEG, pieces] };
}

export function fccDensityLimit(station: Station): Limit {
  const { unit, analog, digital } = rowFor('FCC 25.218', DENSITY_ROWS, station);
  const paragraph = station.isAnalog ? analog : digital;
  if (!paragraph)
    throw new InputError(
      'FCC 25.218 has no limit for an analog carrier in the Ka band. Judge a digital one.',
      { fields: ['isAnalog'] },
    );
  const [letter, row, addedDb] = paragraph;
  const title = `FCC 47 CFR 25.218(${letter})`;
  const carrier = `${station.isAnalog ? 'an analog' : 'a digital'} carrier${station.isCrossPolar ? ', cross-polar' : ''}`;
  const start = `The perpendicular plane is taken to include ${trimmed(row.perpendicular[0], 1)}° itself, as paragraph (c)(2) includes 3°. The text of (${letter}) was not read on that point.`;
  return {
    title,
    densityUnit: unit,
    rules: fccRules(station.isCrossPolar ? crossPolarRow(row, 1.5, 1.5) : includingStart(row), addedDb),
    notes: [
      `Limit: ${title} for ${carrier}, in the text of 2018–19, ${FCC_PLANES} ${FCC_ALLOWANCES}`,
      ...(letter === 'c' || station.isCrossPolar ? [] : [start]),
    ],
    doubts: [],
  };
}
