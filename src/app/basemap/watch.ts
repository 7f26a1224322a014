// Notices when a basemap that opened well cannot be drawn after all.
import type { Map as MapLibre } from 'maplibre-gl';
import { ID_PREFIX } from './open.ts';
import { failureOf } from './request.ts';

/** Tiles fail one at a time, so they are judged together after this long. */
const JUDGE_AFTER_MS = 1500;

export interface Watcher {
  /** Nothing of it can be drawn. */
  onfailure(reason: string): void;
  /** Some of it is missing. */
  ongap(reason: string): void;
}

interface SourceEvent {
  readonly sourceId?: string;
  readonly tile?: { readonly state: string };
  readonly error?: { readonly message: string; readonly status?: number; readonly url?: string };
}

function reasonOf({ status, url }: NonNullable<SourceEvent['error']>): string {
  // The map's own message would give the whole address, with its key.
  return url
    ? failureOf(url, status ?? 0).message
    : 'Its tiles could not be read. Check that the file or the server is still there.';
}

/** Returns a function that stops watching. */
export function watchBasemap(map: MapLibre, { onfailure, ongap }: Watcher): () => void {
  let loadedAtMs = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function judgeSoon(judge: (hasLoaded: boolean) => void): void {
    const sinceMs = performance.now() - JUDGE_AFTER_MS;
    timer ??= setTimeout(() => {
      timer = undefined;
      judge(loadedAtMs > sinceMs);
    }, JUDGE_AFTER_MS);
  }

  const errors = map.on('error', (event) => {
    const { sourceId, error } = event as SourceEvent;
    if (!error) return;
    const [, fault] = /^(?:layers|sources|light|state|sprite)\b\S*: (.*)/.exec(error.message) ?? [];
    if (fault)
      onfailure(
        `It is not a valid MapLibre style: ${fault.replaceAll(ID_PREFIX, '')}. Mend that in the style.`,
      );
    else if (sourceId?.startsWith(ID_PREFIX))
      judgeSoon((hasLoaded) => (hasLoaded ? ongap : onfailure)(reasonOf(error)));
    else if (!sourceId && error.url) ongap(reasonOf(error));
  });
  const tiles = map.on('sourcedata', (event) => {
    const { sourceId, tile } = event as SourceEvent;
    if (!tile || !sourceId?.startsWith(ID_PREFIX) || map.getSource(sourceId)?.type === 'geojson') return;
    if (tile.state === 'loaded') loadedAtMs = performance.now();
    // A tile that is not there raises no error, since many maps cover only a region.
    else if (tile.state === 'errored' && loadedAtMs < 0)
      judgeSoon(
        () =>
          loadedAtMs < 0 &&
          ongap('Its server has no tiles for this view (HTTP 404). Move the map, or check their address.'),
      );
  });
  return () => {
    clearTimeout(timer);
    errors.unsubscribe();
    tiles.unsubscribe();
  };
}
