import type { Layer } from '@deck.gl/core';
import { labelsOf, type Label } from '../../cartography/labels.ts';
import type { Look } from '../../../layers/look.ts';
import { globeOccluder, spaceLayers } from '../../../layers/space.ts';
import { comparisonLayers, highlightLayers, surfaceLayers } from '../../../layers/surface.ts';
import { swarmLayers } from '../../../layers/swarm.ts';
import type { Result } from '../../scenario/analyse.ts';
import { rgbOf } from '../../text/colours.ts';
import { outcomes } from '../state/results.svelte.ts';
import { shownColour } from '../state/theme.ts';
import { ui } from '../state/ui.svelte.ts';
import { workspace, type Entry } from '../state/workspace.svelte.ts';
import { terrainLayers, terrainOf } from './relief.ts';

/** The selected analysis comes last, and then its selected member, so that they are drawn on top. */
export function shownResults(): { entry: Entry; result: Result }[] {
  const { work, selected, member } = workspace;
  return [...work.entries.filter((entry) => entry !== selected), selected, member].flatMap((entry) => {
    const result = entry && outcomes.get(entry.id)?.result;
    return result && !entry.hidden ? [{ entry, result }] : [];
  });
}

/** A list is only the background to its selected member. */
export function isBackdrop(entry: Entry): boolean {
  return workspace.member !== undefined && entry.id === workspace.selectedId;
}

export function entryIdOf(layer: Layer): string {
  return layer.id.split('-')[0]!;
}

export function currentLayers(isTilted: boolean): Layer[] {
  const { isDark, isGlobe, highlight } = ui;
  const shown = shownResults().map(({ entry, result }) => {
    // The projection is part of the id because deck.gl subdivides shapes for the globe only when it makes a layer.
    const id = `${entry.id}-${isGlobe ? 'globe' : 'flat'}`;
    const look: Look = {
      id,
      colour: rgbOf(shownColour(entry.colour)),
      isDark,
      isGlobe,
      isTilted,
      isSelected: entry.id === workspace.answering?.id,
      isBackdrop: isBackdrop(entry),
    };
    return { entry, result, look };
  });
  const inSpace = shown.flatMap(({ result, look }) => spaceLayers(result, look));
  return [
    ...shown.flatMap(({ entry, look }) =>
      terrainLayers(entry === workspace.member ? [] : terrainOf(entry), look),
    ),
    ...shown.flatMap(({ entry, result, look }) => [
      ...swarmLayers(result, look),
      ...surfaceLayers(result, look),
      ...(result.comparison && !look.isBackdrop ? comparisonLayers(result.comparison, look) : []),
      ...(highlight?.entryId === entry.id
        ? highlightLayers(result, look, highlight.key, highlight.at && [highlight.at.lon, highlight.at.lat])
        : []),
    ]),
    ...(isGlobe && inSpace.length > 0 ? [globeOccluder()] : []),
    ...inSpace,
  ];
}

export function currentLabels(): Label[] {
  return shownResults().flatMap(({ entry, result }) =>
    isBackdrop(entry) ? [] : labelsOf(result, workspace.work.units),
  );
}
