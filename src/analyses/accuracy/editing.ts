import type { Editing } from '../../engine/editing.ts';
import { counted } from '../../text/display.ts';
import { accuracySchema } from './input.ts';

export const editing: Editing<typeof accuracySchema> = {
  describe: ({ places }) => counted(places.length, 'place'),
  blank: () => ({}),
  createAll: (places) => ({ places }),
};
