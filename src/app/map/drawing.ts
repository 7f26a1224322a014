import type { Layer } from '@deck.gl/core';
import type { Feature } from 'geojson';
import type { Look } from '../../../layers/look.ts';
import { highlightLayers } from '../../../layers/surface.ts';
import { labelsOf, obstaclesOf } from '../../cartography/labels.ts';
import { linesOf, sceneOf, type Scene } from '../../cartography/scene.ts';
import { sightTracks } from '../../cartography/sights.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { rgbOf } from '../../text/colours.ts';
import { FIRST_LABEL_LAYER } from '../basemap/style.ts';
import { ui } from '../state/ui.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { ResultLayer } from './result-layer.ts';
import { comparisonOf, shownResults, type Shown } from './shown.svelte.ts';

const MAX_NAMED_POINTS = 5000;

function lookOf({ entry, isAnswering, isBackdrop }: Shown, isTilted: boolean): Look {
  const { isDark, isGlobe } = ui;
  return {
    // The projection is part of the id because deck.gl subdivides shapes for the globe only when it makes a layer.
    id: `${entry.id}-${isGlobe ? 'globe' : 'flat'}`,
    colour: rgbOf(ui.shownColour(entry.colour)),
    isDark,
    isGlobe,
    isTilted,
    pixelRatio: devicePixelRatio,
    isSelected: isAnswering,
    isBackdrop,
  };
}

/** Each has its entry's id. `adapt` changes every layer that they are made of. */
export function currentLayers(isTilted: boolean, adapt: ((layer: Layer) => Layer) | undefined): Layer[] {
  const { highlight } = ui;
  return shownResults().map((shown) => {
    const [{ entry, result }, look, compared] = [shown, lookOf(shown, isTilted), comparisonOf(shown)];
    const marks = [
      ...(compared ? compared.code.comparisonLayers(compared.scene, look) : []),
      ...(highlight?.entryId === entry.id
        ? highlightLayers(result, look, highlight.key, highlight.at && [highlight.at.lon, highlight.at.lat])
        : []),
    ];
    const scene = compared?.scene.first;
    return new ResultLayer({
      id: entry.id,
      data: result,
      beforeId: FIRST_LABEL_LAYER,
      pickable: true,
      look,
      scene,
      marks,
      adapt,
    });
  });
}

/** Of a great crowd, only those near the view, and none while even those are too many to name. */
function findPointsToName({ points }: Scene): Scene['points'] {
  const view = points.length > MAX_NAMED_POINTS && ui.view;
  if (!view) return points.length > MAX_NAMED_POINTS ? [] : points;
  const reachDeg =
    (Math.max(view.widthPx ?? innerWidth, view.heightPx ?? innerHeight) * 360) / 512 / 2 ** view.zoom;
  const near: Scene['points'] = [];
  for (const point of points) {
    const [lon, lat] = point.shape;
    const isNear = Math.abs(lat - view.lat) < reachDeg && Math.abs(wrap180(lon - view.lon)) < reachDeg;
    if (isNear && near.push(point) > MAX_NAMED_POINTS) return [];
  }
  return near;
}

function labelsAndObstacles(shown: Shown): Feature[] {
  const { result, isAnswering } = shown;
  const { units } = workspace.work;
  const scene = sceneOf(result);
  const compared = comparisonOf(shown);
  const { lines = [], span = [] } = compared?.scene ?? {};
  const sights = isAnswering && !ui.isGlobe ? sightTracks(result.spaceLines) : [];
  return [
    ...labelsOf(result, units, (compared?.scene.factor ?? 1) > 1, findPointsToName(scene)),
    ...(compared ? compared.code.gapLabels(result.comparison!, compared.scene, units) : []),
    ...obstaclesOf(
      [...[...linesOf(scene), ...scene.dashes].map(({ shape }) => shape), ...sights, ...lines, ...span],
      (scene.points.length > MAX_NAMED_POINTS ? [] : scene.points)
        .filter(({ style }) => !style.isFaint)
        .map(({ shape }) => shape),
    ),
  ];
}

export function currentLabels(): Feature[] {
  const all = shownResults().flatMap((shown) => (shown.isBackdrop ? [] : labelsAndObstacles(shown)));
  // A place that is in several analyses is named once, by the one on top.
  const seen = new Set<string>();
  const isFirst = ({ geometry, properties }: Feature): boolean => {
    if (geometry.type !== 'Point') return true;
    const key = `${geometry.coordinates.slice(0, 2).join()} ${String(properties?.text).split('\n')[0]}`;
    return !seen.has(key) && Boolean(seen.add(key));
  };
  return all.reverse().filter(isFirst).reverse();
}
