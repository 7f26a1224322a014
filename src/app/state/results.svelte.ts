import { settled } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { messageOf } from '../../geodesy/input-error.ts';
import { analyse, type Options, type Result } from '../../scenario/analyse.ts';
import { keysMentionedIn, withoutMentions } from '../../text/mentions.ts';
import { timeLeft } from '../../text/time-left.ts';
import { Background, Cancelled } from '../worker/background.ts';
import type { Entry, Work } from './workspace.svelte.ts';

/** How long a new input waits for the running computation before it interrupts it. */
const INTERRUPT_AFTER_MS = 700;
/** Work that ends sooner than this would only make the progress bar flicker. */
const QUIET_MS = 350;

/** A run that the user stopped is not begun again, by an undo, an export or a reload, until they ask for it. */
export const cancelledInputs = new WeakSet<object>();

interface Request {
  readonly entry: Entry;
  readonly options: Options;
}

function compute(
  { entry: { kind, input, analysis }, options }: Request,
  background: Background,
  listeners?: Pick<Options, 'onProgress' | 'onPartial'>,
): Promise<Result> {
  return analysis.isSlow?.(input)
    ? background.analyse(kind, input, { ...options, ...listeners })
    : analyse(kind, input, options);
}

function isFor(request: Request | undefined, { input }: Entry, { earth, compare }: Work): boolean {
  return (
    request?.entry.input === input && request.options.earth === earth && request.options.compare === compare
  );
}

/** One analysis's latest result, and the work of keeping it up to date. */
export class Outcome {
  /** The last good one, which may be for other inputs. Show it only through `answerOf`. */
  result = $state.raw<Result>();
  /** With the path of the field at fault, if the message names one. */
  error = $state.raw<{ readonly message: string; readonly path: string | undefined }>();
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
  private readonly background = new Background();

  /** Whether the result is that of this input, on these Earths. */
  answers(entry: Entry, work: Work): boolean {
    return isFor(this.answered, entry, work);
  }

  /** An edit during a drag is drawn to `dragToleranceM`, and drawn again in full when the drag ends. */
  request(entry: Entry, work: Work, dragToleranceM: number | undefined): void {
    const isDraft = dragToleranceM !== undefined;
    if (isFor(this.wanted, entry, work) && (isDraft || !this.wanted!.options.isDraft)) return;
    const toleranceM = entry.analysis.screenToleranceM?.(entry.input) ?? dragToleranceM;
    this.wanted = { entry, options: { earth: work.earth, compare: work.compare, toleranceM, isDraft } };
    this.wasCancelled = cancelledInputs.has(entry.input);
    if (this.loop) this.interruptTimer ??= setTimeout(() => this.background.stop(), INTERRUPT_AFTER_MS);
    this.loop ??= this.catchUp();
  }

  runAgain(): void {
    if (!this.wanted) return;
    cancelledInputs.delete(this.wanted.entry.input);
    [this.wanted, this.wasCancelled] = [{ ...this.wanted }, false];
    this.loop ??= this.catchUp();
  }

  cancel(): void {
    if (!this.isBusy || !this.wanted) return;
    cancelledInputs.add(this.wanted.entry.input);
    this.wasCancelled = true;
    this.background.stop();
  }

  /** For an analysis that has left the work. */
  dispose(): void {
    this.wanted = undefined;
    this.background.stop();
  }

  private show(result: Result, request: Request): void {
    [this.result, this.answered, this.error] = [result, request, undefined];
  }

  private endWait(): void {
    clearTimeout(this.longTimer);
    [this.longTimer, this.isLong] = [undefined, false];
  }

  private async run(request: Request): Promise<void> {
    const startMs = performance.now();
    // A worker's messages come by several ports, so a partial result may arrive after the last.
    let isOver = false;
    const result = await compute(request, this.background, {
      onProgress: (fraction) => {
        if (isOver) return;
        this.progress = fraction;
        this.timeLeft = timeLeft(fraction, (performance.now() - startMs) / 1000);
      },
      onPartial: (partial) => void (isOver || this.show(partial, request)),
    }).finally(() => (isOver = true));
    // For the browser's profiler, and for the benchmark.
    performance.clearMeasures(`sightline:${result.kind}`);
    performance.measure(`sightline:${result.kind}`, { start: startMs });
    this.show(result, request);
    this.endWait();
    // It ended before it could be stopped.
    if (request === this.wanted && cancelledInputs.delete(request.entry.input)) this.wasCancelled = false;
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
        const message = messageOf(error);
        if (error instanceof Cancelled) this.error = undefined;
        else this.error = { message: withoutMentions(message), path: keysMentionedIn(message)[0] };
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
    const [result, answered] = [this.result!, this.answered!];
    if (answered.options.toleranceM === undefined || this.wasCancelled) return result;
    // In a worker of its own, since an edit stops the other.
    const background = new Background();
    const options = { ...answered.options, toleranceM: undefined, isDraft: false };
    return compute({ ...answered, options }, background).finally(() => background.stop());
  }
}

export const outcomes = new SvelteMap<string, Outcome>();

/** Recomputes the analyses whose input or Earth changed, and no others. */
export function refreshOutcomes(
  work: Work,
  member: Entry | undefined,
  dragToleranceM: number | undefined,
): void {
  const entries = member ? [member, ...work.entries] : work.entries;
  for (const [id, outcome] of outcomes) {
    if (entries.some((entry) => entry.id === id)) continue;
    outcome.dispose();
    outcomes.delete(id);
  }
  for (const entry of entries) {
    if (!outcomes.has(entry.id)) outcomes.set(entry.id, new Outcome());
    outcomes.get(entry.id)!.request(entry, work, dragToleranceM);
  }
}
