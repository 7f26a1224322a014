// The fields of a pattern check, which the shadow and the envelope share. None is needed without a pattern.
import * as z from 'zod';
import {
  GAIN_SCALE_TITLES,
  LIMIT_TITLES,
  PATTERN_TITLES,
  POLARISATION_TITLES,
} from '../../../antenna/pattern/names.ts';
import { choice, measured } from '../../../engine/input/builders.ts';
import { attachment, dish, frequency } from '../../../engine/input/common.ts';
import { declared, fieldOf, type Declaration } from '../../../engine/input/field.ts';
import type { Loaded } from '../../../engine/loaded.ts';
import type { SourceFile } from '../../../files/source-file.ts';
import { NOTATIONS } from '../../../text/notations.ts';

const GROUP = 'Pattern check:';
const OF_CHECK = { group: GROUP, needs: 'pattern' } as const;

/** One of some names, or a file. */
function nameOrFile<Name extends string>(
  choices: Readonly<Record<Name, string>>,
  declaration: Declaration & { readonly flag: string },
): z.ZodOptional<z.ZodType<Name | SourceFile, Name | SourceFile>> {
  const file = attachment(declaration);
  const schema = z.custom<Name | SourceFile>(
    (value) => (typeof value === 'string' ? Object.hasOwn(choices, value) : file.safeParse(value).success),
    `Give the ${declaration.flag} as a file’s name and bytes, or as one of ${Object.keys(choices).join(', ')}.`,
  );
  return declared(schema, { ...fieldOf(file)!, choices }).optional();
}

/** Unlike a `toggle` it has no default, so that checking adds no key to an input that has no pattern. */
function option(declaration: Declaration): z.ZodOptional<z.ZodBoolean> {
  return declared(z.boolean(), { ...declaration, ...OF_CHECK }).optional();
}

export const patternFields = {
  pattern: nameOrFile(PATTERN_TITLES, {
    label: 'Antenna pattern',
    flag: 'pattern',
    group: GROUP,
    help: 'a .cut, .msi or .adf, from CST or HFSS, a table of offAxisDeg, planeDeg and gainDbi, or made-up-ellipse',
    explanation:
      'A GRASP .cut, a Planet .msi, a TIA-804 .adf, an export of CST or HFSS, or a table of cuts or of a full grid, to judge against an off-axis limit.',
  }),
  limit: nameOrFile(LIMIT_TITLES, {
    label: 'Limit',
    flag: 'limit',
    help: `${Object.keys(LIMIT_TITLES).join(', ')}, or a table of offAxisDeg and limitDbi (default: s580)`,
    explanation:
      'A published limit applies in the directions that its text gives. Your own is a table of offAxisDeg and limitDbi.',
    ...OF_CHECK,
  }),
  dishM: declared(dish, {
    ...fieldOf(dish)!,
    help: 'the diameter, which sets where s580 and s465 start',
    ...OF_CHECK,
  }).optional(),
  frequencyHz: declared(frequency, {
    ...fieldOf(frequency)!,
    help: 'the one transmitted',
    ...OF_CHECK,
  }).optional(),
  densityDbw: measured({
    label: 'Input density',
    measure: 'decibels',
    range: [-200, 200],
    flag: 'density',
    help: 'at the antenna’s input, in dBW per the limit’s own bandwidth, such as 40 kHz',
    explanation:
      'The power density at the antenna’s input, in dBW per the limit’s own bandwidth. The highest that complies is given in that unit too.',
    ...OF_CHECK,
  }).optional(),
  gains: choice(GAIN_SCALE_TITLES, {
    label: 'Gains in the file',
    flag: 'gains',
    help: 'for a file that does not say',
    ...OF_CHECK,
  }).optional(),
  peakGainDbi: measured({
    label: 'Peak gain, in dBi',
    measure: 'decibels',
    range: [-50, 100],
    flag: 'peak-gain',
    help: 'in dBi, for relative gains',
    ...OF_CHECK,
  }).optional(),
  polarisation: choice(POLARISATION_TITLES, {
    label: 'Polarisation',
    flag: 'polarisation',
    help: 'of a file that has several',
    ...OF_CHECK,
  }).optional(),
  patternSet: declared(z.int().min(1).max(10_000), {
    label: 'Set of cuts',
    notation: NOTATIONS.number,
    range: [1, 10_000],
    flag: 'pattern-set',
    help: 'which frequency of a file, from 1',
    explanation: 'A file may repeat its cuts for each frequency. Give 1 for the first.',
    whenAbsent: 'the worst of all',
    ...OF_CHECK,
  }).optional(),
  isSymmetric: option({ label: 'The pattern is the same in every plane', flag: 'symmetric' }),
  isAnalog: option({
    label: 'The carrier is analog',
    flag: 'analog',
    help: 'fcc-25.218: the carrier is analog',
  }),
  isEverywhere: option({
    label: 'My limit applies in every direction',
    flag: 'everywhere',
    help: 'your own limit applies in every direction, not only near the arc',
  }),
  cutDeg: measured({
    label: 'Cut to plot, α',
    measure: 'angle',
    range: [-360, 360],
    flag: 'cut',
    help: 'the α of the cut to plot and tabulate',
    whenAbsent: 'the worst',
    ...OF_CHECK,
  }).optional(),
};

export type PatternInput = z.output<z.ZodObject<typeof patternFields>>;

/** A new pattern, with the options that described the previous file cleared. */
export function withPattern(pattern: PatternInput['pattern']): PatternInput {
  const cleared = {
    gains: undefined,
    peakGainDbi: undefined,
    polarisation: undefined,
    patternSet: undefined,
  };
  return { pattern, ...cleared, isSymmetric: undefined };
}

/** A new limit, with the old one's settings cleared, since the new one may use another unit. */
export function withLimit(limit: PatternInput['limit']): PatternInput {
  return { limit, densityDbw: undefined, isAnalog: undefined, isEverywhere: undefined };
}

export function takePattern(loaded: Loaded): PatternInput | undefined {
  if (loaded.type !== 'attachment') return undefined;
  if (loaded.format === 'limit') return withLimit(loaded.file);
  return loaded.format === 'pattern' ? withPattern(loaded.file) : undefined;
}
