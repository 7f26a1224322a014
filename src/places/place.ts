import type { Geometry } from 'geojson';
import type { Location } from '../geodesy/position.ts';
import { formatPosition } from '../text/display.ts';
import type { Columns } from './columns.ts';
import type { Note } from './note.ts';

export interface Place extends Location {
  readonly name?: string | undefined;
  /** The other columns of its file. They are copied to every result row and feature that is about this place. */
  readonly properties?: Columns | undefined;
  /** The name of its file, by which exports record a list. */
  readonly source?: string | undefined;
  /** An airport's elevation. It counts only for a height that is given above the ground. */
  readonly groundM?: number | undefined;
  /** What was chosen in finding it, such as which airport or city. */
  readonly notes?: Note[] | undefined;
}

/** A line or a region, with what its file says of it. */
export interface Shape extends Pick<Place, 'properties' | 'source' | 'notes'> {
  readonly name: string;
  readonly geometry: Geometry;
  /** For a region that was computed, or is built in: how far its drawn edge may be from the true one. */
  readonly toleranceM?: number | undefined;
}

export function nameOf(place: Place): string {
  return place.name ?? formatPosition(place);
}

export function legName(from: Place, to: Place): string {
  return from.name && to.name ? `${from.name}–${to.name}` : `${nameOf(from)} to ${nameOf(to)}`;
}

export interface PathPlace extends Place {
  /** On a path's first place: the other columns of the file's row that gave the whole path. */
  readonly pathProperties?: Columns | undefined;
  /** On a path's first place: whether it is a record of a journey. When absent, it is one if this place has a time. */
  readonly isFlown?: boolean | undefined;
  /** On a track's first place: the two airports that its file puts at its ends. The direct way is between them. */
  readonly terminals?: Place[] | undefined;
  /** When a track was here, in milliseconds since 1970. */
  readonly timeMs?: number | undefined;
}

export function addNotes<Own extends Pick<Place, 'notes'>>(place: Own, ...notes: readonly Note[]): Own {
  return notes.length > 0 ? { ...place, notes: [...(place.notes ?? []), ...notes] } : place;
}

/** Notes about a whole path go on its first place. */
export function addPathNotes(path: readonly PathPlace[], ...notes: readonly Note[]): PathPlace[] {
  return path.with(0, addNotes(path[0]!, ...notes));
}
