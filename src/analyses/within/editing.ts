import type { Editing } from '../../engine/editing.ts';
import { isRegion } from '../../shapes/planar.ts';
import { counted } from '../../text/display.ts';
import { withinSchema } from './input.ts';

function describeList(records: readonly { readonly name?: string | undefined }[], noun: string): string {
  return (records.length === 1 && records[0]!.name) || counted(records.length, noun);
}

export const editing: Editing<typeof withinSchema> = {
  describe: ({ members, areas }) =>
    members.length + areas.length > 0
      ? `${describeList(members, 'member')} in ${describeList(areas, 'area')}`
      : '',
  blank: () => ({}),
  link({ members, areas }, loaded) {
    if (loaded.type !== 'places' && loaded.type !== 'routes') return undefined;
    const hasRegions = loaded.type === 'places' && loaded.shapes.some(({ geometry }) => isRegion(geometry));
    return hasRegions && areas.length === 0 ? 'areas' : members.length === 0 ? 'members' : undefined;
  },
  createAll: (places) => ({ members: places }),
};
