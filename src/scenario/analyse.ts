import { loadAnalysis, type Input, type Kind } from '../analyses/registry.ts';
import { InputError, quoted } from '../base/input-error.ts';
import type { Analysis } from '../engine/analysis.ts';
import { requireComparableRows } from '../engine/compared-rows.ts';
import { withFileColumns } from '../engine/file-columns.ts';
import type { Values } from '../engine/input/field.ts';
import { checkUnvouched, isVouched, recheck } from '../engine/input/recheck.ts';
import { unknownKeyWarnings } from '../engine/input/unknown-keys.ts';
import { findMember, inputOfMember } from '../engine/members.ts';
import { distinctNotes, notesIn } from '../engine/notes.ts';
import type { Threads } from '../engine/pool.ts';
import type { Findings } from '../engine/result.ts';
import { describePartial, withoutVerdicts } from '../engine/verdicts.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import type { Earth } from '../geodesy/earth.ts';
import { MIN_TOLERANCE_M } from '../shapes/geometry.ts';
import { formatLength, type Units } from '../text/display.ts';
import { unknownOptionWarnings } from '../text/spelling.ts';
import type { Comparison, OnEarth } from './comparison.ts';
import { dropFailingRecords, runFiltered, type Filtering, type Inputs } from './filtered.ts';
import { findGeoJsonFields, type GeoJsonInput } from './geojson-input.ts';
import { withReleasedNames, type ReleasedNames } from './released-names.ts';
import type { LayerStyle } from './style.ts';
import { withValues, type Analysed } from './typed-result.ts';

export interface Options<EarthOrName extends string | Earth = string> {
  /** An Earth, or a name that `getEarth` knows. `wgs84` when absent. */
  readonly earth?: EarthOrName | undefined;
  /** A second Earth, to run on as well. */
  readonly compare?: EarthOrName | undefined;
  /** How far drawn geometry may stray from the true curve. */
  readonly toleranceM?: number | undefined;
  /** A quick preview, as during a drag. Its polygons may touch themselves. */
  readonly isDraft?: boolean | undefined;
  /** Only the figures and tables are wanted, so a long list may be given no features. A filter or a comparison overrides it. */
  readonly isTabular?: boolean | undefined;
  /** You will not change the result, so features that are alike may share one geometry. */
  readonly isReadOnly?: boolean | undefined;
  /** Answers for one member of the input's list: its name, a value in one of its columns, or `#3` for the third. */
  readonly select?: string | undefined;
  /** Keeps only what passes, as in `band = Ku, elevationDeg > 10`. */
  readonly where?: string | undefined;
  /** The input for the second Earth, where that comes from a result on that Earth. */
  readonly comparedInput?: Input | undefined;
  readonly onProgress?: ((fraction: number) => void) | undefined;
  /** Takes what a long run has found so far, a few times a second. */
  readonly onPartial?: ((result: Result) => void) | undefined;
  /** Threads that a long run may share its work among. The result is the same without them. */
  readonly threads?: Threads | undefined;
  /** Stops a long run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

const OPTION_KEYS = Object.keys({
  earth: 0,
  compare: 0,
  toleranceM: 0,
  isDraft: 0,
  isTabular: 0,
  isReadOnly: 0,
  select: 0,
  where: 0,
  comparedInput: 0,
  onProgress: 0,
  onPartial: 0,
  threads: 0,
  signal: 0,
} satisfies Record<keyof Options, 0>);

export type { Comparison };

export interface Result extends Findings, ReleasedNames {
  readonly kind: Kind;
  readonly earth: string;
  /** As checked, with its defaults filled in. */
  readonly input: unknown;
  readonly comparison?: Comparison | undefined;
  /** Present if it was drawn to a tolerance other than the default. */
  readonly toleranceM?: number | undefined;
  /** Present if it holds only what passed a filter. */
  readonly filter?: Filtering | undefined;
  /** A scenario gives each of its results a name, a colour and a style, and the units of the style's legend. */
  readonly name?: string | undefined;
  readonly colour?: string | undefined;
  readonly style?: LayerStyle | undefined;
  readonly units?: Units | undefined;
}

/** Kept, since even a repeated `import()` waits for a turn of the event loop, which would make dragging lag. */
let comparisonModule: typeof import('./comparison.ts') | undefined;

function requireDrawable(toleranceM: number | undefined): void {
  if (toleranceM === undefined || toleranceM >= MIN_TOLERANCE_M) return;
  throw new InputError(
    `The tolerance ${formatLength(toleranceM)} is finer than seven decimals can hold. Give 0.05m or more.`,
  );
}

function selectedIn({ members }: Analysis, input: Values, select: string | undefined): Values {
  if (select === undefined) return input;
  if (!members)
    throw new InputError(`This analysis has no list to select ${quoted(select)} from. Leave that out.`, {
      fields: ['select'],
    });
  return inputOfMember(members, input, findMember(members, input, select));
}

/** A checked input, and what it is to be run on. */
interface Checked {
  readonly kind: Kind;
  readonly analysis: Analysis;
  readonly input: Values;
  readonly earths: readonly Earth[];
  /** About the keys and options that are not used. */
  readonly warnings: readonly string[];
}

