import type { Editing } from '../../engine/editing.ts';
import { triangleSchema } from './input.ts';

export const editing: Editing<typeof triangleSchema> = {
  describe: () => 'in the vertical plane',
  blank: () => ({ altitudeM: 550_000, elevationDeg: 25 }),
};
