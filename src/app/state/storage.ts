// Keeps this tab's work in the store, and tells the user whenever it cannot.
import { messageOf } from '../../base/input-error.ts';
import { isRecord } from '../../files/json.ts';
import { listSources } from '../../scenario/references.ts';
import type { Scenario, ScenarioEntry } from '../../scenario/scenario.ts';
import type { Work } from './entry.ts';
import type { Keepable, Piece } from './history.svelte.ts';
import { notices } from './notices.svelte.ts';
import { bookmarkOf, fromStored, toStored } from './stored-form.ts';
import * as store from './work-store.ts';
import { workspace } from './workspace.svelte.ts';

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

function contentOf({ kind, name, where, style, input, uses }: ScenarioEntry): string {
  return JSON.stringify({ kind, name, where, style, input, uses }, (_, value: unknown) =>
    ArrayBuffer.isView(value)
      ? value.byteLength
      : isRecord(value)
        ? Object.fromEntries(Object.entries(value).sort())
        : value,
  );
}

/** What is known of one piece of work. Each has its own place in the store, so that none is written over another. */
interface Kept {
  /** The stored version that the work on the page was made from. */
  base?: string | undefined;
  /** The work as the store has it. */
  saved?: Work | undefined;
  /** The work as it came from a link or a file, before any edit. */
  unedited?: Work | undefined;
  /** The analyses that came in a link. */
  borrowedIds?: readonly string[];
  /** The present run of undos has already put a version in the history. */
  hasKeptUndone?: boolean;
}

function ownCount({ entries }: Work): number {
  return entries.filter((entry) => entry !== workspace.sample).length;
}

class Keeper {
  private readonly pieces = new Map<Piece, Kept>();
  /** The piece that this tab last wrote or read as the latest work. */
  private latestPiece = workspace.piece;
  private isPaused = true;
  private hasFailed = false;
  private queue: Promise<unknown> = Promise.resolve();

  private kept(piece = workspace.piece): Kept {
    if (!this.pieces.has(piece)) this.pieces.set(piece, {});
    return this.pieces.get(piece)!;
  }

  get isSaved(): boolean {
    return workspace.work === this.kept().saved && workspace.piece === this.latestPiece;
  }

  /** There are edits that no wait will save. */
  get isStuck(): boolean {
    return !this.isSaved && (this.isPaused || this.hasFailed);
  }

  private enqueue<Value>(job: () => Promise<Value>): Promise<Value> {
    const done = this.queue.then(job);
    this.queue = done.catch(() => undefined);
    return done;
  }

  /** Takes the work on the page as needing no saving: a sample, or what was just read. */
  takeAsSaved(): void {
    Object.assign(this.kept(), { saved: workspace.work, unedited: workspace.work });
  }

