import { createStore, get, set, update } from 'idb-keyval';
import { isRecord } from '../../files/json.ts';
import { messageOf } from '../../geodesy/input-error.ts';
import { checkScenario, type Scenario } from '../../scenario/scenario.ts';
import { notices } from './notices.svelte.ts';
import { workspace } from './workspace.svelte.ts';

const store = createStore('sightline', 'work');
const KEYS = { work: 'work', revision: 'revision', previous: 'previous', unreadable: 'unreadable' };
const TOPIC = 'storage';

const saveToFile = {
  label: 'Save to a file',
  run: async () => (await import('./share.ts')).saveScenario(),
};

/** Keeps the work in IndexedDB. A revision shows whether another tab has written since this one last did. */
class Keeper {
  private revision: unknown;
  private isPaused = true;
  private isWriting = false;
  /** There are edits that the store does not have. */
  private isDirty = false;
  private hasFailed = false;

  /** Leaving the page now would lose edits. */
  get isStuck(): boolean {
    return this.isDirty && (this.isPaused || this.hasFailed);
  }

  /** What the last visit left, if it can be read. If not, it stays untouched and saving stays off. */
  async load(): Promise<Scenario | undefined> {
    let stored: unknown;
    try {
      this.revision = await get(KEYS.revision, store);
      stored = await get(KEYS.work, store);
      const scenario = stored === undefined ? undefined : await checkScenario(stored);
      this.isPaused = false;
      return scenario;
    } catch (error) {
      const setAside = {
        label: 'Set it aside and go on',
        run: () => set(KEYS.unreadable, stored, store).then(() => this.resume()),
      };
      const text = `Your stored work could not be opened. ${messageOf(error)} It is left as it is, and new work is not being kept.`;
      notices.show({
        topic: TOPIC,
        isError: true,
        text,
        actions: stored === undefined ? [saveToFile] : [setAside],
      });
      return undefined;
    }
  }

  private async resume(): Promise<void> {
    this.revision = await get(KEYS.revision, store);
    this.isPaused = false;
    await this.save();
  }

  private async keepBoth(): Promise<void> {
    const describe = ({ kind, name, input }: Scenario['analyses'][number]): string =>
      JSON.stringify({ kind, name, input }, (_, value: unknown) =>
        ArrayBuffer.isView(value)
          ? value.byteLength
          : isRecord(value)
            ? Object.fromEntries(Object.entries(value).sort())
            : value,
      );
    const theirs = await checkScenario(await get(KEYS.work, store));
    const ours = new Set(workspace.toScenario().analyses.map(describe));
    const added = await workspace.entriesOf({
      ...theirs,
      analyses: theirs.analyses.filter((entry) => !ours.has(describe(entry))),
    });
    workspace.change({ entries: [...workspace.work.entries, ...added] });
    await this.resume();
  }

  /** One transaction checks the revision and writes, so that two tabs cannot both pass the check. */
  private write(scenario: Scenario): Promise<boolean> {
    const next = `${Date.now()} ${Math.random()}`;
    return store(
      'readwrite',
      (objects) =>
        new Promise((resolve, reject) => {
          const { transaction } = objects;
          const current = objects.get(KEYS.revision);
          current.onsuccess = () => {
            if (current.result !== this.revision) return resolve(false);
            try {
              objects.put(scenario, KEYS.work);
              objects.put(next, KEYS.revision);
            } catch (error) {
              return reject(error as Error);
            }
            transaction.oncomplete = () => {
              this.revision = next;
              resolve(true);
            };
          };
          transaction.onabort = () => reject(transaction.error ?? new Error('The write was refused.'));
        }),
    );
  }

  /** A change of view alone is not worth a warning when another tab has written. */
  async save(isEdit = true): Promise<void> {
    this.isDirty ||= isEdit;
    if (this.isPaused || this.isWriting) return;
    this.isWriting = true;
    const { work } = workspace;
    try {
      if (await this.write(workspace.toScenario())) {
        this.isDirty = workspace.work !== work;
        this.hasFailed = false;
        notices.dismiss(TOPIC);
      } else if (this.isDirty) {
        this.isPaused = true;
        const actions = [
          { label: 'Keep both', run: () => this.keepBoth() },
          { label: 'Keep only this tab’s', run: () => this.setAsideStored().then(() => this.resume()) },
        ];
        notices.show({
          topic: TOPIC,
          isError: true,
          text: 'Another tab has changed the stored work, so this tab’s changes are not being kept.',
          actions,
        });
      }
    } catch (error) {
      this.hasFailed = true;
      const text = `Your work is not being kept: the browser’s storage is full or switched off (${messageOf(error)}).`;
      notices.show({ topic: TOPIC, isError: true, text, actions: [saveToFile] });
      return;
    } finally {
      this.isWriting = false;
    }
    if (this.isDirty && !this.isPaused) await this.save();
  }

  /** Before something replaces the stored work, it goes where "Restore the previous work" finds it. */
  async setAsideStored(): Promise<void> {
    const stored: unknown = await get(KEYS.work, store);
    await update(KEYS.previous, (older: unknown) => stored ?? older, store);
  }

  async restorePrevious(): Promise<void> {
    const previous: unknown = await get(KEYS.previous, store);
    if (previous === undefined) return notices.show({ text: 'No earlier work has been set aside.' });
    const scenario = await checkScenario(previous);
    await this.setAsideStored();
    await workspace.open(scenario);
  }
}

export const keeper = new Keeper();
