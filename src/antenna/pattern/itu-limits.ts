// The off-axis limits of ITU-R S.580-6, S.465-6 and S.524-9, and of Article 22 of the Radio Regulations.
import { trimmed } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { diameterInWavelengths } from '../aperture.ts';
import type { Limit, Rule } from './limit.ts';
import { curveOf, EPSILON_DEG, LOG_SLOPE, rowFor, type Band, type Piece, type Station } from './published.ts';

const S465_PIECES: Piece[] = [
  [48 - EPSILON_DEG, 32, LOG_SLOPE],
  [180, -10],
];
const S580_PIECES: Piece[] = [[20, 29, LOG_SLOPE], [26.3, -3.5], ...S465_PIECES];
const SECOND_HAND = 'Its figures are second-hand, from a transcription of the text.';
/** The least D/λ that S.580 covers. Below it, S.465 starts at a different angle. */
const MIN_LARGE_DISH = 50;

/** S.580 and S.465 start outside the main lobe, and so depend on D/λ. */
export function ituGainLimit(name: 's580' | 's465', { dishM, frequencyHz }: Station): Limit {
  const title = name === 's580' ? 'ITU-R S.580-6' : 'ITU-R S.465-6';
  const ratio = dishM && frequencyHz ? diameterInWavelengths(dishM, frequencyHz) : Infinity;
  const isSmall = ratio < MIN_LARGE_DISH;
  const fromDeg = isSmall && name === 's465' ? Math.max(2, 114 * ratio ** -1.09) : Math.max(1, 100 / ratio);
  const start = `from φ = ${trimmed(fromDeg, 2)}°${ratio < Infinity ? `, for D/λ = ${trimmed(ratio, 1)}` : ''}`;
  const doubts = [
    ratio === Infinity &&
      `${title} is applied from φ = 1°, as for a dish of 100 wavelengths or more. For a smaller one it starts farther out: give the diameter and the frequency${mention('dishM', 'frequencyHz')}.`,
    isSmall &&
      name === 's580' &&
      `${title} is for D/λ of 50 or more, and this dish has ${trimmed(ratio, 1)}. It is applied all the same.`,
  ].filter((doubt) => doubt !== false);
  const obstacles =
    isSmall && name === 's580' ? [`the limit is not for a dish of under ${MIN_LARGE_DISH} wavelengths`] : [];
  const [scope, pieces, note] =
    name === 's580'
      ? ([
          'band',
          S580_PIECES,
          `Limit: ${title}, within 3° of the arc, ${start}. ${SECOND_HAND} Its allowance for a share of the side-lobe peaks is not applied.`,
        ] as const)
      : ([
          'all',
          S465_PIECES,
          `Limit: the reference pattern of ${title}, in every direction, ${start}. ${SECOND_HAND}`,
        ] as const);
  return { title, rules: [{ scope, curve: curveOf(fromDeg, pieces) }], notes: [note], doubts, obstacles };
}

interface DensityRow {
  readonly bands: readonly Band[];
  readonly unit: string;
  readonly fromDeg: number;
  /** To 7°, to 9.2°, to 48°, and beyond. */
  readonly levelsDb: readonly [number, number, number, number];
  /** How much more is allowed outside the band. Undefined if there is no limit there. */
  readonly outsideDb?: number;
}

const KU_BANDS: Band[] = [
  [12.75, 13.25],
  [13.75, 14.5],
];
const PER_40_KHZ = 'dBW/40 kHz';
// prettier-ignore
const DENSITY_LIMITS: Record<'s524' | 'rr-22.26' | 'rr-22.32', [title: string, rows: DensityRow[]]> = {
  s524: ['ITU-R S.524-9', [
    { bands: [[5.725, 7.075]], unit: 'dBW/4 kHz', fromDeg: 2.5, levelsDb: [32, 11, 35, -7] },
    { bands: KU_BANDS, unit: PER_40_KHZ, fromDeg: 2.5, levelsDb: [39, 18, 42, 0], outsideDb: 3 },
    { bands: [[27.5, 30]], unit: PER_40_KHZ, fromDeg: 2, levelsDb: [19, -2, 22, -10], outsideDb: 3 },
  ]],
  'rr-22.26': ['Radio Regulations No. 22.26', [{ bands: KU_BANDS, unit: PER_40_KHZ, fromDeg: 3, levelsDb: [42, 21, 45, 3] }]],
  'rr-22.32': ['Radio Regulations No. 22.32', [{ bands: [[29.5, 30]], unit: PER_40_KHZ, fromDeg: 3, levelsDb: [28, 7, 31, -1] }]],
};

export function ituDensityLimit(name: keyof typeof DENSITY_LIMITS, station: Station): Limit {
  const [title, rows] = DENSITY_LIMITS[name];
  const { bands, unit, fromDeg, levelsDb, outsideDb } = rowFor(title, rows, station);
  const pieces: Piece[] = [
    [7, levelsDb[0], LOG_SLOPE],
    [9.2, levelsDb[1]],
    [48, levelsDb[2], LOG_SLOPE],
    [180, levelsDb[3]],
  ];
  const outside: Rule[] = outsideDb ? [{ scope: 'outside', curve: curveOf(fromDeg, pieces, outsideDb) }] : [];
  const where =
    name === 's524'
      ? `within 3° of the arc${outsideDb ? `, and ${outsideDb} dB higher elsewhere` : ''}. ${SECOND_HAND}`
      : 'in every direction. The edition of its figures is not confirmed.';
  return {
    title,
    densityUnit: unit,
    rules: [{ scope: name === 's524' ? 'band' : 'all', curve: curveOf(fromDeg, pieces) }, ...outside],
    notes: [
      `Limit: ${title} for ${bands.map((band) => band.join('–')).join(' and ')} GHz, from φ = ${fromDeg}°, ${where} No allowance in its notes is applied.`,
    ],
    doubts: [],
  };
}
