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

/** One analysis's latest result, and the work of keeping it up to date. */
export class Outcome {
  /** The last good one, which stays on the map while the input is wrong. */
  result = $state.raw<Result>();
  /** With the path of the field at fault, if the message names one. */
  error = $state.raw<{ readonly message: string; readonly path: string | undefined }>();
  wasCancelled = $state(false);
  isBusy = $state(false);
  progress = $state(0);
  timeLeft = $state<string>();
  /** The result is only what a long run had found so far. */
  isPartial = $state(false);
  private wanted: Request | undefined;
  private loop: Promise<void> | undefined;
  private interruptTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly background = new Background();

  /** An edit during a drag is drawn to `dragToleranceM`, and drawn again in full when the drag ends. */
  request(entry: Entry, { earth, compare }: Work, dragToleranceM: number | undefined): void {
    const { wanted } = this;
    const isSame =
      wanted?.entry.input === entry.input &&
      wanted.options.earth === earth &&
      wanted.options.compare === compare;
    const isDraft = dragToleranceM !== undefined;
    if (isSame && (isDraft || !wanted.options.isDraft)) return;
    const toleranceM = entry.analysis.screenToleranceM?.(entry.input) ?? dragToleranceM;
    this.wanted = { entry, options: { earth, compare, toleranceM, isDraft } };
    if (this.loop) this.interruptTimer ??= setTimeout(() => this.background.stop(), INTERRUPT_AFTER_MS);
    this.start();
  }

  start(): void {
    this.loop ??= this.catchUp();
  }

  private showProgress(fraction: number, startMs: number): void {
    this.progress = fraction;
    this.timeLeft = timeLeft(fraction, (performance.now() - startMs) / 1000);
  }

  private show(result: Result, isPartial: boolean): void {
    this.result = result;
    this.isPartial = isPartial;
    this.error = undefined;
  }

  private async catchUp(): Promise<void> {
    this.isBusy = true;
    for (let done: Request | undefined; done !== this.wanted;) {
      done = this.wanted!;
      this.progress = 0;
      this.timeLeft = undefined;
      this.wasCancelled = false;
      // The page first catches up with the edit, so that what is measured below is the analysis alone.
      await settled();
      const startMs = performance.now();
      try {
        const result = await compute(done, this.background, {
          onProgress: (fraction) => this.showProgress(fraction, startMs),
          onPartial: (partial) => this.show(partial, true),
        });
        // For the browser's profiler, and for the benchmark.
        performance.clearMeasures(`sightline:${result.kind}`);
        performance.measure(`sightline:${result.kind}`, { start: startMs });
        this.show(result, false);
      } catch (error) {
        this.wasCancelled = error instanceof Cancelled;
        const message = messageOf(error);
        this.error = this.wasCancelled
          ? undefined
          : { message: withoutMentions(message), path: keysMentionedIn(message)[0] };
      }
      clearTimeout(this.interruptTimer);
      this.interruptTimer = undefined;
    }
    this.isBusy = false;
    this.loop = undefined;
  }

  cancel(): void {
    this.background.stop();
  }

  /** The result of the present input at full tolerance, for export. */
  async exact(): Promise<Result> {
    if (this.wasCancelled) this.start();
    await this.loop;
    if (this.error !== undefined || !this.result || !this.wanted)
      throw new Error(this.error?.message ?? 'The computation was cancelled.');
    if (this.wanted.options.toleranceM === undefined) return this.result;
    // In a worker of its own, since an edit stops the other.
    const background = new Background();
    const options = { ...this.wanted.options, toleranceM: undefined, isDraft: false };
    return compute({ ...this.wanted, options }, background).finally(() => background.stop());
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
    outcome.cancel();
    outcomes.delete(id);
  }
  for (const entry of entries) {
    if (!outcomes.has(entry.id)) outcomes.set(entry.id, new Outcome());
    outcomes.get(entry.id)!.request(entry, work, dragToleranceM);
  }
}
