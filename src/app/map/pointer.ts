import type { Layer, PickingInfo } from '@deck.gl/core';
import type { MapLibreOverlay } from '@deck.gl/maplibre';
import type { Map as MapLibre } from 'maplibre-gl';
import { least } from '../../base/lists.ts';
import type { Reading } from '../../engine/analysis.ts';
import type { Target } from '../../engine/editing.ts';
import type { Feature, Figure } from '../../engine/result.ts';
import { cosDeg, wrap180 } from '../../geodesy/angles.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { Place } from '../../places/place.ts';
import { answerOf } from '../state/answers.ts';
import { outcomes } from '../state/results.svelte.ts';
import { ui, type Highlight } from '../state/ui.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { positionAt } from './handles.ts';

const REACH_PX = 7;
const TOGETHER_PX = 0.25;
/** At the equator. It is less elsewhere. */
const DEG_PER_PX_AT_ZOOM_0 = 360 / 512;
const MAX_FIGURES = 5;
/** Geometry has seven decimals. */
const SAME_SPOT_DEG = 1e-6;

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Pointed extends Target {
  readonly position: LatLon;
  readonly entryId?: string | undefined;
}

/** Where dots overlap, deck.gl picks the top one. This gives the dot of the member that a click would take. */
function memberDot(member: string | undefined): Feature | undefined {
  const { at } = (member && workspace.members.find(({ identity }) => identity.key === member)) || {};
  return outcomes
    .get(workspace.selectedId ?? '')
    ?.result?.features.find(
      ({ identity, geometry }) => at && identity.member === member && isAt(geometry, at),
    );
}

function isAt(geometry: Feature['geometry'], { lat, lon }: LatLon): boolean {
  if (geometry.type !== 'Point') return false;
  const [dotLon = 0, dotLat = 0] = geometry.coordinates;
  return Math.abs(dotLat - lat) < SAME_SPOT_DEG && Math.abs(wrap180(dotLon - lon)) < SAME_SPOT_DEG;
}

/** The input's own record of a clicked dot, with its columns and its height. It is too slow to find on hovering. */
export function recordAt({ entryId, feature }: Pointed): Place | undefined {
  const entry = workspace.find(entryId);
  if (!entry || feature?.geometry.type !== 'Point') return undefined;
  const { members, editing } = entry.analysis;
  const own = members?.of(entry.input).find(({ identity }) => identity.key === feature.identity.member)?.at;
  if (own && isAt(feature.geometry, own)) return own;
  const dragged = editing.handles?.(entry.input).map(({ at }): Place => at) ?? [];
  return dragged.find((place) => isAt(feature.geometry, place) && place.name === feature.properties.name);
}

/** A dot or a line that is near comes before the region that is under the pointer. */
function pickAt(overlay: MapLibreOverlay, { x, y }: Pixel): PickingInfo | null {
  const top = overlay.pickObject({ x, y, radius: REACH_PX });
  const isFill = ({ id }: Layer): boolean => /-fills(-level)?$/.test(id);
  if (!top?.sourceLayer || !isFill(top.sourceLayer)) return top;
  const layerIds = top.sourceLayer.context.layerManager
    .getLayers()
    .filter((layer) => !layer.isComposite && !isFill(layer))
    .map(({ id }) => id);
  return overlay.pickObject({ x, y, radius: REACH_PX, layerIds }) ?? top;
}

