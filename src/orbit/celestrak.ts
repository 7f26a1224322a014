// CelesTrak's usage policy: download a group once per update, which is every two hours, and stop
// and tell a person at any answer other than 200. https://celestrak.org/usage-policy.php
import { InputError, messageOf, quoted } from '../base/input-error.ts';
import type { Cache } from '../files/cache.ts';
import { isRecord } from '../files/json.ts';
import type { SourceFile } from '../files/source-file.ts';
import { formatTime } from '../text/times.ts';

export const CELESTRAK_GROUPS = { geo: 'GEO', starlink: 'Starlink', oneweb: 'OneWeb' } as const;
export type CelestrakGroup = keyof typeof CELESTRAK_GROUPS;

const UPDATE_INTERVAL_MS = 2 * 3_600_000;
/** These statuses mean that the client is blocked, so no other group may be requested either. */
const REFUSES_EVERY_GROUP = /^HTTP (403|429)/;
/** This 403 is no block: it says only that the group has not changed. */
const NOT_UPDATED = /^HTTP 403 .*GP data has not updated since/i;
/** Node's codes for a connection that was made and then lost. A browser does not say. */
const LOST_CONNECTION = /^(UND_ERR_SOCKET|ECONNRESET|HPE_)/;

export interface CelestrakOptions {
  readonly cache: Cache;
  readonly baseUrl?: string | undefined;
  readonly nowMs?: number;
}

interface LastRequest {
  readonly timeMs: number;
  /** A description of the reply, if it was not a list of elements. */
  readonly refusal?: string;
  /** The request was started, but no complete reply was saved. */
  readonly isUnfinished?: boolean;
}

type Reply = { readonly bytes: Uint8Array } | { readonly refusal: string } | { readonly unreached: string };

function jsonIn(bytes: Uint8Array | undefined): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

function isWhole(bytes: Uint8Array | undefined): boolean {
  const records = jsonIn(bytes);
  return Array.isArray(records) && records.some((record) => isRecord(record) && 'MEAN_MOTION' in record);
}

const requestKey = (group: string): string => `celestrak/${group}.request.json`;

async function recentRequest(cache: Cache, group: string, nowMs: number): Promise<LastRequest | undefined> {
  const last = jsonIn(await cache.get(requestKey(group))) as LastRequest | undefined;
  // The absolute value stops a record dated in the future, by a wrong clock, from blocking the group for ever.
  return last && Math.abs(nowMs - last.timeMs) < UPDATE_INTERVAL_MS ? last : undefined;
}

/** Saves the bytes and reads them back. Returns the reason if that fails. */
async function saveOrExplain(cache: Cache, key: string, bytes: Uint8Array): Promise<string | undefined> {
  try {
    await cache.set(key, bytes);
    return (await cache.get(key))?.length === bytes.length ? undefined : 'The cache keeps nothing.';
  } catch (error) {
    return messageOf(error);
  }
}

async function ask(url: string): Promise<Reply> {
  let response: Response;
  try {
    response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(120_000) });
  } catch (error) {
    const { name, cause } = error as { name?: string; cause?: { code?: string } };
    const reachedServer = name === 'TimeoutError' || LOST_CONNECTION.test(cause?.code ?? '');
    return reachedServer ? { refusal: 'nothing' } : { unreached: messageOf(error) };
  }
  const bytes = new Uint8Array(await response.arrayBuffer().catch(() => new ArrayBuffer(0)));
  if (response.status === 200 && isWhole(bytes)) return { bytes };
  const opening = new TextDecoder().decode(bytes.subarray(0, 200)).trim();
  const isCutShort = response.status === 200 && /^(\[(?!\s*\])|$)/.test(opening);
  return {
    refusal: `HTTP ${response.status || 'redirect'} ${isCutShort ? 'with a reply that was cut short or damaged' : quoted(opening)}`,
  };
}

function refusesEveryGroup(refusal = ''): boolean {
  return REFUSES_EVERY_GROUP.test(refusal) && !NOT_UPDATED.test(refusal);
}

function waitMessage({ timeMs, refusal }: LastRequest): string {
  const event = refusal
    ? `answered ${refusal}`
    : `was asked at ${formatTime(timeMs)}, and no reply was saved`;
  return `CelesTrak ${event}. As its rules ask, it will not be asked again before ${formatTime(timeMs + UPDATE_INTERVAL_MS)}.`;
}

/** A group's OMM records, and a warning if they are an older copy than was asked for. */
export async function fetchCelestrak(
  group: CelestrakGroup,
  options: CelestrakOptions,
): Promise<{ file: SourceFile; warnings: string[] }> {
  const { cache, baseUrl = 'https://celestrak.org', nowMs = Date.now() } = options;
  const name = `CelesTrak ${CELESTRAK_GROUPS[group]}`;
  const dataKey = `celestrak/${group}.json`;
  const record = (request: Partial<LastRequest>): Promise<string | undefined> =>
    saveOrExplain(cache, requestKey(group), new TextEncoder().encode(JSON.stringify(request)));
  const stored = await cache.get(dataKey);
  const cached = stored && isWhole(stored) ? { name, bytes: stored } : undefined;

  function fallBack(problem: string): { file: SourceFile; warnings: string[] } {
    if (cached) return { file: cached, warnings: [`${problem} The copy saved earlier is used.`] };
    throw new InputError(`${problem} Use an element file instead.`);
  }

  const last = await recentRequest(cache, group, nowMs);
  if (last && cached && !last.refusal && !last.isUnfinished) return { file: cached, warnings: [] };
  const recent = await Promise.all(
    Object.keys(CELESTRAK_GROUPS).map((each) => recentRequest(cache, each, nowMs)),
  );
  const blocking = recent.find((each) => refusesEveryGroup(each?.refusal)) ?? last;
  if (blocking) return fallBack(waitMessage(blocking));

  // Recorded before the request, so that the two-hour wait applies even if this process is killed.
  const unrecorded = await record({ timeMs: nowMs, isUnfinished: true });
  if (unrecorded)
    return fallBack(
      `CelesTrak was not asked: it allows one request in two hours, and this one could not be recorded. ${unrecorded}`,
    );
  const reply = await ask(`${baseUrl}/NORAD/elements/gp.php?GROUP=${group}&FORMAT=json`);
  if ('unreached' in reply) {
    await record({});
    return fallBack(`CelesTrak could not be reached (${reply.unreached}).`);
  }
  if ('refusal' in reply) {
    const request = { timeMs: nowMs, ...reply };
    await record(request);
    return fallBack(waitMessage(request));
  }
  const unsaved = await saveOrExplain(cache, dataKey, reply.bytes);
  if (!unsaved) await record({ timeMs: nowMs });
  const warnings = unsaved
    ? [`The download was not saved, and cannot be repeated for two hours. ${unsaved}`]
    : [];
  return { file: { name, bytes: reply.bytes }, warnings };
}
