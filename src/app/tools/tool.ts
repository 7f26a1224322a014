import type { Component } from 'svelte';
import type { CheckedInput, Input, Kind } from '../../analyses/registry.ts';
import type { Feature, PlotPoint } from '../../engine/result.ts';
import { counted } from '../../text/display.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { nameOf, type Place } from '../../places/place.ts';

export type Patch<K extends Kind> = Partial<Input<K>>;

export interface PanelProps<K extends Kind> {
  readonly id: string;
  readonly input: CheckedInput<K>;
  /** Throws if the input would no longer be valid. Edits with one key are undone together. */
  set(patch: Patch<K>, key?: string): void;
}

export interface Handle<K extends Kind> {
  readonly label: string;
  readonly at: LatLon;
  move(to: LatLon): Patch<K>;
}

/** Where the user clicked, or what they found by searching. */
export interface Target {
  readonly place: Place;
  readonly feature?: Feature | undefined;
  /** Such as `KMCI/19L`. */
  readonly runway?: string | undefined;
}

/** How the app makes and edits one kind of analysis. */
export interface Tool<K extends Kind = Kind> {
  readonly title: string;
  readonly purpose: string;
  readonly icon: Component<{ size?: number }>;
  /** What to do next: to start one, and with one selected. */
  readonly hints?: { readonly start: string; readonly next: string };
  readonly prefers?: 'airport' | 'city';
  /** Its plots are the main thing: the first takes the map's place, or all of them share it. */
  readonly stage?: 'replaces-map' | 'below-map';
  panel(): Promise<{ default: Component<PanelProps<K>> }>;
  describe(input: CheckedInput<K>): string;
  /** For a tool that needs no place. */
  blank?(): Input<K>;
  create?(target: Target): Input<K> | Promise<Input<K>>;
  /** For all the places of a file. */
  createAll?(places: Place[]): Input<K>;
  click?(input: CheckedInput<K>, target: Target): Patch<K> | Promise<Patch<K>>;
  handles?(input: CheckedInput<K>): Handle<K>[];
  /** A press or a drag on one of its pattern plots. */
  pressPattern?(point: PlotPoint): Patch<K>;
}

export function describePlaces(places: readonly Place[]): string {
  return places.length > 3 ? counted(places.length, 'place') : places.map(nameOf).join(', ');
}

export function handlesOf<K extends Kind>(
  places: readonly Place[],
  patch: (places: Place[]) => Patch<K>,
): Handle<K>[] {
  return places.map((place, index) => ({
    label: nameOf(place),
    at: place,
    move: (to) => patch(places.with(index, { ...to, heightM: place.heightM })),
  }));
}

/** A click moves a lone place, and adds to several. */
export function placedAt(places: readonly Place[], place: Place): Place[] {
  return places.length > 1 ? [...places, place] : [place];
}

export function roundedLon({ lon }: LatLon): number {
  return Number(lon.toFixed(1));
}
