// The work in IndexedDB. Each write names the revision that it was made from. If the stored work is another
// revision, that moves into the history rather than being overwritten.
import { createStore, get, promisifyRequest } from 'idb-keyval';
import { isRecord } from '../../files/json.ts';
import type { Scenario } from '../../scenario/scenario.ts';

const store = createStore('sightline', 'work');
/** The first release wrote `work`, `revision`, `previous` and `unreadable`. */
const KEYS = {
  work: 'work',
  revision: 'revision',
  about: 'about',
  history: 'history',
  previous: 'previous',
  view: 'view',
};
const MAX_KEPT = 50;
const CONTENT = 'content ';

/** One version of the work. */
export interface Version {
  readonly revision: string;
  readonly title: string;
  /** Absent for work that the first release set aside. */
  readonly timeMs?: number | undefined;
  /** False for a link or a file that was only looked at. */
  readonly isEdited: boolean;
  /** It came in a link, and the user has added no analysis to it. */
  readonly isBorrowed?: boolean;
  /** The content keys of its large fields. A content that no version lists is deleted. */
  readonly contentKeys?: readonly string[];
}

export interface Stored {
  readonly work: Scenario & Bookmark;
  /** Its large fields, by the keys that it names them with. */
  readonly contents: ReadonlyMap<string, unknown>;
}

/** Where the user is in the work. It changes without a new revision, since writing a long list again is slow. */
export interface Bookmark extends Pick<Scenario, 'view' | 'selection'> {
  /** The places in the list of the analyses whose runs were cancelled. */
  readonly cancelled?: readonly number[];
}

type LaterBookmark = Bookmark & { readonly revision: string };

function withBookmark(work: unknown, revision: string, later: LaterBookmark | undefined): unknown {
  if (!isRecord(work) || later?.revision !== revision) return work;
  return { ...work, view: later.view, selection: later.selection, cancelled: later.cancelled };
}

export function newRevision(): string {
  return `${Date.now()} ${Math.random()}`;
}

function keyOf(revision: string): string {
  return revision === KEYS.previous ? revision : `kept ${revision}`;
}

function analysesIn(work: unknown): Record<string, unknown>[] {
  return isRecord(work) && Array.isArray(work.analyses) ? work.analyses.filter(isRecord) : [];
}

/** Anything that cannot be read may be a newer release's, and is not taken for empty. */
function isEmpty(work: unknown): boolean {
  return work === undefined || (isRecord(work) && Array.isArray(work.analyses) && work.analyses.length === 0);
}

/** The first release kept no title, and its time only at the start of the revision. */
function untitled(revision: string, work: unknown): Version {
  const title = analysesIn(work)
    .map(({ name, kind }) => String(name ?? kind))
    .join(', ');
  return {
    revision,
    title: title || 'Earlier work',
    timeMs: parseInt(revision) || undefined,
    isEdited: true,
  };
}

/** All or nothing, and no other tab can write in between. */
function transact<Value>(
  work: (
    objects: IDBObjectStore,
    read: <Stored>(key: string) => Promise<Stored | undefined>,
  ) => Promise<Value>,
): Promise<Value> {
  return store('readwrite', async (objects) => {
    const done = promisifyRequest(objects.transaction);
    try {
      const value = await work(objects, (key) => promisifyRequest(objects.get(key)));
      await done;
      return value;
    } catch (error) {
      done.catch(() => undefined);
      if (!objects.transaction.error) objects.transaction.abort();
      throw error;
    }
  });
}

/** Drops one version from a full history: the oldest that was never edited, or else the oldest. */
function capped(objects: IDBObjectStore, history: readonly Version[]): Version[] {
  const surplus =
    history.length > MAX_KEPT
      ? (history.findLast(({ isEdited }, index) => !isEdited && index > 0) ?? history.at(-1))
      : undefined;
  if (surplus) objects.delete(keyOf(surplus.revision));
  return history.filter((version) => version !== surplus);
}

