import { settled } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { fieldsOf, sentenceOf } from '../../base/input-error.ts';
import type { Values } from '../../engine/input/field.ts';
import type { Result } from '../../scenario/analyse.ts';
import { timeLeft } from '../../text/time-left.ts';
import { Cancelled } from '../worker/background.ts';
import { asStored, inputsToRun, type Entry, type Work } from './entry.ts';
import { hasSameInputs, Runner, toleranceFor, type Request } from './runner.ts';

/** How long a new input waits for the running computation before it interrupts it. */
const INTERRUPT_AFTER_MS = 700;
/** Work that ends sooner than this would only make the progress bar flicker. */
const QUIET_MS = 350;
/** With no graphics card, each repaint of the bar takes the processor from the run. */
const PROGRESS_STEP_MS = 400;

/** A run that the user stopped is not begun again, by an undo, an export or a reload, until they ask for it. */
export const cancelledInputs = new WeakSet<object>();

/** An input before and after a filter. */
export interface Filtered {
  readonly all: Values;
  readonly kept: Values;
}

function isFor(request: Request | undefined, entry: Entry, work: Work): boolean {
  return (
    request !== undefined && request.entry.where === entry.where && hasSameInputs(request, { ...work, entry })
  );
}

function canRun({ derivation }: Entry): boolean {
  return !derivation?.fault && !derivation?.waitsFor.length;
}

/** The key of a run in `cancelledInputs`: the layer's stored input, since a derived one does not outlast a reload. */
function ownInput({ entry }: Request): object {
  return asStored(entry).input;
}

/** One analysis's latest result, and the work of keeping it up to date. */
export class Outcome {
  /** The last good one, which may be for other inputs. Show it only through `answerOf`. */
  result = $state.raw<Result>();
  /** With the path of the field at fault, if the error has one. */
  error = $state.raw<{ readonly message: string; readonly path: string | undefined }>();
  filtered = $state.raw<Filtered>();
  wasCancelled = $state(false);
  isBusy = $state(false);
  /** The run has gone on for long enough to be noticed. */
  isLong = $state(false);
  progress = $state(0);
  timeLeft = $state<string>();
  private answered = $state.raw<Request>();
  private wanted: Request | undefined;
  private loop: Promise<void> | undefined;
  private interruptTimer: ReturnType<typeof setTimeout> | undefined;
  private longTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly runner = new Runner();

  /** Whether the result is that of this input and filter, on these Earths. */
  answers(entry: Entry, work: Work): boolean {
    return canRun(entry) && isFor(this.answered, entry, work);
  }

  /** Whether the result is current, whole and at full tolerance, as the layers that use it need. */
  answersExactly(entry: Entry, work: Work): boolean {
    return this.answers(entry, work) && !this.error && this.result!.shareDone === undefined && this.isExact;
  }

  private get isExact(): boolean {
    return toleranceFor(this.answered!, this.result!.input as Values) === undefined;
  }

  /** An edit during a drag is drawn to `dragToleranceM`, and drawn again in full when the drag ends. */
  request(entry: Entry, work: Work, dragToleranceM: number | undefined, needsExact = false): void {
    const { wanted } = this;
    const request = {
      entry,
      earth: work.earth,
      compare: work.compare,
      needsExact,
      dragToleranceM: needsExact ? undefined : dragToleranceM,
    };
    const isFiner =
      (wanted?.dragToleranceM !== undefined && request.dragToleranceM === undefined) ||
      (needsExact && wanted !== undefined && toleranceFor(wanted, inputsToRun(entry)[0]!) !== undefined);
    if (!canRun(entry) || (isFor(wanted, entry, work) && !isFiner)) return;
    this.wanted = request;
    this.wasCancelled = cancelledInputs.has(ownInput(request));
    // With no list to cut down, a new filter needs the same run.
    const isNeeded = wanted && !entry.analysis.members && hasSameInputs(wanted, request);
    if (this.loop && !isNeeded)
      this.interruptTimer ??= setTimeout(() => this.runner.stop(), INTERRUPT_AFTER_MS);
    this.loop ??= this.catchUp();
  }

