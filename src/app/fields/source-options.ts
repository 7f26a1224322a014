// What the other layers can give to a field.
import type { Takes } from '../../engine/input/field.ts';
import { BUILT_IN_TITLES, type BuiltInId } from '../../places/built-in.ts';
import { suits } from '../../scenario/feature-records.ts';
import { listSources, type Reference } from '../../scenario/references.ts';
import { titleOf, type Entry } from '../state/entry.ts';
import { outcomes } from '../state/results.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';

export interface SourceOption {
  readonly label: string;
  readonly reference: Reference;
}

function dependsOn(entry: Entry | undefined, id: string): boolean {
  return (
    entry !== undefined &&
    (entry.id === id || listSources(entry).some((source) => dependsOn(workspace.find(source), id)))
  );
}

const BUILT_INS: Record<Takes, readonly BuiltInId[]> = {
  points: ['airports'],
  lines: [],
  regions: ['countries', 'us-states'],
  shapes: ['countries', 'us-states'],
  features: ['airports', 'countries', 'us-states'],
};

export function listBuiltInOptions(takes: Takes): SourceOption[] {
  return BUILT_INS[takes].map((layer) => ({ label: BUILT_IN_TITLES[layer], reference: { layer } }));
}

/** A layer of data is offered whole, and an analysis once for each role of its features. */
export function listSourceOptions(user: Entry, takes: Takes): SourceOption[] {
  return workspace.entries
    .filter((entry) => !dependsOn(entry, user.id))
    .flatMap((entry): SourceOption[] => {
      const features = outcomes.get(entry.id)?.result?.features.filter((each) => suits(each, takes)) ?? [];
      const roles = [...new Set(features.map(({ properties }) => properties.role))];
      const [label, layer] = [titleOf(entry), entry.id];
      return entry.analysis.editing.listPlaces && roles.length > 0
        ? [{ label, reference: { layer } }]
        : roles.map((role) => ({
            label: `${label}, each ${role.replaceAll('-', ' ')}`,
            reference: { layer, where: `role = ${role}` },
          }));
    });
}
