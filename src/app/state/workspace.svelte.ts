import { loadAnalysis, type CheckedInput, type Input, type Kind } from '../../analyses/registry.ts';
import type { Values } from '../../engine/input/field.ts';
import { detailsOf, listIn } from '../../engine/members.ts';
import { loadBuiltIns } from '../../scenario/built-in-sources.ts';
import { listSources, orderBySource, type Reference } from '../../scenario/references.ts';
import {
  SCENARIO_FORMAT,
  SCENARIO_VERSION,
  type Scenario,
  type ScenarioEntry,
} from '../../scenario/scenario.ts';
import { PALETTE, paletteColour } from '../../text/colours.ts';
import { deriveEntries, deriveMember, selectInputs } from './derive.ts';
import { applyPatch, checkEntry, detachFrom, withReferences } from './edits.ts';
import { asStored, inputsToRun, titleOf, type Entry, type Work } from './entry.ts';
import { renameSources, toScenarioEntries } from './scenario-entries.ts';
import { ui } from './ui.svelte.ts';

const MAX_UNDO_STEPS = 200;
/** A longer list would hold up the page just to label its first rows. */
const MAX_LABELLED_MEMBERS = 20_000;
/** Edits with one key that follow each other this closely are undone together. */
const SAME_STEP_MS = 1200;

/** One member of the selected analysis's list. */
interface Chosen {
  readonly key: string;
  /** Tells one act of selecting from the next, and stays the same while the member is dragged. */
  readonly serial: number;
  /** The filter of its own tables. */
  readonly where?: string | undefined;
}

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

/** The user's work, with its history. Every edit makes a new value, so undoing is going back to an old one. */
class Workspace {
  work = $state.raw<Work>({ earth: 'wgs84', units: 'km', entries: [] });
  piece: Piece = Symbol();
  /** The last state of each piece of work that an opening, an undo or a redo has left, until it is stored. */
  readonly left = new Map<Piece, Keepable>();
  selectedId = $state<string>();
  /** The work's entries as the user sees them. */
  readonly entries = $derived(deriveEntries(this.work));
  readonly selected = $derived(this.entries.find(({ id }) => id === this.selectedId));
  private chosen = $state.raw<Chosen>();
  private choices = 0;
  private readonly selectedInput = $derived<Values | undefined>(this.selected?.input);
  private readonly listed = $derived(this.selected?.analysis.members);
  readonly listLength = $derived(this.listed ? listIn(this.listed, this.selectedInput!).length : 0);
  /** Empty unless there are several. Making the keys of a long list is slow, so read this only when it is needed. */
  readonly members = $derived(this.listLength > 1 ? this.listed!.of(this.selectedInput!) : []);
  /** By key: what tells a member from others of its name. */
  readonly memberDetails = $derived.by(() => {
    const members = this.listLength > MAX_LABELLED_MEMBERS ? [] : this.members;
    return Object.fromEntries(
      detailsOf(members).map((detail, index) => [members[index]!.identity.key, detail]),
    );
  });
  readonly memberIndex = $derived(
    this.chosen ? this.members.findIndex(({ identity }) => identity.key === this.chosen!.key) : -1,
  );
  private readonly comparedInputs = $derived(
    this.selected?.derivation?.inputs[1] && this.selected.derivation.inputs,
  );
  private readonly memberInputs = $derived(
    this.memberIndex < 0
      ? undefined
      : selectInputs(this.listed!, this.selectedInput!, this.comparedInputs ?? [], this.memberIndex),
  );
  /** The selected member as an analysis of its own, which is computed beside the list and is no part of the work. */
  readonly member = $derived<Entry | undefined>(
    this.memberInputs &&
      deriveMember(
        this.selected!,
        `${this.selectedId}m${this.chosen!.serial}`,
        this.memberInputs,
        this.chosen!.where,
      ),
  );
  /** The entry whose answer is shown: the selected member, or else the selected analysis. */
  readonly answering = $derived(this.member ?? this.selected);
  past = $state.raw<Snapshot[]>([]);
  future = $state.raw<Snapshot[]>([]);
  /** Counts the undos and redos. */
  rewinds = 0;
  /** While it is set, edits are neither checked nor recorded. */
  private isTrying = false;
  private lastEdit: { key: string | undefined; timeMs: number } | undefined;
  private entriesMade = 0;
  /** What a first visit shows. Unless the user edits it, it makes way for their first analysis. */
  sample: Entry | undefined;
  /** Amends an edit of the sample, or of what the user has made of it. */
  amendSampleEdit: (input: Values, patch: Values) => object = (_, patch) => patch;

