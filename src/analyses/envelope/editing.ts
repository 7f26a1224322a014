import { MOUNT_TITLES } from '../../antenna/mount.ts';
import type { Editing } from '../../engine/editing.ts';
import { markerAt } from '../../engine/parts/installation.ts';
import { envelopeSchema } from './input.ts';

export const editing: Editing<typeof envelopeSchema> = {
  describe: ({ mount, southLat, northLat }) => `${MOUNT_TITLES[mount]}, ${southLat}° to ${northLat}°`,
  blank: () => ({ mount: 'equatorial', southLat: 35, northLat: 65 }),
  pressPattern: markerAt,
};
