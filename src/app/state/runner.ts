// Computes one layer, on the page or in a worker. It keeps its last runs, so that a new filter need not repeat them.
import type { Input } from '../../analyses/registry.ts';
import type { Values } from '../../engine/input/field.ts';
import { analyse, type Options, type Result } from '../../scenario/analyse.ts';
import { runFiltered, type Inputs } from '../../scenario/filtered.ts';
import { createEmptyResult } from '../../scenario/references.ts';
import { Background } from '../worker/background.ts';
import { inputsToRun, type Entry, type Work } from './entry.ts';

export interface Request extends Pick<Work, 'earth' | 'compare'> {
  readonly entry: Entry;
  /** For an export, or for the layers that use it. */
  readonly needsExact?: boolean;
  readonly dragToleranceM?: number | undefined;
}

type Listeners = Pick<Options, 'onProgress' | 'onPartial'>;

export function hasSameInputs(a: Request, b: Request): boolean {
  const [first, second] = [inputsToRun(a.entry), inputsToRun(b.entry)];
  return first[0] === second[0] && first[1] === second[1] && a.earth === b.earth && a.compare === b.compare;
}

export function toleranceFor(
  { entry, needsExact, dragToleranceM }: Request,
  input: Values,
): number | undefined {
  return needsExact ? undefined : (entry.analysis.screenToleranceM?.(input) ?? dragToleranceM);
}

/** The run of the whole input, and the latest others. */
const MAX_KEPT_RUNS = 3;

export class Runner {
  private readonly background = new Background();
  private kept: { request: Request; runs: Map<string, Result> } | undefined;

  private async compute(
    request: Request,
    [input, comparedInput]: Inputs,
    listeners?: Listeners,
  ): Promise<Result> {
    const { entry, earth, compare, dragToleranceM } = request;
    const { kind, analysis } = entry;
    const options = {
      earth,
      compare,
      comparedInput: comparedInput as Input | undefined,
      toleranceM: toleranceFor(request, input!),
      isDraft: dragToleranceM !== undefined,
    };
    // Records from other layers have passed only the schemas of those.
    const isChecked = !entry.derivation;
    const result = await (analysis.isSlow?.(input!)
      ? this.background.analyse(kind, input as Input, { ...options, ...listeners, isChecked })
      : analyse(kind, input as Input, options));
    // The page knows records by reference, and the run had copies.
    return { ...result, input };
  }

  private findRuns(request: Request): Map<string, Result> {
    const old = this.kept?.request;
    const isAlike =
      old &&
      hasSameInputs(old, request) &&
      old.needsExact === request.needsExact &&
      old.dragToleranceM === request.dragToleranceM;
    if (!isAlike) this.kept = { request, runs: new Map() };
    return this.kept!.runs;
  }

  async run(request: Request, { onProgress, onPartial }: Listeners = {}): Promise<Result> {
    const { entry, earth, compare } = request;
    const { analysis, where = '' } = entry;
    const [all, runs] = [inputsToRun(entry), this.findRuns(request)];
    if (entry.derivation?.isEmpty) return createEmptyResult(entry.kind, all[0]!, earth);
    // What has been found so far may lack the filter's table.
    const filterPartial = (partial: Result): void =>
      where
        ? void runFiltered(analysis, all, where, () => Promise.resolve(partial)).then(
            onPartial,
            () => undefined,
          )
        : onPartial?.(partial);

    const runOnce = async (inputs: Inputs, key: string): Promise<Result> => {
      if (key !== '' && analysis.takeSubset && compare === undefined) {
        const whole = await runOnce(all, '');
        return { ...whole, ...analysis.takeSubset(whole, all[0]!, inputs[0]!), input: inputs[0] };
      }
      const result =
        runs.get(key) ??
        (await this.compute(request, inputs, { onProgress, onPartial: onPartial && filterPartial }));
      runs.set(key, result);
      if (runs.size > MAX_KEPT_RUNS) runs.delete([...runs.keys()].find((each) => each !== '')!);
      return result;
    };
    return runFiltered(analysis, all, where, runOnce);
  }

  stop(): void {
    this.background.stop();
  }
}
