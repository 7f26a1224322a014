// How an analysis is created and edited on the map. Each function returns a new input or a patch, and changes nothing.
import type * as z from 'zod';
import type { LatLon } from '../geodesy/position.ts';
import { nameOf, type Place } from '../places/place.ts';
import { counted } from '../text/display.ts';
import type { Values } from './input/field.ts';
import type { Loaded } from './loaded.ts';
import type { Feature, PlotPoint } from './result.ts';

export type Patch<Schema extends z.ZodType> = Partial<z.input<Schema>>;

/** Where the user clicked, or what they found by searching. */
export interface Target {
  readonly place: Place;
  /** The analysis's own feature, if the click was on one. */
  readonly feature?: Feature | undefined;
  /** It was found by a search, and not clicked. */
  readonly isSearched?: boolean | undefined;
  /** Such as `KMCI/19L`. */
  readonly runway?: string | undefined;
}

export interface Handle<Change = object> {
  readonly label: string;
  readonly at: LatLon;
  move(to: LatLon): Change;
}

export interface Editing<Schema extends z.ZodType = z.ZodType<Values, Values>> {
  /** A few words that tell this one from others of its kind. */
  describe(input: z.output<Schema>): string;
  /** The prompts shown while its tool is waiting for a place, and while it is selected. */
  readonly hints?: { readonly start: string; readonly next: string };
  /** Whether it is a record that a click never changes, so that `hints.next` does not apply. */
  isFixed?(input: z.output<Schema>): boolean;
  /** What a searched name most likely means. An airport when absent. */
  readonly prefers?: 'airport' | 'city';
  /** It is too small to see in a view of the world. */
  readonly isLocal?: boolean;
  /** A starting input, for an analysis that needs no place. */
  blank?(): z.input<Schema>;
  create?(target: Target): z.input<Schema> | Promise<z.input<Schema>>;
  /** A starting input for all the places of a file. */
  createAll?(places: Place[]): z.input<Schema>;
  /** A starting input from a loaded file, if this analysis suits it. `here` is where the user is working. */
  startFrom?(loaded: Loaded, here: Place): z.input<Schema> | undefined;
  /** Adds what was loaded, if it has a use for it. */
  take?(input: z.output<Schema>, loaded: Loaded): Patch<Schema> | undefined;
  /** The field that is to use what was loaded, which then becomes a layer of its own. */
  link?(input: z.output<Schema>, loaded: Loaded): (keyof z.output<Schema> & string) | undefined;
  /** Present only for a layer of data. Gives the places that it holds for other analyses to use. */
  listPlaces?(input: z.output<Schema>): Place[];
  /** Undefined if the click changes nothing. */
  click?(
    input: z.output<Schema>,
    target: Target,
  ): Patch<Schema> | undefined | Promise<Patch<Schema> | undefined>;
  /** Whether the click would make the user's work here meaningless, and so begins another analysis. */
  startsAnew?(input: z.output<Schema>, target: Target): boolean;
  handles?(input: z.output<Schema>): Handle<Patch<Schema>>[];
  /** A press or a drag on one of its pattern plots. */
  pressPattern?(point: PlotPoint): Patch<Schema>;
}

export function describePlaces(places: readonly Place[]): string {
  return places.length > 3 ? counted(places.length, 'place') : places.map(nameOf).join(', ');
}

export function isFromFile({ source, properties }: Partial<Place>): boolean {
  return source !== undefined || properties !== undefined;
}

/**
 * Drops what was true only of the old position: the ground's height, the notes, and a name not from a file. A file's
 * record keeps its name, and gains a column and a warning that say where the file had it.
 */
export function movedTo(place: Place, to: LatLon): Place {
  const moved = { ...place, ...to, name: undefined, groundM: undefined, notes: undefined };
  if (!isFromFile(place)) return moved;
  const movedFrom = place.properties?.movedFrom ?? `${place.lat}, ${place.lon}`;
  const text = `${place.name ?? 'A place'} has been moved from ${movedFrom}, where its file puts it.`;
  return {
    ...moved,
    name: place.name,
    properties: { ...place.properties, movedFrom },
    notes: [{ text, level: 'doubt' }],
  };
}

export function handlesOf<Change>(
  places: readonly Place[],
  patch: (places: Place[]) => Change,
): Handle<Change>[] {
  return places.map((place, index) => ({
    label: nameOf(place),
    at: place,
    move: (to) => patch(places.with(index, movedTo(place, to))),
  }));
}

/** A click moves a lone place. It leaves a list alone, so that a stray click cannot change one. */
export function moveIfAlone(places: readonly Place[], place: Place): { places: Place[] } | undefined {
  return places.length > 1 ? undefined : { places: [place] };
}

export function roundedLon({ lon }: LatLon): number {
  return Number(lon.toFixed(1));
}
