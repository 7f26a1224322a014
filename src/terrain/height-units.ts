import { lengthUnitNamed, METRES_PER } from '../geodesy/lengths.ts';

export interface HeightUnit {
  readonly name: string;
  /** Negative for depths. */
  readonly metres: number;
}

const METRE: HeightUnit = { name: 'metres', metres: 1 };
const FOOT: HeightUnit = { name: 'feet', metres: METRES_PER.ft };
const SURVEY_FOOT: HeightUnit = { name: 'US survey feet', metres: 1200 / 3937 };
const BRITISH_FOOT: HeightUnit = { name: 'British feet', metres: 0.3048007491 };
const FATHOM: HeightUnit = { name: 'fathoms', metres: 6 * METRES_PER.ft };
const KILOMETRE: HeightUnit = { name: 'kilometres', metres: METRES_PER.km };
const DECIMETRE: HeightUnit = { name: 'decimetres', metres: 0.1 };
const CENTIMETRE: HeightUnit = { name: 'centimetres', metres: 0.01 };
const MILLIMETRE: HeightUnit = { name: 'millimetres', metres: 0.001 };

/** By EPSG's codes for units. */
export const CODED_UNITS: Readonly<Record<number, HeightUnit>> = {
  1025: MILLIMETRE,
  1033: CENTIMETRE,
  9001: METRE,
  9002: FOOT,
  9003: SURVEY_FOOT,
  9014: FATHOM,
  9036: KILOMETRE,
  9095: BRITISH_FOOT,
};

const SPELLINGS: readonly [RegExp, HeightUnit][] = [
  [/^(us|survey).*(ft|f[eo]{2}t)$|^(ft|f[eo]{2}t).?(us|survey)/, SURVEY_FOOT],
  [/^(int[a-z.]* ?)?(ft|f[eo]{2}t)/, FOOT],
  [/^(dm|decimet(er|re)s?)$/, DECIMETRE],
  [/^(cm|centimet(er|re)s?)$/, CENTIMETRE],
  [/^(mm|millimet(er|re)s?)$/, MILLIMETRE],
  [/^fathoms?$/, FATHOM],
  [/^(m|met(er|re)s?)\b/, METRE],
];

export function heightUnitNamed(text: string): HeightUnit | undefined {
  const name = text.trim().toLowerCase();
  return lengthUnitNamed(name) === 'km' ? KILOMETRE : SPELLINGS.find(([pattern]) => pattern.test(name))?.[1];
}

export function asDepth({ name, metres }: HeightUnit): HeightUnit {
  return { name: `${name} of depth`, metres: -metres };
}

// EPSG's vertical systems, other than those that count metres upwards.
const IN_FEET = [5614, 6130, 6131, 6132, 8050, 8051, 8228, 8897];
const IN_SURVEY_FEET = [5702, 6358, 6359, 6360, 8052, 8053];
const IN_BRITISH_FEET = 5754;
const DEPTHS = [
  5336, 5612, 5614, 5706, 5715, 5734, 5739, 5789, 5831, 5861, 5862, 5863, 5864, 5865, 5866, 5867, 5873, 6357,
  6358, 6359, 7976, 8051, 8053, 8358, 8378, 8897, 9287, 9288, 9672,
];

export function verticalSystem(code: number): { unit: HeightUnit; isDepth: boolean } {
  const isDepth = DEPTHS.includes(code);
  if (IN_FEET.includes(code)) return { unit: FOOT, isDepth };
  if (IN_SURVEY_FEET.includes(code)) return { unit: SURVEY_FOOT, isDepth };
  return { unit: code === IN_BRITISH_FEET ? BRITISH_FOOT : METRE, isDepth };
}

export function heightUnitOfSize(metres: number): HeightUnit {
  const known = Object.values(CODED_UNITS).find((unit) => Math.abs(unit.metres / metres - 1) < 1e-8);
  return known ?? { name: `units of ${metres} m`, metres };
}
