// What the fields say that the work does not: values that were refused. They are tried again as their neighbours change.
import { sentenceOf } from '../../base/input-error.ts';
import { workspace } from './workspace.svelte.ts';

/** What was typed into one field. */
export interface Typed {
  readonly id: string;
  /** Edits the work as it is now, or throws. Absent if only the user can try again. */
  readonly apply?: (() => void) | undefined;
  /** The field goes back to showing the work's value. */
  release(): void;
}

interface Refusal extends Typed {
  readonly message: string;
}

function faultOf(edit: () => void): string | undefined {
  try {
    edit();
    return undefined;
  } catch (error) {
    return sentenceOf(error);
  }
}

class Refusals {
  list = $state.raw<readonly Refusal[]>([]);

  messageAt(id: string): string | undefined {
    return this.list.find((refusal) => refusal.id === id)?.message;
  }

  hold(typed: Typed, message: string): void {
    if (this.messageAt(typed.id) === message) return;
    this.list = [...this.list.filter(({ id }) => id !== typed.id), { ...typed, message }];
  }

  drop(id: string): void {
    if (this.messageAt(id) !== undefined) this.list = this.list.filter((refusal) => refusal.id !== id);
  }

  release(some: readonly Typed[] = this.list): void {
    for (const typed of some) {
      this.drop(typed.id);
      typed.release();
    }
  }

  /**
   * Applies a value together with the refused ones, if they are valid together: all of them, or else any one. Failing
   * that it applies the value alone. Returns why that too was refused.
   */
  offer(id: string, apply: () => void): string | undefined {
    const held = this.list.filter((refusal) => refusal.id !== id && refusal.apply);
    const groups = [...(held.length > 1 ? [held] : []), ...held.map((one) => [one])];
    const taken = groups.find(
      (group) => !faultOf(() => workspace.editTogether([...group.map((each) => each.apply!), apply])),
    );
    if (taken) this.release(taken);
    const fault = taken ? undefined : faultOf(apply);
    if (!fault) this.drop(id);
    return fault;
  }

  /** After any change of the work. */
  retry(): void {
    for (const refusal of this.list) {
      if (!refusal.apply || this.messageAt(refusal.id) === undefined) continue;
      const fault = this.offer(refusal.id, refusal.apply);
      if (fault) this.hold(refusal, fault);
      else refusal.release();
    }
  }
}

export const refusals = new Refusals();