  private snapshot(): Snapshot {
    return { piece: this.piece, work: this.work, selectedId: this.selectedId, chosen: this.chosen };
  }

  private beginStep(key?: string): void {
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

  private enter(piece: Piece): void {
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

  select(id: string | undefined): void {
    if (id !== this.selectedId) [this.chosen, ui.exportsMember] = [undefined, false];
    this.selectedId = id;
    ui.armed = ui.picker = ui.errorFieldId = undefined;
  }

  /** Undefined goes back to the whole list. */
  selectMember(key: string | undefined): void {
    if (key !== this.chosen?.key)
      this.chosen = key === undefined ? undefined : { key, serial: ++this.choices };
    ui.hovered = undefined;
  }

  /** The selected member too can be found by its id. */
  find(id: string | undefined): Entry | undefined {
    return [this.member, ...this.entries].find((entry) => entry?.id === id);
  }

  private async createEntry(given: ScenarioEntry): Promise<Entry> {
    const { kind, name, colour, hidden, where, style, uses } = given;
    const [id, input] = [`a${++this.entriesMade}`, given.input as CheckedInput];
    const [analysis] = await Promise.all([loadAnalysis(kind), loadBuiltIns(listSources(given))]);
    return {
      id,
      kind,
      name,
      colour: colour ?? this.freeColour(),
      hidden,
      where,
      style,
      uses,
      input,
      analysis,
    };
  }

  /** The records that `checked` holds are not checked again, nor copied. */
  async entryOf(given: ScenarioEntry, checked: Values = {}): Promise<Entry> {
    return checkEntry(await this.createEntry(given), checked);
  }

  private freeColour(): string {
    const entries = this.work.entries.filter((entry) => entry !== this.sample);
    return (
      PALETTE.find((colour) => !entries.some((entry) => entry.colour === colour)) ??
      paletteColour(entries.length)
    );
  }

  /** `sources` are new layers that it uses. */
  append(entry: Entry, settings: Partial<Work> = {}, sources: readonly Entry[] = []): Entry {
    const isKept = (other: Entry): boolean => other !== this.sample || listSources(entry).includes(other.id);
    this.change({
      entries: [...this.work.entries.filter(isKept), ...sources, entry],
      ...settings,
    });
    this.select(entry.id);
    return entry;
  }

  async add<K extends Kind>(
    kind: K,
    input: Input<K>,
    more?: Partial<ScenarioEntry>,
    checked?: Values,
  ): Promise<Entry> {
    return this.append(await this.entryOf({ ...more, kind, input }, checked));
  }

  update(id: string, patch: Partial<Entry>, key?: string): void {
    this.change(
      { entries: this.work.entries.map((entry) => (entry.id === id ? { ...entry, ...patch } : entry)) },
      key && `${id} ${key}`,
    );
  }

  /** Checks each entry whose input has changed. If one is not valid, it throws and changes nothing. */
  private commit(tried: Work, key?: string): void {
    orderBySource(tried.entries);
    const entries = tried.entries.map((entry) => {
      const old = this.work.entries.find(({ id }) => id === entry.id);
      return this.isTrying || old?.input === entry.input ? entry : checkEntry(entry, old?.input ?? {});
    });
    this.change({ ...tried, entries }, key);
  }

  /** The patch is to the input as the user sees it. Throws, and changes nothing, if that would no longer be valid. */
  edit(id: string, asked: object, key?: string): void {
    const entry = this.entries.find((other) => other.id === id);
    if (!entry) return;
    const patch = id === this.sample?.id ? this.amendSampleEdit(entry.input, asked as Values) : asked;
    const { memberIndex, listLength } = this;
    this.commit(
      { ...this.work, entries: applyPatch(this.work.entries, entry, patch as Values) },
      key && `${id} ${key}`,
    );
    if (this.isTrying) return;
    // A member that was moved has a new key.
    if (memberIndex >= 0 && this.memberIndex < 0)
      this.chosen =
        this.listLength === listLength
          ? { ...this.chosen!, key: this.members[memberIndex]!.identity.key }
          : undefined;
  }

  /** One step, in which each edit sees those before it, and only the end is checked. Throws as `edit` does. */
  editTogether(edits: readonly (() => void)[]): void {
    const before = this.work;
    let tried: Work;
    this.isTrying = true;
    try {
      for (const edit of edits) edit();
      tried = this.work;
    } finally {
      [this.isTrying, this.work] = [false, before];
    }
    this.commit(tried);
  }

  setReferences(id: string, key: string, references: readonly Reference[], undoKey?: string): void {
    const entries = this.work.entries.map((entry) =>
      entry.id === id ? withReferences(entry, key, references) : entry,
    );
    this.commit({ ...this.work, entries }, undoKey);
  }

  /** Adds a layer under one that is to use it, in one step. */
  addSource(userId: string, key: string, source: Entry, where: string | undefined): void {
    const entries = this.work.entries.flatMap((entry) =>
      entry.id === userId
        ? [source, withReferences(entry, key, [...(entry.uses?.[key] ?? []), { layer: source.id, where }])]
        : entry,
    );
    this.change({ entries });
    ui.move = { type: 'entry', id: source.id };
  }

  /** Of a layer, or of the selected member's own tables. */
  setFilter(id: string, text: string): void {
    const where = text.trim() || undefined;
    if (where === this.find(id)?.where) return;
    if (id === this.member?.id) this.chosen = { ...this.chosen!, where };
    else this.update(id, { where }, 'filter');
  }

  duplicate(entry: Entry, name: string): void {
    this.sample = undefined;
    this.append({ ...asStored(entry), id: `a${++this.entriesMade}`, name, colour: this.freeColour() });
  }

  /** Later entries are drawn over earlier ones. */
  move(id: string, toIndex: number): void {
    const { entries } = this.work;
    const from = entries.findIndex((entry) => entry.id === id);
    if (from === toIndex || !entries[toIndex]) return;
    this.change({ entries: entries.toSpliced(from, 1).toSpliced(toIndex, 0, entries[from]!) });
  }

  /** The layers that use it keep a copy of what they took. */
  remove(id: string): void {
    const others = this.work.entries.filter((entry) => entry.id !== id);
    this.commit({ ...this.work, entries: others.map((entry) => detachFrom(entry, id, this.entries)) });
    if (id === this.selectedId) this.select(others.at(-1)?.id);
  }

  async entriesOf({ analyses }: Pick<Scenario, 'analyses'>): Promise<Entry[]> {
    const entries = await Promise.all(
      analyses.map((entry, index) =>
        this.createEntry({ ...entry, colour: entry.colour ?? paletteColour(index) }),
      ),
    );
    const ids = new Map(analyses.map(({ id }, index) => [id, entries[index]!.id]));
    return entries.map((entry) => ({ ...entry, uses: renameSources(entry.uses, ids) }));
  }

  /** Takes a checked scenario in place of the present work, as one step that can be undone. */
  async open(scenario: Scenario, piece: Piece = Symbol()): Promise<void> {
    const { earth, compare, units, view, selection } = scenario;
    const entries = await this.entriesOf(scenario);
    this.beginStep();
    this.enter(piece);
    this.work = { earth, compare, units, entries };
    this.select((entries[selection?.analysis ?? -1] ?? entries.at(-1))?.id);
    if (selection?.member !== undefined) this.selectMember(this.members[selection.member]?.identity.key);
    ui.move = view
      ? { type: 'view', view }
      : this.selectedId
        ? { type: 'entry', id: this.selectedId }
        : undefined;
  }

  /** Its place in the list before the filter, which is the list that is there when the work is opened. */
  private findMemberInWhole(): number {
    const record = listIn(this.listed!, this.selectedInput!)[this.memberIndex];
    return listIn(this.listed!, inputsToRun(this.selected!)[0]!).indexOf(record);
  }

  toScenario(): Scenario {
    const { entries, ...settings } = this.work;
    const analyses = toScenarioEntries(entries);
    const selection = this.selected && {
      analysis: this.entries.indexOf(this.selected),
      member: this.memberIndex < 0 ? undefined : this.findMemberInWhole(),
    };
    return {
      format: SCENARIO_FORMAT,
      version: SCENARIO_VERSION,
      ...settings,
      analyses,
      view: ui.view,
      selection,
    };
  }
}

export const workspace = new Workspace();
