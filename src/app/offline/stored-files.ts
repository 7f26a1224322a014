// The app's files in the browser's cache. Each is kept under its content's hash, so versions lie side by side,
// an update fetches only what has changed, and an interrupted download goes on where it stopped.
import { unzipSync, type Unzipped } from 'fflate';
import { cacheNameOf } from './cache-name.ts';

const PAGE = 'index.html';
const DOWNLOADS_AT_ONCE = 3;
const TILE = /^(data\/[^/]+)\/(.+)/;

/** One line of the list that the build writes into the worker. */
export interface ListedFile {
  readonly url: string;
  readonly revision: string | null;
  readonly integrity?: string;
}

export class StoredFiles {
  private readonly scope: string;
  private readonly listed: ReadonlyMap<string, ListedFile>;
  private readonly archives = new Map<string, Unzipped>();

  constructor(scope: string, list: readonly ListedFile[]) {
    this.scope = scope;
    this.listed = new Map(list.map((file) => [file.url, file]));
  }

  private cache(): Promise<Cache> {
    return caches.open(cacheNameOf(this.scope));
  }

  private keyOf({ url, revision, integrity }: ListedFile): string {
    return new URL(`${url}?${encodeURIComponent(integrity ?? revision ?? '')}`, this.scope).href;
  }

  /** Within the app's folder. Undefined for an address that can be no file of this version or of an earlier one. */
  pathOf(address: string): string | undefined {
    if (!address.startsWith(this.scope)) return undefined;
    const path = address.slice(this.scope.length).replace(/[?#].*/, '') || PAGE;
    return this.listed.has(path) || /^(assets|data)\//.test(path) ? path : undefined;
  }

  isOfThisVersion(address: string): boolean {
    return this.listed.has(this.pathOf(address) ?? '');
  }

  /** Some hosts add to every page that they serve, so the page is known by the files that it names, not by a hash. */
  private async requireOwnPage(response: Response): Promise<void> {
    const named = (await response.text()).match(/(?<=\.\/)assets\/[\w.-]+/g);
    if (!named?.every((path) => this.listed.has(path))) throw new Error('It is another page.');
  }

  private async download({ url, integrity }: ListedFile, cache: RequestCache): Promise<Response> {
    const isPage = url === PAGE;
    const response = await fetch(this.scope + url, {
      cache: isPage ? 'reload' : cache,
      integrity: isPage ? undefined : integrity,
      priority: 'low',
    });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    if (isPage) await this.requireOwnPage(response.clone());
    // Made anew, since a browser will not open a page from a response that was redirected.
    return new Response(response.body, { headers: response.headers });
  }

  private async store(file: ListedFile, cache: Cache): Promise<void> {
    // What the page has just loaded comes from the HTTP cache, unless that holds a stale copy.
    const response = await this.download(file, 'default')
      .catch(() => this.download(file, 'reload'))
      .catch((cause: unknown) => {
        throw new Error(`${file.url} did not arrive, or is not the file that was built.`, { cause });
      });
    await cache.put(this.keyOf(file), response);
  }

  /** Fetches whatever is missing. It fails unless the version is then whole. */
  async complete(): Promise<void> {
    const cache = await this.cache();
    const stored = new Set((await cache.keys()).map(({ url }) => url));
    const missing = [...this.listed.values()].filter((file) => !stored.has(this.keyOf(file)));
    const storeInTurn = async (): Promise<void> => {
      while (missing.length > 0) await this.store(missing.shift()!, cache);
    };
    const turns = Array.from({ length: DOWNLOADS_AT_ONCE }, storeInTurn);
    // The rest are stored even if one fails, which leaves less for the next attempt.
    await Promise.allSettled(turns);
    await Promise.all(turns);
  }

  async dropOtherVersions(): Promise<void> {
    const cache = await this.cache();
    const wanted = new Set([...this.listed.values()].map((file) => this.keyOf(file)));
    for (const request of await cache.keys()) if (!wanted.has(request.url)) await cache.delete(request);
  }

  /** A file that this version does not list is asked for by a tab that still runs an earlier one. */
  private async readFile(path: string): Promise<Response | undefined> {
    const file = this.listed.get(path);
    const options = { ignoreSearch: !file, ignoreVary: true };
    return (await this.cache()).match(file ? this.keyOf(file) : this.scope + path, options);
  }

  private async readArchive(path: string): Promise<Unzipped | undefined> {
    const bytes = this.archives.has(path) ? undefined : await (await this.readFile(path))?.arrayBuffer();
    if (bytes && !this.archives.has(path)) this.archives.set(path, unzipSync(new Uint8Array(bytes)));
    return this.archives.get(path);
  }

  async read(path: string): Promise<Response | undefined> {
    const [, folder, name] = TILE.exec(path) ?? [];
    if (!name) return this.readFile(path);
    const tile = (await this.readArchive(`${folder}.zip`))?.[name];
    return tile && new Response(tile.slice());
  }
}