/** Its sentence stays, since that says how far the run has come. */
function markedIfPartial(result: Result): Result {
  const { shareDone, verdict, warnings } = result;
  if (shareDone === undefined) return result;
  const features = result.features.map((each) => ({
    ...each,
    properties: { ...each.properties, partial: true },
  }));
  return {
    ...withoutVerdicts(result),
    verdict,
    features,
    warnings: [describePartial(shareDone), ...warnings],
  };
}

/** The first Earth's findings as a result, and the second's ready to compare with it. */
function resultOf(
  checked: Checked,
  runs: readonly Findings[],
): { result: Result; second: OnEarth | undefined } {
  const { kind, analysis, input, earths } = checked;
  for (const [pass, { features }] of runs.entries())
    for (const { properties } of features) {
      properties.kind = kind;
      properties.earth = earths[pass]!.name;
    }
  const [first, second] = withFileColumns(runs, analysis.subject?.(input).properties).map(
    (findings, pass) => ({ ...withReleasedNames(findings), earth: earths[pass]!.name }),
  );
  const chosen = distinctNotes([...notesIn(analysis.schema, input), ...first!.notes]);
  const notes = chosen.filter(({ level }) => level !== 'doubt');
  const warnings = [
    ...checked.warnings,
    ...chosen.filter(({ level }) => level === 'doubt').map(({ text }) => text),
    ...first!.warnings,
  ];
  return { result: markedIfPartial({ ...first!, warnings, notes, kind, input }), second };
}

async function runChecked(
  checked: Checked,
  comparedInput: Values,
  options: Options<string | Earth>,
): Promise<Result> {
  const { toleranceM, isDraft, isReadOnly, onProgress, onPartial, threads, signal } = options;
  const { analysis, input, earths } = checked;
  if (earths.length > 1) analysis.comparing?.requireFeasible?.(input);

  // Read once, so that both Earths of a comparison have the same present.
  const nowMs = Date.now();
  const runs: Findings[] = [];
  for (const [pass, earth] of earths.entries()) {
    signal?.throwIfAborted();
    if (pass > 0) requireComparableRows(runs[0]!);
    runs.push(
      await analysis.run(pass === 0 ? input : comparedInput, {
        earth,
        toleranceM,
        isDraft,
        isTabular: options.isTabular && earths.length === 1 && !options.where,
        isReadOnly,
        nowMs,
        threads,
        signal,
        onProgress: onProgress && ((fraction) => onProgress((pass + fraction) / earths.length)),
        onPartial:
          onPartial && pass === 0 ? (some) => onPartial(resultOf(checked, [some]).result) : undefined,
      }),
    );
  }
  const { result: first, second } = resultOf(checked, runs);
  const result = toleranceM === undefined ? first : { ...first, toleranceM };
  if (!second) return result;

  const { comparisonParts: compared } = (comparisonModule ??= await import('./comparison.ts'));
  const firstWarnings = new Set(result.warnings);
  return {
    ...result,
    ...compared(analysis, input, result, second),
    warnings: [
      ...result.warnings,
      ...second.warnings
        .filter((each) => !firstWarnings.has(each))
        .map((each) => `On ${second.earth}: ${each}`),
    ],
  };
}

/** Checks the input and runs one analysis. Bad input throws an `InputError`. */
export async function analyse<K extends Kind>(
  kind: K,
  given: Input<K> | GeoJsonInput<K>,
  options: Options<string | Earth> & { readonly where: string },
): Promise<Analysed<K, true>>;
export async function analyse<K extends Kind>(
  kind: K,
  given: Input<K> | GeoJsonInput<K>,
  options?: Options<string | Earth>,
): Promise<Analysed<K>>;
export async function analyse(
  kind: Kind,
  given: Values,
  options: Options<string | Earth> = {},
): Promise<Result> {
  const { where, select, comparedInput } = options;
  requireDrawable(options.toleranceM);
  const analysis = await loadAnalysis(kind);
  const warnings = unknownOptionWarnings(options, OPTION_KEYS);
  const unchecked: Values[] = comparedInput ? [given, comparedInput] : [given];
  for (const [pass, each] of unchecked.entries()) {
    const fields = findGeoJsonFields(analysis.schema, each);
    if (fields.length > 0)
      unchecked[pass] = await (
        await import('./geojson-records.ts')
      ).readGeoJsonFields(each, fields, pass === 0 ? warnings : []);
  }
  const inputs = unchecked.map((each) => {
    const input = checkUnvouched(analysis.schema, each);
    // A member's number counts those that pass.
    return selectedIn(analysis, where && select ? dropFailingRecords(analysis, input, where) : input, select);
  });
  const earths = [
    getEarth(options.earth),
    ...(options.compare === undefined ? [] : [getEarth(options.compare)]),
  ];
  if (!Object.values(unchecked[0]!).some(isVouched))
    warnings.push(...unknownKeyWarnings(analysis.schema, unchecked[0]));
  const run = (some: Inputs): Promise<Result> =>
    runChecked({ kind, analysis, input: some[0]!, earths, warnings }, some.at(-1)!, options);
  if (!where) return withValues(await run(inputs));
  // What passes may be too few for the analysis.
  return withValues(
    await runFiltered(analysis, inputs, where, (some) =>
      run(some.map((each) => recheck(analysis.schema, each, each))),
    ),
  );
}
