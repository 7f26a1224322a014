// A reference to an id that no layer has may name a built-in layer, which stands outside the work as a layer of data.
import { loadAnalysis } from '../analyses/registry.ts';
import { isBuiltIn, readBuiltIn } from '../places/built-in.ts';
import type { Source } from './references.ts';

const loaded = new Map<string, Source>();

/** Call this before `resolveReferences`, which is synchronous. Ids that are not built in are ignored. */
export async function loadBuiltIns(ids: readonly string[]): Promise<void> {
  for (const id of ids.filter(isBuiltIn).filter((each) => !loaded.has(each))) {
    const [analysis, input] = await Promise.all([loadAnalysis('places'), readBuiltIn(id)]);
    const resolved = { inputs: [input], awaited: [], isEmpty: false };
    if (!loaded.has(id))
      loaded.set(id, { layer: { id, analysis, input }, resolved, result: undefined, isBuiltIn: true });
  }
}

export function findBuiltIn(id: string): Source {
  return loaded.get(id)!;
}
