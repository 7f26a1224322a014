// Keeps this tab's work in the store, and tells the user whenever it cannot.
import { isRecord } from '../../files/json.ts';
import { messageOf } from '../../geodesy/input-error.ts';
import type { Scenario, ScenarioEntry } from '../../scenario/scenario.ts';
import { notices } from './notices.svelte.ts';
import { fromStored, toStored } from './stored-form.ts';
import * as store from './work-store.ts';
import { titleOf, workspace, type Work } from './workspace.svelte.ts';

const TOPIC = 'storage';
/** A tab remembers its own work across a reload, though another tab may have written since. */
const TAB_KEY = 'sightline-revision';

export const saveToFile = {
  label: 'Save to a file',
  run: async () => (await import('./share.ts')).saveScenario(),
};

function ownRevision(revision?: string): string | null {
  try {
    if (revision) sessionStorage.setItem(TAB_KEY, revision);
    return sessionStorage.getItem(TAB_KEY);
  } catch {
    // Storage can be switched off, and then a reload opens the latest work.
    return null;
  }
}

function contentOf({ kind, name, input }: ScenarioEntry): string {
  return JSON.stringify({ kind, name, input }, (_, value: unknown) =>
    ArrayBuffer.isView(value)
      ? value.byteLength
      : isRecord(value)
        ? Object.fromEntries(Object.entries(value).sort())
        : value,
  );
}

class Keeper {
  /** The stored version that the work on the page was made from. */
  private base: string | undefined;
  /** The work as the store has it. */
  private saved: Work | undefined;
  /** The work as it came from a link or a file, before any edit. */
  private unedited: Work | undefined;
  private isPaused = true;
  private hasFailed = false;
  private queue: Promise<unknown> = Promise.resolve();

  /** Leaving the page now would lose edits. */
  get isStuck(): boolean {
    return workspace.work !== this.saved && (this.isPaused || this.hasFailed);
  }

  private enqueue<Value>(job: () => Promise<Value>): Promise<Value> {
    const done = this.queue.then(job);
    this.queue = done.catch(() => undefined);
    return done;
  }

  /** Takes the work on the page as needing no saving: a sample, or what was just read. */
  takeAsSaved(): void {
    this.saved = workspace.work;
  }

  /** Opens what the last visit left, and says whether there was any. What cannot be read is left untouched. */
  async restore(): Promise<boolean> {
    let found: { version: store.Version; work: unknown } | undefined;
    try {
      const own = (await store.readHistory()).find(({ revision }) => revision === ownRevision());
      found = own ? { version: own, work: await store.readKept(own.revision) } : await store.readLatest();
      if (found) await this.show(found.version, await fromStored(found.work));
      this.isPaused = false;
      return found !== undefined;
    } catch (error) {
      const goOn = { label: 'Set it aside and go on', run: () => ((this.isPaused = false), this.save()) };
      const text = `Your stored work could not be opened. ${messageOf(error)} It is left as it is, and new work is not being kept.`;
      notices.show({ topic: TOPIC, isError: true, text, actions: [found ? goOn : saveToFile] });
      return false;
    }
  }

  private async show(version: store.Version, scenario: Scenario): Promise<void> {
    await workspace.open(scenario);
    this.base = version.revision;
    this.saved = workspace.work;
    this.unedited = version.isEdited ? undefined : workspace.work;
    ownRevision(version.revision);
  }

  private async write(): Promise<void> {
    const { work } = workspace;
    if (work === this.saved)
      return this.base === undefined ? undefined : store.writeView(workspace.toScenario().view, this.base);
    const version = {
      revision: store.newRevision(),
      title: work.entries.map(titleOf).join('; '),
      timeMs: Date.now(),
      isEdited: work !== this.unedited,
    };
    const { displaced, isFork } = await store.write(
      await toStored(workspace.toScenario()),
      version,
      this.base,
    );
    [this.base, this.saved] = [version.revision, work];
    ownRevision(version.revision);
    if (!isFork) return;
    notices.show({
      topic: 'tabs',
      isUrgent: true,
      text: 'Another tab has changed this work too. Its version is under Share, in Recent work.',
      actions: [{ label: 'Keep both', run: () => this.addFrom(displaced!) }],
    });
  }

  private async writeOrReport(): Promise<void> {
    if (this.isPaused) return;
    try {
      await this.write();
      this.hasFailed = false;
      notices.dismiss(TOPIC);
    } catch (error) {
      this.hasFailed = true;
      const text = `Your work is not being kept: the browser’s storage is full or switched off (${messageOf(error)}). Deleting some of Recent work, under Share, makes room.`;
      notices.show({ topic: TOPIC, isError: true, text, actions: [saveToFile] });
    }
  }

  save(): Promise<void> {
    return this.enqueue(() => this.writeOrReport());
  }

  /** Says whether a reload would now open the work that is on the page. */
  saveForReload(): Promise<boolean> {
    return this.enqueue(async () => {
      // Another tab may have gone on from this version, and a reload would open that tab's work.
      if (await this.isOvertaken().catch(() => false)) this.base = this.saved = undefined;
      do await this.writeOrReport();
      while (workspace.work !== this.saved && !this.isStuck);
      return !this.isStuck;
    });
  }

  private async isOvertaken(): Promise<boolean> {
    if (this.base === undefined || workspace.work !== this.saved) return false;
    const [latest, history] = await Promise.all([store.readLatest(), store.readHistory()]);
    return ![latest?.version, ...history].some((version) => version?.revision === this.base);
  }

  /** Opens other work. The present work goes into the history. */
  replace(scenario: Scenario): Promise<void> {
    return this.enqueue(async () => {
      if (workspace.work !== this.saved) await this.writeOrReport();
      await workspace.open(scenario);
      [this.base, this.unedited] = [undefined, workspace.work];
      await this.writeOrReport();
    });
  }

  /** Everything but the work on this page, newest first. */
  async recent(): Promise<store.Version[]> {
    await this.save();
    const [latest, history] = await Promise.all([store.readLatest(), store.readHistory()]);
    return [...(latest ? [latest.version] : []), ...history].filter(
      ({ revision, title }) => revision !== this.base && title,
    );
  }

  private async read({ revision }: store.Version): Promise<Scenario> {
    const latest = await store.readLatest();
    const work = latest?.version.revision === revision ? latest.work : await store.readKept(revision);
    if (work === undefined)
      throw new Error('Another tab has changed that work since. Open Recent work again.');
    return fromStored(work);
  }

  reopen(version: store.Version): Promise<void> {
    return this.enqueue(async () => {
      if (workspace.work !== this.saved) await this.writeOrReport();
      await this.show(version, await this.read(version));
      // Written again, so that it is the latest.
      this.saved = undefined;
      await this.writeOrReport();
    });
  }

  /** The user's own work comes before a link that they only looked at. */
  async restorePrevious(): Promise<void> {
    const recent = await this.recent();
    const previous = recent.find(({ isEdited }) => isEdited) ?? recent[0];
    if (previous) await this.reopen(previous);
    else notices.show({ text: 'No earlier work has been set aside.' });
  }

  private async addFrom(version: store.Version): Promise<void> {
    const theirs = await this.read(version);
    const ours = new Set(workspace.toScenario().analyses.map(contentOf));
    const added = await workspace.entriesOf({
      ...theirs,
      analyses: theirs.analyses.filter((entry) => !ours.has(contentOf(entry))),
    });
    workspace.change({ entries: [...workspace.work.entries, ...added] });
    await this.save();
  }
}

export const keeper = new Keeper();
