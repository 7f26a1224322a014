import { quoted } from '../../base/input-error.ts';
import type { Problem } from '../../files/table/problem.ts';
import type { XmlReader } from '../../files/xml-elements.ts';
import type { Place } from '../place.ts';
import type { FixTimes } from './imported.ts';
import { FIX_TIMES, isoTimeMs } from './track-times.ts';

/** GeoJSON as yet unchecked: a position that could not be read is left as text, to be reported with its feature. */
export type RawGeometry =
  | { readonly type: string; readonly coordinates: unknown; readonly [FIX_TIMES]?: FixTimes }
  | { readonly type: 'GeometryCollection'; readonly geometries: readonly RawGeometry[] };

export interface RawFeature {
  readonly type: 'Feature';
  readonly geometry: RawGeometry | null;
  readonly properties: Record<string, unknown>;
}

export interface NetworkLink {
  readonly href: string;
  /** The outline of the region in which it is shown, if it has one. */
  readonly region: RawFeature | undefined;
}

export interface MarkupDocument {
  readonly features: RawFeature[];
  readonly links: NetworkLink[];
  readonly problems: Problem[];
  /** The named points of routes and tracks. They are not places, but a route made of the line can use their names. */
  readonly waypoints: Place[];
  readonly isGpx?: boolean;
}

export interface MarkupReader extends Pick<XmlReader, 'take'> {
  readonly finish: () => MarkupDocument;
}

/** Collects warnings, and keeps only the first of each kind, however many features cause it. */
export class Assumptions {
  private readonly byKind = new Map<string, string>();

  note(kind: string, warning: string): void {
    if (!this.byKind.has(kind)) this.byKind.set(kind, warning);
  }

  get warnings(): string[] {
    return [...this.byKind.values()];
  }
}

/** Null for a fix that has none, or one that cannot be read. */
export function readFixTimeMs(text: string, assumptions: Assumptions): number | null {
  if (text.trim() === '') return null;
  const timeMs = isoTimeMs(text);
  if (timeMs === undefined)
    assumptions.note('time', `Times that are not ISO 8601, such as ${quoted(text.trim())}, are left out.`);
  return timeMs ?? null;
}

export function featureOf(
  geometries: readonly RawGeometry[],
  properties: Record<string, unknown>,
): RawFeature {
  const geometry: RawGeometry | null =
    geometries.length > 1 ? { type: 'GeometryCollection', geometries } : (geometries[0] ?? null);
  return { type: 'Feature', geometry, properties };
}
