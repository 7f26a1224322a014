// Fetching for a basemap. Messages name only the server, since the rest of an address may hold a key.
import { InputError } from '../../base/input-error.ts';

const TIMEOUT_MS = 12_000;

function parsed(address: string, base?: string): URL | undefined {
  return URL.canParse(address, base) ? new URL(address, base) : undefined;
}

export function hostOf(address: string): string {
  return parsed(address.replace(/\{[^}]*\}\./, ''))?.host || 'its server';
}

/** Relative to a style or a TileJSON. Its placeholders keep their braces. */
export function absoluteUrl(address: string, base: string): string {
  if (address.startsWith('mapbox://'))
    throw new InputError(
      'The style uses mapbox:// addresses, which only Mapbox’s own software reads. Give a MapLibre style, or its raster tiles as an XYZ template.',
    );
  return (parsed(address, base)?.href ?? address).replace(/%7B/gi, '{').replace(/%7D/gi, '}');
}

/** `status` is 0 when there was no answer that the browser would let us read. */
export function failureOf(address: string, status: number): InputError {
  const host = hostOf(address);
  if (status === 401 || status === 403)
    return new InputError(
      `${host} refused the request (HTTP ${status}). Check the key in the address, and that it is allowed for this site.`,
    );
  if (status === 404)
    return new InputError(`${host} has nothing at that address (HTTP 404). Check its spelling.`);
  if (status >= 400 && status < 500 && status !== 429)
    return new InputError(`${host} did not accept the request (HTTP ${status}). Check the address.`);
  if (status > 0) return new InputError(`${host} failed to answer (HTTP ${status}). Try again later.`);
  if (address.startsWith('http:') && globalThis.location?.protocol === 'https:')
    return new InputError(
      `${host} could not be reached: a page served by https may not read http. Give an https address.`,
    );
  return new InputError(
    `${host} could not be reached. Check the address and the connection, and that the server allows other sites to read it (CORS).`,
  );
}

/** Aborts when `signal` does, or when the server has taken too long. */
export function withTimeout(signal: AbortSignal | undefined): AbortSignal {
  return AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(signal ? [signal] : [])]);
}

/** A request can fail while its body is read, as well as before. */
export function orUnreachable<Value>(address: string, reading: Promise<Value>): Promise<Value> {
  return reading.catch(() => {
    throw failureOf(address, 0);
  });
}

/** The response, whatever its status. It bypasses the browser's cache, which would hide a server that has stopped. */
export function fetchFresh(address: string, signal: AbortSignal | undefined): Promise<Response> {
  return orUnreachable(address, fetch(address, { cache: 'no-cache', signal: withTimeout(signal) }));
}

export async function request(address: string, signal: AbortSignal | undefined): Promise<Response> {
  const response = await fetchFresh(address, signal);
  if (!response.ok) throw failureOf(address, response.status);
  return response;
}