  /** Opens what the last visit left, and says whether there was any. What cannot be read is left untouched. */
  async restore(): Promise<boolean> {
    let found: { version: store.Version; work: unknown } | undefined;
    try {
      const own = (await store.readHistory()).find(({ revision }) => revision === ownRevision());
      found = own ? { version: own, work: await store.readKept(own.revision) } : await store.readLatest();
      if (found) await this.show(found.version, await fromStored(found.work));
      this.latestPiece = workspace.piece;
      workspace.left.clear();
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
    const [piece] = [...this.pieces].find(([, { base }]) => base === version.revision) ?? [];
    await workspace.open(scenario, piece);
    const [kept, { work }] = [this.kept(), workspace];
    Object.assign(kept, {
      base: version.revision,
      saved: work,
      unedited: version.isEdited ? undefined : work,
    });
    if (version.isBorrowed)
      kept.borrowedIds = [...(kept.borrowedIds ?? []), ...work.entries.map(({ id }) => id)];
    ownRevision(version.revision);
  }

  private async writePiece(piece: Piece, { work, scenario, title }: Keepable): Promise<void> {
    const kept = this.kept(piece);
    const version = {
      revision: store.newRevision(),
      title,
      timeMs: Date.now(),
      isEdited: work !== kept.unedited,
      isBorrowed: work.entries.every(({ id }) => kept.borrowedIds?.includes(id)),
    };
    // Redo does not outlast the page, so a version with an analysis that was undone goes into the history.
    const isUndone = workspace.future.some((snapshot) => snapshot.piece === piece);
    const keepsBase = isUndone && !kept.hasKeptUndone && ownCount(work) < ownCount(kept.saved ?? work);
    const { displaced, isFork } = await store.write(
      await toStored(scenario),
      version,
      keepsBase ? undefined : kept.base,
    );
    const hasKeptUndone = isUndone && (keepsBase || kept.hasKeptUndone);
    Object.assign(kept, { base: version.revision, saved: work, hasKeptUndone });
    ownRevision(version.revision);
    // The base of a piece that was left may be gone for other reasons: it was empty, or the user deleted it.
    if (isFork && piece === this.latestPiece)
      notices.show({
        topic: 'tabs',
        isUrgent: true,
        text: 'Another tab has changed this work too. Its version is under Share, in Recent work.',
        actions: [{ label: 'Keep both', run: () => this.addFrom(displaced!) }],
      });
    this.latestPiece = piece;
  }

  private async write(): Promise<void> {
    for (const [piece, last] of workspace.left) {
      if (last.work !== this.kept(piece).saved) await this.writePiece(piece, last);
      if (workspace.left.get(piece) === last) workspace.left.delete(piece);
    }
    const { base } = this.kept();
    if (!this.isSaved) await this.writePiece(workspace.piece, workspace.describe());
    else if (base !== undefined) await store.writeBookmark(bookmarkOf(workspace.toScenario()), base);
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
      if (await this.isReplacedByOtherTab().catch(() => false))
        Object.assign(this.kept(), { base: undefined, saved: undefined });
      do await this.writeOrReport();
      while (!this.isSaved && !this.isStuck);
      return !this.isStuck;
    });
  }

  private async isReplacedByOtherTab(): Promise<boolean> {
    const { base } = this.kept();
    if (base === undefined || !this.isSaved) return false;
    const [latest, history] = await Promise.all([store.readLatest(), store.readHistory()]);
    return ![latest?.version, ...history].some((version) => version?.revision === base);
  }

  /** Opens other work. The present work goes into the history. */
  replace(scenario: Scenario, isBorrowed = false): Promise<void> {
    return this.enqueue(async () => {
      await workspace.open(scenario);
      const { work } = workspace;
      Object.assign(this.kept(), {
        unedited: work,
        borrowedIds: isBorrowed ? work.entries.map(({ id }) => id) : [],
      });
      await this.writeOrReport();
    });
  }

  /** Everything but the work on this page, newest first. */
  async recent(): Promise<store.Version[]> {
    await this.save();
    const [latest, history] = await Promise.all([store.readLatest(), store.readHistory()]);
    return [...(latest ? [latest.version] : []), ...history].filter(
      ({ revision, title }) => revision !== this.kept().base && title,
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
    // Its way back would now lead away from the user's work.
    notices.dismiss('opened');
    return this.enqueue(async () => {
      await this.show(version, await this.read(version));
      await this.writeOrReport();
    });
  }

  /** The user's own work comes before a link that they changed, and that before one they only looked at. */
  async restorePrevious(): Promise<void> {
    const recent = await this.recent();
    const edited = recent.filter(({ isEdited }) => isEdited);
    const previous = edited.find(({ isBorrowed }) => !isBorrowed) ?? edited[0] ?? recent[0];
    if (previous) await this.reopen(previous);
    else notices.show({ text: 'No earlier work has been set aside.' });
  }

  private async addFrom(version: store.Version): Promise<void> {
    const theirs = await this.read(version);
    const ours = new Set(workspace.toScenario().analyses.map(contentOf));
    // A layer that looks like one of ours may use other data, so linked layers are added all together or not at all.
    const sources = new Set<string | undefined>(theirs.analyses.flatMap(listSources));
    const isNew = (entry: ScenarioEntry): boolean => !ours.has(contentOf(entry));
    const isLinked = (entry: ScenarioEntry): boolean => sources.has(entry.id) || entry.uses !== undefined;
    const takesLinked = theirs.analyses.some((entry) => isLinked(entry) && isNew(entry));
    const added = await workspace.entriesOf({
      ...theirs,
      analyses: theirs.analyses.filter((entry) => (isLinked(entry) ? takesLinked : isNew(entry))),
    });
    workspace.change({ entries: [...workspace.work.entries, ...added] });
    await this.save();
  }
}

export const keeper = new Keeper();