  runAgain(): void {
    if (!this.wanted) return;
    cancelledInputs.delete(ownInput(this.wanted));
    [this.wanted, this.wasCancelled] = [{ ...this.wanted }, false];
    this.loop ??= this.catchUp();
  }

  cancel(): void {
    if (!this.isBusy || !this.wanted) return;
    cancelledInputs.add(ownInput(this.wanted));
    this.wasCancelled = true;
    this.runner.stop();
  }

  /** For an analysis that has left the work. */
  dispose(): void {
    this.wanted = undefined;
    this.runner.stop();
  }

  private show(result: Result, request: Request): void {
    [this.result, this.answered, this.error] = [result, request, undefined];
    this.filtered = result.filter && { all: inputsToRun(request.entry)[0]!, kept: result.input as Values };
  }

  private endWait(): void {
    clearTimeout(this.longTimer);
    [this.longTimer, this.isLong] = [undefined, false];
  }

  private async run(request: Request): Promise<void> {
    const startMs = performance.now();
    // A worker's messages come by several ports, so a partial result may arrive after the last.
    let isOver = false;
    let shownMs = -Infinity;
    const result = await this.runner
      .run(request, {
        onProgress: (fraction) => {
          if (isOver || performance.now() < shownMs + PROGRESS_STEP_MS) return;
          shownMs = performance.now();
          this.progress = fraction;
          this.timeLeft = timeLeft(fraction, (shownMs - startMs) / 1000);
        },
        onPartial: (partial) => void (isOver || this.show(partial, request)),
      })
      .finally(() => (isOver = true));
    // For the browser's profiler, and for the benchmark.
    performance.clearMeasures(`sightline:${result.kind}`);
    performance.measure(`sightline:${result.kind}`, { start: startMs });
    this.show(result, request);
    this.endWait();
    // The run ended before it could be stopped.
    if (request === this.wanted && cancelledInputs.delete(ownInput(request))) this.wasCancelled = false;
  }

  private async catchUp(): Promise<void> {
    this.isBusy = true;
    for (let done: Request | undefined; this.wanted && done !== this.wanted;) {
      [this.progress, this.timeLeft] = [0, undefined];
      this.longTimer ??= setTimeout(
        () => ([this.isLong, this.error] = [true, undefined]),
        this.result || this.error ? QUIET_MS : 0,
      );
      // The page first catches up with the edit, so that what is measured is the analysis alone.
      await settled();
      done = this.wanted;
      try {
        if (this.wasCancelled) this.error = undefined;
        else if (done) await this.run(done);
      } catch (error) {
        if (error instanceof Cancelled) this.error = undefined;
        else this.error = { message: sentenceOf(error), path: fieldsOf(error)[0] };
      }
      clearTimeout(this.interruptTimer);
      this.interruptTimer = undefined;
    }
    this.endWait();
    [this.isBusy, this.loop] = [false, undefined];
  }

  /** Until nothing is running. */
  async idle(): Promise<void> {
    while (this.loop) await this.loop;
  }

  /** The result at full tolerance, for export. */
  async exact(): Promise<Result> {
    if (this.isExact || this.wasCancelled) return this.result!;
    // In a worker of its own, since an edit stops the other.
    const runner = new Runner();
    return runner
      .run({ ...this.answered!, needsExact: true, dragToleranceM: undefined })
      .finally(() => runner.stop());
  }
}

export const outcomes = new SvelteMap<string, Outcome>();

/** Recomputes the analyses whose input, filter or Earth changed, and no others. */
export function refreshOutcomes(
  work: Work,
  entries: readonly Entry[],
  dragToleranceM: number | undefined,
): void {
  for (const [id, outcome] of outcomes) {
    if (entries.some((entry) => entry.id === id)) continue;
    outcome.dispose();
    outcomes.delete(id);
  }
  const sources = entries.flatMap(({ derivation }) => derivation?.awaited ?? []);
  for (const entry of entries) {
    if (!outcomes.has(entry.id)) outcomes.set(entry.id, new Outcome());
    outcomes.get(entry.id)!.request(entry, work, dragToleranceM, sources.includes(entry.id));
  }
}
