import type * as z from 'zod';
import type { Editing, Target } from '../../engine/editing.ts';
import { withTerrain } from '../../engine/loaded.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { nameOf } from '../../places/place.ts';
import { findRunway, runwaysAt } from '../../places/runways.ts';
import { approachSchema } from './input.ts';

/** A runway that was clicked, or an airport's first usable one. Any other place is a threshold to fill in by hand. */
export async function runwayAt(
  { place, runway }: Target,
  file?: SourceFile,
): Promise<z.input<typeof approachSchema>> {
  if (runway) return findRunway(runway, file);
  const listed =
    place.name && /^[A-Z0-9-]{3,8}$/.test(place.name)
      ? await runwaysAt(place.name, file).catch(() => [])
      : [];
  const first = listed.find(({ end }) => !('refusal' in end));
  return first
    ? findRunway(first.name, file)
    : { threshold: place, thresholdM: undefined, farEnd: undefined, courseDeg: undefined };
}

/** The approach's own points have names too. */
function isRunway({ runway, place, feature }: Target): boolean {
  return feature?.geometry.type !== 'Point' && Boolean(runway ?? place.name);
}

export const editing: Editing<typeof approachSchema> = {
  describe: ({ threshold, procedure }) => procedure?.name ?? nameOf(threshold),
  hints: {
    start: 'Search for an airport, or click one or its runway on the map.',
    next: 'Click another runway, or drop terrain to see the relief.',
  },
  isLocal: true,
  create: (target) => runwayAt(target),
  startFrom: (loaded) => (loaded.type === 'runway' ? loaded.runway : undefined),
  take: ({ threshold, terrain }, loaded) => withTerrain({ places: [threshold], terrain }, loaded),
  // A click on a published approach only selects, since its fixes would be lost with its runway.
  click: ({ procedure, fixes }, target) =>
    !procedure && fixes.length === 0 && isRunway(target) ? runwayAt(target) : undefined,
  // Fixes and their minima belong to the runway that they were laid out for.
  startsAnew: ({ fixes, threshold }, target) =>
    fixes.length > 0 && isRunway(target) && target.runway !== nameOf(threshold),
  handles: ({ threshold, farEnd, procedure }) =>
    farEnd || procedure ? [] : [{ label: 'Threshold', at: threshold, move: (to) => ({ threshold: to }) }],
};