/** Writes the contents that are new, and deletes those that none of the versions has. */
async function keepContents(
  objects: IDBObjectStore,
  versions: readonly (Version | undefined)[],
  contents: Stored['contents'] = new Map(),
): Promise<void> {
  const held = (await promisifyRequest(objects.getAllKeys()))
    .map(String)
    .filter((key) => key.startsWith(CONTENT));
  const wanted = new Set(
    versions.flatMap((version) => version?.contentKeys ?? []).map((key) => CONTENT + key),
  );
  for (const key of held) if (!wanted.has(key)) objects.delete(key);
  for (const [key, content] of contents)
    if (!held.includes(CONTENT + key)) objects.put(content, CONTENT + key);
}

export function readContent<Content>(key: string): Promise<Content | undefined> {
  return get<Content>(CONTENT + key, store);
}

/** Newest first. It does not include the latest work. */
export async function readHistory(): Promise<Version[]> {
  const [history = [], previous] = await Promise.all([
    get<Version[]>(KEYS.history, store),
    get<unknown>(KEYS.previous, store),
  ]);
  return previous === undefined ? history : [...history, untitled(KEYS.previous, previous)];
}

export async function readLatest(): Promise<{ version: Version; work: unknown } | undefined> {
  return store('readonly', async (objects) => {
    const [work, revision = '', about, view] = (await Promise.all(
      [KEYS.work, KEYS.revision, KEYS.about, KEYS.view].map((key) => promisifyRequest(objects.get(key))),
    )) as [unknown, string?, Version?, LaterBookmark?];
    return work === undefined
      ? undefined
      : {
          work: withBookmark(work, revision, view),
          version: about?.revision === revision ? about : untitled(revision, work),
        };
  });
}

export function readKept(revision: string): Promise<unknown> {
  return get(keyOf(revision), store);
}

export function forget(revision: string): Promise<void> {
  return transact(async (objects, read) => {
    const history = ((await read<Version[]>(KEYS.history)) ?? []).filter(
      (each) => each.revision !== revision,
    );
    objects.put(history, KEYS.history);
    await keepContents(objects, [await read<Version>(KEYS.about), ...history]);
    objects.delete(keyOf(revision));
  });
}

/**
 * Makes `work` the latest, in place of the version `base` that it was made from. If the latest was something else,
 * that goes into the history, and is returned. `isFork` says that `base` is gone: another tab has edited it too.
 */
export function write(
  { work, contents }: Stored,
  described: Version,
  base: string | undefined,
): Promise<{ displaced: Version | undefined; isFork: boolean }> {
  const version = { ...described, ...(contents.size > 0 && { contentKeys: [...contents.keys()] }) };
  return transact(async (objects, read) => {
    const revision = (await read<string>(KEYS.revision)) ?? '';
    const stored = revision === base ? undefined : await read(KEYS.work);
    const [about, before = []] = [await read<Version>(KEYS.about), await read<Version[]>(KEYS.history)];
    const displaced = isEmpty(stored)
      ? undefined
      : about?.revision === revision
        ? about
        : untitled(revision, stored);
    const others = before.filter((each) => each.revision !== base);
    if (displaced) objects.put(withBookmark(stored, revision, await read(KEYS.view)), keyOf(revision));
    if (others.length < before.length) objects.delete(keyOf(base!));
    const history = capped(objects, displaced ? [displaced, ...others] : others);
    objects.put(history, KEYS.history);
    await keepContents(objects, [version, ...history], contents);
    objects.put(work, KEYS.work);
    objects.put(version.revision, KEYS.revision);
    objects.put(version, KEYS.about);
    return {
      displaced,
      isFork:
        displaced !== undefined &&
        base !== undefined &&
        base !== KEYS.previous &&
        others.length === before.length,
    };
  });
}

/** Does nothing if another tab has written. */
export function writeBookmark({ view, selection, cancelled = [] }: Bookmark, base: string): Promise<void> {
  return transact(async (objects, read) => {
    if ((await read(KEYS.revision)) === base)
      objects.put({ revision: base, view, selection, cancelled } satisfies LaterBookmark, KEYS.view);
  });
}
