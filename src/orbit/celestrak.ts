// CelesTrak's usage policy: download a group once per update, which is every two hours, and stop
// and tell a person at any answer other than 200. https://celestrak.org/usage-policy.php
import type { Cache } from '../files/cache.ts';
import type { SourceFile } from '../files/source-file.ts';
import { formatTime } from '../text/times.ts';
import { InputError, messageOf, quoted } from '../geodesy/input-error.ts';

export const CELESTRAK_GROUPS = { geo: 'GEO', starlink: 'Starlink', oneweb: 'OneWeb' } as const;
export type CelestrakGroup = keyof typeof CELESTRAK_GROUPS;

const UPDATE_INTERVAL_MS = 2 * 3_600_000;

export interface CelestrakOptions {
  readonly cache: Cache;
  readonly baseUrl?: string | undefined;
  readonly nowMs?: number;
}

interface LastRequest {
  readonly timeMs: number;
  readonly refusal?: string;
}

/** A group's OMM records, and a warning if they are an older copy than was asked for. */
export async function fetchCelestrak(
  group: CelestrakGroup,
  options: CelestrakOptions,
): Promise<{ file: SourceFile; warnings: string[] }> {
  const { cache, baseUrl = 'https://celestrak.org', nowMs = Date.now() } = options;
  const name = `CelesTrak ${CELESTRAK_GROUPS[group]}`;
  const [dataKey, requestKey] = [`celestrak/${group}.json`, `celestrak/${group}.request.json`];
  const remember = (request: LastRequest): Promise<void> =>
    cache.set(requestKey, new TextEncoder().encode(JSON.stringify(request)));
  const cached = await cache.get(dataKey);

  function fallBack(problem: string): { file: SourceFile; warnings: string[] } {
    if (cached)
      return { file: { name, bytes: cached }, warnings: [`${problem} The copy saved earlier is used.`] };
    throw new InputError(`${problem} Use an element file instead.`);
  }
  const refused = ({ timeMs, refusal }: LastRequest): string =>
    `CelesTrak answered ${refusal}. As its rules ask, it will not be asked again before ${formatTime(timeMs + UPDATE_INTERVAL_MS)}.`;

  const stored = await cache.get(requestKey);
  const last = stored && (JSON.parse(new TextDecoder().decode(stored)) as LastRequest);
  if (last && nowMs - last.timeMs < UPDATE_INTERVAL_MS) {
    if (last.refusal) return fallBack(refused(last));
    if (cached) return { file: { name, bytes: cached }, warnings: [] };
  }

  let response: Response;
  let bytes: Uint8Array;
  try {
    const url = `${baseUrl}/NORAD/elements/gp.php?GROUP=${group}&FORMAT=json`;
    response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(120_000) });
    bytes = new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    return fallBack(`CelesTrak could not be reached (${messageOf(error)}).`);
  }
  const opening = new TextDecoder().decode(bytes.subarray(0, 200)).trim();
  if (response.status !== 200 || !/^\[\s*\{/.test(opening)) {
    const request = { timeMs: nowMs, refusal: `HTTP ${response.status || 'redirect'} ${quoted(opening)}` };
    await remember(request);
    return fallBack(refused(request));
  }
  await cache.set(dataKey, bytes);
  await remember({ timeMs: nowMs });
  return { file: { name, bytes }, warnings: [] };
}
