import { loadAnalysis, type CheckedInput, type Input, type Kind } from '../../analyses/registry.ts';
import type { Values } from '../../engine/input/field.ts';
import { loadBuiltIns } from '../../scenario/built-in-sources.ts';
import { listSources, orderBySource, type Reference } from '../../scenario/references.ts';
import type { Scenario, ScenarioEntry } from '../../scenario/scenario.ts';
import { PALETTE, paletteColour } from '../../text/colours.ts';
import { applyPatch, checkEntry, detachFrom, withReferences } from './edits.ts';
import { asStored, type Entry, type Work } from './entry.ts';
import { WorkHistory, type Piece } from './history.svelte.ts';
import { renameSources } from './scenario-entries.ts';
import { ui } from './ui.svelte.ts';

/** The edits that the user can make to their work. */
class Workspace extends WorkHistory {
  private entriesMade = 0;
  /** What a first visit shows. Unless the user edits it, it makes way for their first analysis. */
  sample: Entry | undefined;
  /** Amends an edit of the sample, or of what the user has made of it. */
  amendSampleEdit: (input: Values, patch: Values) => object = (_, patch) => patch;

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
}

export const workspace = new Workspace();
