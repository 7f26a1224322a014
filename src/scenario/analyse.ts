import { loadAnalysis, type Input, type Kind } from '../analyses/registry.ts';
import type { Analysis } from '../engine/analysis.ts';
import { withFileColumns } from '../engine/file-columns.ts';
import { check } from '../engine/input/check.ts';
import type { Values } from '../engine/input/field.ts';
import { unknownKeyWarnings } from '../engine/input/unknown-keys.ts';
import { findMember, narrowed } from '../engine/members.ts';
import { distinctNotes, notesIn } from '../engine/notes.ts';
import type { Findings } from '../engine/result.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import { InputError, quoted } from '../geodesy/input-error.ts';
import { LEAST_TOLERANCE_M } from '../shapes/geometry.ts';
import { formatLength } from '../text/display.ts';
import { mention } from '../text/mentions.ts';
import { unknownOptionWarnings } from '../text/spelling.ts';
import type { Comparison } from './comparison.ts';
import { withReleasedNames, type ReleasedNames } from './released-names.ts';

export interface Options {
  /** A name that `getEarth` knows. `wgs84` when absent. */
  readonly earth?: string | undefined;
  /** A second Earth, to run on as well. */
  readonly compare?: string | undefined;
  /** How far drawn geometry may stray from the true curve. */
  readonly toleranceM?: number | undefined;
  /** Only to be looked at, as during a drag: its polygons may touch themselves. */
  readonly isDraft?: boolean | undefined;
  /** Answers for one member of the input's list: its name, a value in one of its columns, or `#3` for the third. */
  readonly select?: string | undefined;
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

const OPTION_KEYS = Object.keys({
  earth: 0,
  compare: 0,
  toleranceM: 0,
  isDraft: 0,
  select: 0,
  onProgress: 0,
} satisfies Record<keyof Options, 0>);

export type { Comparison };

export interface Result extends Findings, ReleasedNames {
  readonly kind: Kind;
  readonly earth: string;
  /** As checked, with its defaults filled in. */
  readonly input: unknown;
  readonly comparison?: Comparison | undefined;
  /** A scenario gives each of its results a name and a colour. */
  readonly name?: string | undefined;
  readonly colour?: string | undefined;
}

/** Kept, since even a repeated `import()` waits for a turn of the event loop, which a drag cannot spare. */
let comparing: typeof import('./comparison.ts') | undefined;

function requireDrawable(toleranceM: number | undefined): void {
  if (toleranceM === undefined || toleranceM >= LEAST_TOLERANCE_M) return;
  throw new InputError(
    `The tolerance ${formatLength(toleranceM)} is finer than seven decimals can hold. Give 0.05m or more.`,
  );
}

function selectedIn({ members }: Analysis, input: Values, select: string | undefined): Values {
  if (select === undefined) return input;
  if (!members)
    throw new InputError(
      `This analysis has no list to select ${quoted(select)} from. Leave that out${mention('select')}.`,
    );
  return narrowed(members, input, findMember(members, input, select));
}

/** Checks the input and runs one analysis. Bad input throws an `InputError`. */
export async function analyse<K extends Kind>(
  kind: K,
  given: Input<K>,
  options: Options = {},
): Promise<Result> {
  const { toleranceM, isDraft, onProgress } = options;
  requireDrawable(toleranceM);
  const analysis = await loadAnalysis(kind);
  const input = selectedIn(analysis, check(analysis.schema, given), options.select);
  const earths = [
    getEarth(options.earth),
    ...(options.compare === undefined ? [] : [getEarth(options.compare)]),
  ];

  const runs: Findings[] = [];
  for (const [pass, earth] of earths.entries()) {
    const report = onProgress && ((fraction: number): void => onProgress((pass + fraction) / earths.length));
    const findings = await analysis.run(input, { earth, toleranceM, isDraft, onProgress: report });
    for (const { properties } of findings.features) {
      properties.kind = kind;
      properties.earth = earth.name;
    }
    runs.push(findings);
  }
  const [first, second] = withFileColumns(runs, analysis.subject?.(input).properties).map(
    (findings, pass) => ({
      ...withReleasedNames(findings),
      earth: earths[pass]!.name,
    }),
  );
  const chosen = distinctNotes([...notesIn(analysis.schema, input), ...first!.notes]);
  const notes = chosen.filter(({ level }) => level !== 'doubt');
  const warnings = [
    ...unknownOptionWarnings(options, OPTION_KEYS),
    ...unknownKeyWarnings(analysis.schema, given),
    ...chosen.filter(({ level }) => level === 'doubt').map(({ text }) => text),
    ...first!.warnings,
  ];
  const result = { ...first!, warnings, notes, kind, input };
  if (!second) return result;

  const { compared } = (comparing ??= await import('./comparison.ts'));
  const said = new Set(warnings);
  return {
    ...result,
    ...compared(analysis, input, first!, second),
    warnings: [
      ...warnings,
      ...second.warnings.filter((each) => !said.has(each)).map((each) => `On ${second.earth}: ${each}`),
    ],
  };
}
