// The basemap of the last visit. A page cannot open a file again by itself, so of a file only the name is kept.
import { BASEMAP_KEY } from '../state/basemap.svelte.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';
import type { Choice } from './open.ts';

export interface Remembered {
  readonly address?: string;
  readonly fileName?: string;
  readonly credit: string;
}

export function recall(): Remembered | undefined {
  try {
    const { address, fileName, credit } = JSON.parse(readLocal(BASEMAP_KEY) ?? '') as Record<string, unknown>;
    const kept = { credit: typeof credit === 'string' ? credit : '' };
    if (typeof address === 'string') return { ...kept, address };
    return typeof fileName === 'string' ? { ...kept, fileName } : undefined;
  } catch {
    return undefined;
  }
}

export function remember(choice: Choice | undefined): void {
  if (!choice) return void writeLocal(BASEMAP_KEY, undefined);
  const { origin, credit } = choice;
  const where = typeof origin === 'string' ? { address: origin } : { fileName: origin.name };
  writeLocal(BASEMAP_KEY, JSON.stringify({ ...where, credit }));
}
