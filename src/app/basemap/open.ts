// Opens what a user gives as a basemap, whatever its kind.
import type { LayerSpecification } from 'maplibre-gl';
import { InputError, quoted } from '../../base/input-error.ts';
import type { View } from '../../scenario/scenario.ts';
import { archiveAt, openStyle } from './foreign-style.ts';
import { isTemplate } from './placeholders.ts';
import { hostOf } from './request.ts';
import type { Basemap } from './style.ts';
import { openTemplate } from './template.ts';
import { mapOfTiles, type Opened } from './tileset.ts';

/** Goes before the names of a basemap's sources and layers, so that none can clash with ours. */
export const ID_PREFIX = 'basemap:';

export interface Choice {
  /** An address, or a PMTiles file. */
  readonly origin: string | File;
  /** Typed by the user, for a map that does not give its own. */
  readonly credit: string;
}

export function nameOfChoice({ origin }: Choice): string {
  return typeof origin === 'string' ? hostOf(addressIn(origin)) : origin.name;
}

function addressIn(text: string): string {
  return text
    .trim()
    .replace(/^pmtiles:\/\//, '')
    .replace(/%7B/gi, '{')
    .replace(/%7D/gi, '}');
}

function renamed({ sources, layers, ...rest }: Basemap): Basemap {
  const keys = ['id', 'source', 'ref'];
  const rename = (layer: LayerSpecification): LayerSpecification =>
    Object.fromEntries(
      Object.entries(layer).map(([key, value]) => [
        key,
        keys.includes(key) ? ID_PREFIX + String(value) : value,
      ]),
    ) as LayerSpecification;
  return {
    ...rest,
    sources: Object.fromEntries(Object.entries(sources).map(([id, source]) => [ID_PREFIX + id, source])),
    layers: layers.map(rename),
  };
}

async function openOrigin(
  origin: string | File,
  view: View,
  signal: AbortSignal | undefined,
): Promise<Opened> {
  if (typeof origin !== 'string') return mapOfTiles(await archiveAt(origin, signal));
  const address = addressIn(origin);
  if (!/^https?:\/\/\S/i.test(address))
    throw new InputError(
      `${quoted(address.split('?')[0])} is not a web address. Give one that starts with https://, or choose a file.`,
    );
  if (isTemplate(address)) return mapOfTiles(await openTemplate(address, view, signal));
  return /\.pmtiles($|[?#])/i.test(address)
    ? mapOfTiles(await archiveAt(address, signal))
    : openStyle(address, signal);
}

/** Once `signal` aborts, its requests stop and it rejects with the signal's reason. */
export async function openBasemap(choice: Choice, view: View, signal?: AbortSignal): Promise<Opened> {
  const opened = await openOrigin(choice.origin, view, signal).finally(() => signal?.throwIfAborted());
  return (isDark) => {
    const basemap = renamed(opened(isDark));
    const credits = [...new Set([choice.credit.trim(), basemap.credit])].filter(Boolean);
    return { ...basemap, credit: credits.join(', ') || nameOfChoice(choice) };
  };
}

/** Tells a missing tile from a bad key, which some servers answer alike, by trying the template again. */
export async function hasOtherTiles({ origin }: Choice, view: View): Promise<boolean> {
  if (typeof origin !== 'string' || !isTemplate(addressIn(origin))) return false;
  return openTemplate(addressIn(origin), view).then(
    () => true,
    () => false,
  );
}

export async function openStreets(isDark: boolean, signal: AbortSignal): Promise<Basemap> {
  const opened = await openStyle(
    `https://tiles.openfreemap.org/styles/${isDark ? 'dark' : 'positron'}`,
    signal,
  );
  return { ...renamed(opened(isDark)), credit: 'OpenFreeMap, © OpenMapTiles, © OpenStreetMap contributors' };
}
