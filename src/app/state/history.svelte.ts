import type { Scenario } from '../../scenario/scenario.ts';
import { titleOf, type Work } from './entry.ts';
import { ui } from './ui.svelte.ts';
import { WorkSelection, type Chosen } from './selection.svelte.ts';

const MAX_UNDO_STEPS = 200;
/** Edits with one key that follow each other this closely are undone together. */
const SAME_STEP_MS = 1200;

/** Stands for one piece of work through all its edits. A link or a scenario file begins another. */
export type Piece = symbol;

export interface Keepable {
  readonly work: Work;
  readonly scenario: Scenario;
  readonly title: string;
}

interface Snapshot {
  readonly piece: Piece;
  readonly work: Work;
  readonly selectedId: string | undefined;
  readonly chosen: Chosen | undefined;
}

/** Undo and redo. Every edit makes a new value of the work, so undoing is going back to an old one. */
export class WorkHistory extends WorkSelection {
  piece: Piece = Symbol();
  /** The last state of each piece of work that an opening, an undo or a redo has left, until it is stored. */
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- Only storage reads it.
  readonly left = new Map<Piece, Keepable>();
  past = $state.raw<Snapshot[]>([]);
  future = $state.raw<Snapshot[]>([]);
  /** Counts the undos and redos. */
  rewinds = 0;
  /** While it is set, edits are neither checked nor recorded. */
  protected isTrying = false;
  private lastEdit: { key: string | undefined; timeMs: number } | undefined;

  private snapshot(): Snapshot {
    return { piece: this.piece, work: this.work, selectedId: this.selectedId, chosen: this.chosen };
  }

  protected beginStep(key?: string): void {
    const timeMs = Date.now();
    const continues =
      key !== undefined &&
      this.lastEdit?.key === key &&
      (key.includes('drag') || timeMs - this.lastEdit.timeMs < SAME_STEP_MS);
    if (!continues) this.past = [...this.past.slice(-MAX_UNDO_STEPS), this.snapshot()];
    this.lastEdit = { key, timeMs };
    this.future = [];
    ui.errorFieldId = undefined;
  }

  change(patch: Partial<Work>, key?: string): void {
    if (!this.isTrying) this.beginStep(key);
    this.work = { ...this.work, ...patch };
  }

  /** What storage keeps of the present work. */
  describe(): Keepable {
    return { work: this.work, scenario: this.toScenario(), title: this.entries.map(titleOf).join('; ') };
  }

  protected enter(piece: Piece): void {
    if (piece === this.piece) return;
    this.left.set(this.piece, this.describe());
    this.left.delete(piece);
    this.piece = piece;
  }

  private step(from: 'past' | 'future', to: 'past' | 'future'): void {
    const snapshot = this[from].at(-1);
    if (!snapshot) return;
    this[to] = [...this[to], this.snapshot()];
    this[from] = this[from].slice(0, -1);
    this.lastEdit = undefined;
    this.rewinds++;
    if (snapshot.piece !== this.piece && snapshot.selectedId)
      ui.move = { type: 'entry', id: snapshot.selectedId };
    this.enter(snapshot.piece);
    this.work = snapshot.work;
    this.selectedId = snapshot.selectedId;
    this.chosen = snapshot.chosen;
    ui.errorFieldId = undefined;
  }

  undo(): void {
    this.step('past', 'future');
  }

  redo(): void {
    this.step('future', 'past');
  }
}
