import type { Values } from '../../engine/input/field.ts';
import { detailsOf, listIn } from '../../engine/members.ts';
import { SCENARIO_FORMAT, SCENARIO_VERSION, type Scenario } from '../../scenario/scenario.ts';
import { deriveEntries, deriveMember, selectInputs } from './derive.ts';
import { inputsToRun, type Entry, type Work } from './entry.ts';
import { toScenarioEntries } from './scenario-entries.ts';
import { ui } from './ui.svelte.ts';

/** A longer list would hold up the page just to label its first rows. */
const MAX_LABELLED_MEMBERS = 20_000;

/** One member of the selected analysis's list. */
export interface Chosen {
  readonly key: string;
  /** Tells one act of selecting from the next, and stays the same while the member is dragged. */
  readonly serial: number;
  /** The filter of its own tables. */
  readonly where?: string | undefined;
}

/** The user's work, and the layer and the member that are selected in it. */
export class WorkSelection {
  work = $state.raw<Work>({ earth: 'wgs84', units: 'km', entries: [] });
  selectedId = $state<string>();
  /** The work's entries as the user sees them. */
  readonly entries = $derived(deriveEntries(this.work));
  readonly selected = $derived(this.entries.find(({ id }) => id === this.selectedId));
  protected chosen = $state.raw<Chosen>();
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
