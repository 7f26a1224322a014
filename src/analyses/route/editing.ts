import { handlesOf, type Editing } from '../../engine/editing.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { counted } from '../../text/display.ts';
import { routeSchema } from './input.ts';

export function describePath(path: readonly Place[]): string {
  return path.length > 5 ? counted(path.length, 'waypoint') : path.map(nameOf).join('–');
}

export const editing: Editing<typeof routeSchema> = {
  describe: ({ paths }) =>
    paths.length > 2 ? counted(paths.length, 'path') : paths.map(describePath).join(', '),
  hints: {
    start: 'Click the first waypoint, or search for a route such as BOS-NRT.',
    next: 'Click the map to add a waypoint. Drag one to move it.',
  },
  create: ({ place }) => ({ paths: [[place]] }),
  startFrom: (loaded) => (loaded.type === 'routes' ? { paths: loaded.paths } : undefined),
  // Among several paths a click only selects, unless the last has just been begun.
  click: ({ paths }, { place }) =>
    paths.length === 1 || paths.at(-1)!.length === 1
      ? { paths: paths.with(-1, [...paths.at(-1)!, place]) }
      : undefined,
  handles: ({ paths }) =>
    paths.flatMap((path, index) => handlesOf(path, (moved) => ({ paths: paths.with(index, moved) }))),
};
