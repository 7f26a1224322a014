import { loadAnalysis, REGISTRY, type CheckedInput, type Input, type Kind } from '../../analyses/registry.ts';
import type { Analysis } from '../../engine/analysis.ts';
import { check } from '../../engine/input/check.ts';
import {
  SCENARIO_FORMAT,
  SCENARIO_VERSION,
  type Scenario,
  type ScenarioEntry,
} from '../../scenario/scenario.ts';
import { PALETTE, paletteColour } from '../../text/colours.ts';
import type { Units } from '../../text/display.ts';
import { ui } from './ui.svelte.ts';

const MOST_UNDO_STEPS = 200;
/** Edits with one key that follow each other this closely are undone together. */
const SAME_STEP_MS = 1200;

export interface Entry<K extends Kind = Kind> {
  readonly id: string;
  readonly kind: K;
  /** Only if the user gave one. */
  readonly name?: string | undefined;
  readonly colour: string;
  readonly hidden?: boolean | undefined;
  readonly input: CheckedInput<K>;
  readonly analysis: Analysis;
}

export interface Work {
  readonly earth: string;
  readonly compare?: string | undefined;
  readonly units: Units;
  readonly entries: readonly Entry[];
}

export function titleOf({ kind, name, input, analysis }: Entry): string {
  return name ?? `${REGISTRY[kind].title}: ${analysis.editing.describe(input)}`;
}

type Snapshot = { readonly work: Work; readonly selectedId: string | undefined };

/** The user's work, with its history. Every edit makes a new value, so undoing is going back to an old one. */
class Workspace {
  work = $state.raw<Work>({ earth: 'wgs84', units: 'km', entries: [] });
  selectedId = $state<string>();
  readonly selected = $derived(this.work.entries.find(({ id }) => id === this.selectedId));
  past = $state.raw<Snapshot[]>([]);
  future = $state.raw<Snapshot[]>([]);
  private lastEdit: { key: string | undefined; timeMs: number } | undefined;
  private entriesMade = 0;
  /** What a first visit shows. Unless the user edits it, it makes way for their first analysis. */
  sample: Entry | undefined;

  change(patch: Partial<Work>, key?: string): void {
    const timeMs = Date.now();
    const continues =
      key !== undefined &&
      this.lastEdit?.key === key &&
      (key.includes('drag') || timeMs - this.lastEdit.timeMs < SAME_STEP_MS);
    if (!continues)
      this.past = [...this.past.slice(-MOST_UNDO_STEPS), { work: this.work, selectedId: this.selectedId }];
    this.lastEdit = { key, timeMs };
    this.future = [];
    this.work = { ...this.work, ...patch };
    ui.blamed = undefined;
  }

  private step(from: 'past' | 'future', to: 'past' | 'future'): void {
    const snapshot = this[from].at(-1);
    if (!snapshot) return;
    this[to] = [...this[to], { work: this.work, selectedId: this.selectedId }];
    this[from] = this[from].slice(0, -1);
    this.lastEdit = undefined;
    this.work = snapshot.work;
    this.selectedId = snapshot.selectedId;
    ui.blamed = undefined;
  }

  undo(): void {
    this.step('past', 'future');
  }

  redo(): void {
    this.step('future', 'past');
  }

  select(id: string | undefined): void {
    this.selectedId = id;
    ui.armed = ui.picker = ui.pickedPlace = ui.blamed = undefined;
  }

  /** `isChecked` spares a long input from being checked, and so copied, a second time. */
  async entryOf({ kind, name, colour, hidden, input }: ScenarioEntry, isChecked = false): Promise<Entry> {
    const analysis = await loadAnalysis(kind);
    const checked = (isChecked ? input : check(analysis.schema, input)) as CheckedInput;
    return {
      id: `a${++this.entriesMade}`,
      kind,
      name,
      colour: colour ?? this.freeColour(),
      hidden,
      input: checked,
      analysis,
    };
  }

  private freeColour(): string {
    const entries = this.work.entries.filter((entry) => entry !== this.sample);
    return (
      PALETTE.find((colour) => !entries.some((entry) => entry.colour === colour)) ??
      paletteColour(entries.length)
    );
  }

  append(entry: Entry, settings: Partial<Work> = {}): Entry {
    this.change({
      entries: [...this.work.entries.filter((other) => other !== this.sample), entry],
      ...settings,
    });
    this.select(entry.id);
    return entry;
  }

  async add<K extends Kind>(kind: K, input: Input<K>, name?: string): Promise<Entry> {
    return this.append(await this.entryOf({ kind, input, name }));
  }

  update(id: string, patch: Partial<Entry>, key?: string): void {
    this.change(
      { entries: this.work.entries.map((entry) => (entry.id === id ? { ...entry, ...patch } : entry)) },
      key && `${id} ${key}`,
    );
  }

  /** Throws, and changes nothing, if the input would no longer be valid. */
  edit(id: string, patch: object, key?: string): void {
    const entry = this.work.entries.find((other) => other.id === id);
    if (entry)
      this.update(
        id,
        { input: check(entry.analysis.schema, { ...entry.input, ...patch }) as CheckedInput },
        key,
      );
  }

  duplicate(entry: Entry, name: string): void {
    this.sample = undefined;
    this.append({ ...entry, id: `a${++this.entriesMade}`, name, colour: this.freeColour() });
  }

  remove(id: string): void {
    const entries = this.work.entries.filter((entry) => entry.id !== id);
    this.change({ entries });
    if (id === this.selectedId) this.select(entries.at(-1)?.id);
  }

  async entriesOf({ analyses }: Scenario): Promise<Entry[]> {
    return Promise.all(
      analyses.map((entry, index) =>
        this.entryOf({ ...entry, colour: entry.colour ?? paletteColour(index) }, true),
      ),
    );
  }

  /** Takes a checked scenario in place of the present work, as one step that can be undone. */
  async open(scenario: Scenario): Promise<void> {
    const { earth, compare, units, view } = scenario;
    const entries = await this.entriesOf(scenario);
    this.change({ earth, compare, units, entries });
    this.select(entries.at(-1)?.id);
    ui.move = view
      ? { type: 'view', view }
      : this.selectedId
        ? { type: 'entry', id: this.selectedId }
        : undefined;
  }

  toScenario(): Scenario {
    const { entries, ...settings } = this.work;
    const analyses = entries.map(({ kind, name, colour, hidden, input }) => ({
      kind,
      name,
      colour,
      hidden,
      input,
    }));
    return { format: SCENARIO_FORMAT, version: SCENARIO_VERSION, ...settings, analyses, view: ui.view };
  }
}

export const workspace = new Workspace();
