import { loadAnalysis, type Input, type Kind } from '../analyses/registry.ts';
import type { Context } from '../engine/analysis.ts';
import { differencesBetween, groupedByItem, type Difference } from '../engine/compare.ts';
import { check } from '../engine/input/check.ts';
import { unknownKeyWarnings } from '../engine/input/unknown-keys.ts';
import type { Findings } from '../engine/result.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import { InputError } from '../geodesy/input-error.ts';
import { LEAST_TOLERANCE_M } from '../shapes/geometry.ts';
import { formatLength } from '../text/display.ts';
import { unknownOptionWarnings } from '../text/spelling.ts';

export interface Options {
  /** A name that `getEarth` knows. `wgs84` when absent. */
  readonly earth?: string | undefined;
  /** A second Earth, to run on as well. */
  readonly compare?: string | undefined;
  /** How far drawn geometry may stray from the true curve. */
  readonly toleranceM?: number | undefined;
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

export interface Comparison extends Findings {
  readonly earth: string;
  readonly differences: readonly Difference[];
}

export interface Result extends Findings {
  readonly kind: Kind;
  readonly earth: string;
  /** As checked, with its defaults filled in. */
  readonly input: unknown;
  readonly comparison?: Comparison | undefined;
  /** A scenario gives each of its results a name and a colour. */
  readonly name?: string | undefined;
  readonly colour?: string | undefined;
}

const OPTION_KEYS = Object.keys({ earth: 0, compare: 0, toleranceM: 0, onProgress: 0 } satisfies Record<
  keyof Options,
  0
>);

/** Checks the input and runs one analysis. Bad input throws an `InputError`. */
export async function analyse<K extends Kind>(
  kind: K,
  input: Input<K>,
  options: Options = {},
): Promise<Result> {
  const { toleranceM, onProgress } = options;
  if (toleranceM !== undefined && !(toleranceM >= LEAST_TOLERANCE_M)) {
    throw new InputError(
      `The tolerance ${formatLength(toleranceM)} is finer than seven decimals can hold. Give 0.05m or more.`,
    );
  }
  const analysis = await loadAnalysis(kind);
  const checked = check(analysis.schema, input);
  const earth = getEarth(options.earth);
  const other = options.compare === undefined ? undefined : getEarth(options.compare);

  async function runOn(on: Context['earth'], pass: number): Promise<Findings> {
    const report =
      onProgress && ((fraction: number): void => onProgress((pass + fraction) / (other ? 2 : 1)));
    const findings = await analysis.run(checked, { earth: on, toleranceM, onProgress: report });
    const features = findings.features.map((feature) => ({
      ...feature,
      properties: { ...feature.properties, kind, earth: on.name },
    }));
    return { ...findings, features };
  }

  const findings = await runOn(earth, 0);
  const warnings = [
    ...unknownOptionWarnings(options, OPTION_KEYS),
    ...unknownKeyWarnings(analysis.schema, input),
    ...findings.warnings,
  ];
  const result = { ...findings, warnings, kind, earth: earth.name, input: checked };
  if (!other) return result;
  const second = await runOn(other, 1);
  const contrasts = (analysis.contrast?.(checked, earth, other) ?? []).map(
    ({ value, ...rest }): Difference => ({
      ...rest,
      item: String(
        findings.tables.find(({ id }) => id === rest.table)!.rows[
          findings.tables
            .find(({ id }) => id === rest.table)!
            .identities!.findIndex(({ key }) => key === rest.rowKey)
        ]!.name,
      ),
      first: null,
      second: null,
      difference: Number(value),
    }),
  );
  const differences = groupedByItem([...differencesBetween(findings, second), ...contrasts]);
  const extraWarnings = second.warnings.filter((warning) => !findings.warnings.includes(warning));
  return {
    ...result,
    warnings: [...warnings, ...extraWarnings.map((warning) => `On ${other.name}: ${warning}`)],
    comparison: { ...second, earth: other.name, differences },
  };
}
