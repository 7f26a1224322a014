import { Marker, type Map as MapLibre } from 'maplibre-gl';
import { sceneOf } from '../../cartography/scene.ts';
import type { Handle } from '../../engine/editing.ts';
import type { Values } from '../../engine/input/field.ts';
import { listIn, listPatch } from '../../engine/members.ts';
import { clamp, wrap180 } from '../../geodesy/angles.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { listSources } from '../../scenario/references.ts';
import { MIN_TOLERANCE_M } from '../../shapes/geometry.ts';
import { answerOf } from '../state/answers.ts';
import { asStored, type Entry } from '../state/entry.ts';
import { ui } from '../state/ui.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';

const MAX_HANDLES = 60;
const KEY_STEP_PX = 8;
/** A press that slips by less than this is a click, and moves nothing. */
const SLIP_PX = 10;
/** Under half a pixel at the equator. */
const DRAG_TOLERANCE_AT_ZOOM_0_M = 36_000;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Rounded to the precision of a pixel at the map's zoom. */
export function positionAt(map: MapLibre, { lat, lng }: { lat: number; lng: number }): LatLon {
  const decimals = clamp(Math.ceil(map.getZoom() * Math.log10(2) + 0.7), 1, 7);
  return { lat: Number(clamp(lat, -90, 90).toFixed(decimals)), lon: Number(wrap180(lng).toFixed(decimals)) };
}

/** The selected analysis's handles, or if those are too many or in the way, only its selected member's. */
function findHandles(): Handle[] {
  const { selected, member, memberIndex, listLength } = workspace;
  if (!selected || selected.hidden || ui.armed) return [];
  const { editing, members } = selected.analysis;
  // A marker would hide the colour or the size of the dot under it.
  const isStyled = listLength > 1 && (selected.style?.colourBy ?? selected.style?.sizeBy) !== undefined;
  const all = listLength > MAX_HANDLES || isStyled ? undefined : (editing.handles?.(selected.input) ?? []);
  if (all && all.length <= MAX_HANDLES) return all;
  const own = (member && editing.handles?.(member.input)) ?? [];
  return (own.length > MAX_HANDLES ? [] : own).map((handle) => ({
    ...handle,
    move: (to) => listPatch(members!, selected.input, memberIndex, handle.move(to)),
  }));
}

/** A handle, and the layer that it edits. */
interface LayerHandle extends Handle {
  readonly entry: Entry;
}

/** What comes from another layer's result, or from a built-in layer, cannot be moved. */
function keepMovable(entry: Entry, handles: readonly Handle[]): LayerHandle[] {
  const { awaited = [], hasBuiltIn } = entry.derivation ?? {};
  const owned = handles.map((handle) => ({ ...handle, entry }));
  if (handles.length === 0 || (awaited.length === 0 && !hasBuiltIn)) return owned;
  const listPlaces = ({ input }: Entry): Set<unknown> =>
    new Set(
      Object.keys(entry.uses!)
        .flatMap((key) => (input as Values)[key])
        .flat(),
    );
  const [own, all] = [listPlaces(asStored(entry)), listPlaces(entry)];
  return owned.filter(({ at }) => own.has(at) || !all.has(at));
}

/** An analysis with nothing of its own to drag has the handles of the layers that it uses. */
export function currentHandles(): LayerHandle[] {
  const { selected, entries } = workspace;
  if (!selected || ui.armed) return [];
  if (selected.analysis.editing.handles) return keepMovable(selected, findHandles());
  return entries
    .filter(({ id, hidden }) => !hidden && listSources(selected).includes(id))
    .flatMap((source) => {
      const { editing, members } = source.analysis;
      const handles =
        members && listIn(members, source.input).length > MAX_HANDLES
          ? []
          : (editing.handles?.(source.input) ?? []);
      return handles.length > MAX_HANDLES ? [] : keepMovable(source, handles);
    });
}

/** A marker hides the dot under it, so it takes that dot's colour where the colour is a verdict. */
export function findMarkerColours(handles: readonly LayerHandle[]): string[] {
  const { answering } = workspace;
  const result = handles.length > 0 && answering && answerOf(answering).result;
  const dots = result ? sceneOf(result).points.filter(({ style }) => style.yieldsColour) : [];
  return handles.map(({ at, entry }) => {
    const dot = dots.find(({ shape: [lon, lat] }) => Math.hypot(wrap180(lon - at.lon), lat - at.lat) < 1e-6);
    return dot?.style.colour ?? entry.colour;
  });
}

/** The selected analysis's markers, which move by pointer or by the arrow keys. */
export class Handles {
  private readonly markers: Marker[] = [];
  private handles: readonly LayerHandle[] = [];
  private drags = 0;

  constructor(
    private readonly map: MapLibre,
    /** Edits with one key are undone together. */
    private readonly onMove: (id: string, patch: object, key: string) => void,
    private readonly onClick: (at: { x: number; y: number }) => void,
  ) {}

  private create(index: number): Marker {
    const element = Object.assign(document.createElement('button'), { className: 'handle' });
    const marker = new Marker({ element, draggable: true, clickTolerance: SLIP_PX, opacityWhenCovered: 0 })
      .setLngLat([0, 0])
      .addTo(this.map);
    const moveTo = (to: { lat: number; lng: number }, key: string): void =>
      this.onMove(this.handles[index]!.entry.id, this.handles[index]!.move(positionAt(this.map, to)), key);
    marker.on('dragstart', () => {
      this.drags++;
      ui.dragToleranceM = Math.max(MIN_TOLERANCE_M, DRAG_TOLERANCE_AT_ZOOM_0_M / 2 ** this.map.getZoom());
    });
    marker.on('drag', () => moveTo(marker.getLngLat(), `drag ${this.drags}`));
    marker.on('dragend', () => (ui.dragToleranceM = undefined));
    element.addEventListener('click', (event) => {
      event.stopPropagation();
      this.onClick(this.map.project(marker.getLngLat()));
    });
    element.addEventListener('keydown', (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      event.stopPropagation();
      const { x, y } = this.map.project(marker.getLngLat());
      moveTo(this.map.unproject([x + KEY_STEP_PX * arrow[0], y + KEY_STEP_PX * arrow[1]]), `nudge ${index}`);
    });
    return marker;
  }

  show(handles: readonly LayerHandle[], colours: readonly string[]): void {
    this.handles = handles;
    for (const marker of this.markers.splice(this.handles.length)) {
      marker.remove();
      // A marker that is removed in mid-drag never reports the end.
      ui.dragToleranceM = undefined;
    }
    this.handles.forEach(({ at, label }, index) => {
      const element = (this.markers[index] ??= this.create(index)).setLngLat([at.lon, at.lat]).getElement();
      element.style.setProperty('--colour', colours[index]!);
      element.setAttribute('aria-label', `${label}: drag, or move with the arrow keys`);
    });
  }
}
