import { sentenceOf } from '../../base/input-error.ts';
import { isLoadFailure } from '../worker/load-failure.ts';

const SHOWN_MS = 7000;

export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
  /** Announced at once and kept, as an error is, though nothing has failed. */
  readonly isUrgent?: boolean;
  readonly details?: readonly string[];
  readonly actions?: readonly { readonly label: string; run(): unknown }[];
  readonly progress?: number;
  /** A later notice with the same topic takes this one's place. */
  readonly topic?: string;
  /** Stays until it is dealt with. Errors and notices with details always do. */
  readonly stays?: boolean;
}

class Notices {
  list = $state.raw<Notice[]>([]);

  show(notice: Notice): void {
    const topic = notice.topic ?? notice.text;
    const shown = { ...notice, topic };
    const index = this.list.findIndex((other) => other.topic === topic);
    this.list = index < 0 ? [...this.list, shown] : this.list.with(index, shown);
    if (
      notice.stays ||
      notice.isError ||
      notice.isUrgent ||
      notice.details?.length ||
      notice.progress !== undefined
    )
      return;
    setTimeout(
      () => (this.list = this.list.filter((other) => other !== shown)),
      notice.actions ? 2 * SHOWN_MS : SHOWN_MS,
    );
  }

  dismiss(topic: string | undefined): void {
    if (this.list.some((other) => other.topic === topic))
      this.list = this.list.filter((other) => other.topic !== topic);
  }

  /**
   * Runs what a user asked for, and tells them if it fails. Its success clears an earlier failure. Work that nobody
   * asked for has a topic of its own, so that it clears nothing else.
   */
  async attempt(work: () => unknown, topic = 'failure'): Promise<void> {
    const earlier = this.list.find((notice) => notice.topic === topic);
    try {
      await work();
      if (earlier && this.list.includes(earlier)) this.dismiss(topic);
    } catch (error) {
      this.fail(error, topic);
    }
  }

  fail(error: unknown, topic = 'failure'): void {
    // A part of the app that failed to load has a notice of its own, which offers a reload.
    if (isLoadFailure(error)) return;
    this.show({ text: sentenceOf(error), isError: true, topic });
  }
}

export const notices = new Notices();
