import { MOUNT_TITLES } from '../../antenna/mount.ts';
import type { Editing } from '../../engine/editing.ts';
import { markerAt } from '../shared/pattern/installation.ts';
import { takePattern } from '../shared/pattern/pattern-fields.ts';
import { envelopeSchema } from './input.ts';

const USUAL = { mount: 'equatorial', southLat: 35, northLat: 65 } as const;

export const editing: Editing<typeof envelopeSchema> = {
  describe: ({ mount, southLat, northLat }) => `${MOUNT_TITLES[mount]}, ${southLat}° to ${northLat}°`,
  blank: () => ({ ...USUAL }),
  startFrom(loaded) {
    const taken = takePattern(loaded);
    return taken && { ...USUAL, ...taken };
  },
  take: (_, loaded) => takePattern(loaded),
  pressPattern: markerAt,
};