/** Undefined in the space round the globe. A click on a named point or an airport takes its exact position. */
export function pointedAt(map: MapLibre, overlay: MapLibreOverlay, { x, y }: Pixel): Pointed | undefined {
  const lngLat = map.unproject([x, y]);
  const back = map.project(lngLat);
  if (Math.hypot(back.x - x, back.y - y) > 3) return undefined;
  const position = positionAt(map, lngLat);
  const picked = pickAt(overlay, { x, y });
  const top = picked?.object as Feature | undefined;
  const dot = top?.geometry.type === 'Point' ? memberDot(memberAt(map, { x, y })) : undefined;
  const feature = dot ?? top;
  const entryId = dot ? workspace.selectedId : picked?.layer?.id;
  if (feature?.geometry.type === 'Point') {
    const { name, heightM, role } = feature.properties;
    const [lon = 0, lat = 0] = feature.geometry.coordinates;
    return {
      position,
      entryId,
      feature,
      place: {
        name,
        lat,
        lon,
        heightM: role === 'place' && typeof heightM === 'number' ? heightM : undefined,
      },
    };
  }
  const layers = ['airports', 'runways'].filter((id) => map.getLayer(id));
  const found = map.queryRenderedFeatures(
    [
      [x - REACH_PX, y - REACH_PX],
      [x + REACH_PX, y + REACH_PX],
    ],
    { layers },
  );
  const [airport, runway] = ['airports', 'runways'].map(
    (id) => found.find(({ layer }) => layer.id === id)?.properties,
  );
  const place = airport
    ? {
        name: String(airport.code),
        lat: Number(airport.lat),
        lon: Number(airport.lon),
        groundM: Number(airport.elevationFt) * METRES_PER.ft,
      }
    : position;
  return { position, entryId, feature, place, runway: runway && String(runway.name) };
}

/** What the pointer highlights in the tables and plots. */
export function highlightOf(map: MapLibre, { entryId, feature, position }: Pointed): Highlight | undefined {
  const reachDeg = 2 * REACH_PX * (DEG_PER_PX_AT_ZOOM_0 / 2 ** map.getZoom());
  return entryId ? { entryId, key: feature?.identity.key, near: position, reachDeg } : undefined;
}

/** The member of the selected list at a pixel. Where several stand together, each click takes the next. */
export function memberAt(map: MapLibre, { x, y }: Pixel): string | undefined {
  const centreLon = map.unproject([x, y]).lng;
  const near = (workspace.selected?.hidden ? [] : workspace.members).flatMap(
    ({ identity: { key }, at }, index) => {
      // The flat map repeats the world to east and west.
      const lngLat = at && ([centreLon + wrap180(at.lon - centreLon), at.lat] as [number, number]);
      const point = lngLat && map.project(lngLat);
      const gapPx = point ? Math.hypot(point.x - x, point.y - y) : Infinity;
      // A point behind the globe projects onto its near side too.
      const isInFront =
        gapPx <= REACH_PX && (!ui.isGlobe || cosDeg(at!.lon - centreLon) > 0 || Math.abs(at!.lat) > 80);
      return isInFront ? [{ key, index, gapPx }] : [];
    },
  );
  const nearestPx = least(near.map(({ gapPx }) => gapPx));
  const together = near.filter(({ gapPx }) => gapPx < nearestPx + TOGETHER_PX);
  const current = together.findIndex(({ index }) => index === workspace.memberIndex);
  return together[(current + 1) % together.length]?.key;
}

/** From the feature's row: a few of our own values, and a few of its file's. */
function figuresOf(entryId: string, { properties, identity }: Feature): Figure[] {
  const table = outcomes
    .get(entryId)
    ?.result?.tables.find(({ identities }) => identities?.some(({ key }) => key === identity.key));
  const row = table?.rows[table.identities!.findIndex(({ key }) => key === identity.key)] ?? properties;
  const filled = table?.columns.slice(1).filter(({ key }) => (row[key] ?? null) !== null) ?? [];
  const carried = filled.filter(({ isCarried }) => isCarried).slice(0, MAX_FIGURES);
  const own = filled.filter(({ isCarried }) => !isCarried).slice(0, MAX_FIGURES);
  return [...own, ...carried].map((column) => ({ ...column, value: row[column.key]! }));
}

/** What to show beside the pointer: a point's own values, or what the selected analysis says of the spot. */
export async function readingAt({
  feature,
  entryId,
  position,
  place,
  runway,
}: Pointed): Promise<(Reading & { title?: string | undefined }) | undefined> {
  const { answering, work } = workspace;
  const isUsable = answering && !answering.hidden && answerOf(answering).standing !== 'stale';
  if (isUsable && answering.analysis.probe && feature?.geometry.type !== 'Point') {
    const reading = await Promise.resolve(
      answering.analysis.probe(answering.input, { earth: getEarth(work.earth) }, position),
    ).catch(() => undefined);
    if (reading?.figures.length) return { ...reading, title: place.name };
  }
  if (feature && entryId) return { title: feature.properties.name, figures: figuresOf(entryId, feature) };
  return (runway ?? place.name) ? { title: runway ?? place.name, figures: [] } : undefined;
}
