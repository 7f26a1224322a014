import type { Layer } from '@deck.gl/core';
import { SvelteMap } from 'svelte/reactivity';
import type { hillshadeLayers } from '../../../layers/hillshade.ts';
import type { Look } from '../../../layers/look.ts';
import { fieldForFile, type Values } from '../../engine/input/field.ts';
import type { ElevationGrid } from '../../terrain/grid.ts';
import { notices } from '../state/notices.svelte.ts';
import type { Entry } from '../state/workspace.svelte.ts';

/** Reactive, so that the map is drawn again when the code arrives. */
const loaded = new SvelteMap<'hillshade', typeof hillshadeLayers>();

export function terrainOf({ analysis, input }: Entry): ElevationGrid[] {
  const [key] = fieldForFile(analysis.schema, 'terrain') ?? [];
  return key ? ((input as Values)[key] as ElevationGrid[]) : [];
}

export function terrainLayers(grids: readonly ElevationGrid[], look: Look): Layer[] {
  if (grids.length === 0) return [];
  const draw = loaded.get('hillshade');
  if (draw) return draw(grids, look);
  void notices.attempt(async () => {
    loaded.set('hillshade', (await import('../../../layers/hillshade.ts')).hillshadeLayers);
  });
  return [];
}
