// The built-in layers, and each country and state, as options of a search.
import { formatFilter } from '../../engine/filter/grammar.ts';
import { BUILT_IN_IDS, BUILT_IN_TITLES, findRegions, type BuiltInId } from '../../places/built-in.ts';
import type { Reference } from '../../scenario/references.ts';
import { addAndShow } from '../state/actions.ts';
import type { Option } from './suggestions.ts';

const MIN_LETTERS = 3;
const MAX_REGIONS = 6;

interface BuiltInOption extends Option {
  readonly isExact: boolean;
}

export async function regionOptions(
  text: string,
  take: (reference: Reference, name: string) => unknown,
): Promise<BuiltInOption[]> {
  return (await findRegions(text)).slice(0, MAX_REGIONS).map(({ name, layer, isExact }) => ({
    title: name,
    detail: layer === 'countries' ? 'Country or territory' : 'US state',
    isExact,
    choose: () =>
      take({ layer, where: formatFilter([{ column: 'name', operator: '=', values: [name] }]) }, name),
  }));
}

function addLayer(reference: Reference, name: string): Promise<void> {
  const key = reference.layer === ('airports' satisfies BuiltInId) ? 'places' : 'shapes';
  return addAndShow('places', {}, { name, uses: { [key]: [reference] } });
}

/** The built-in layers, countries and states that the text may name. Choosing one adds it as a layer. */
async function layerOptions(text: string): Promise<BuiltInOption[]> {
  const wanted = text.trim().toLowerCase();
  if (wanted.length < MIN_LETTERS) return [];
  const wholes = BUILT_IN_IDS.flatMap((layer) => {
    const title = BUILT_IN_TITLES[layer];
    const names = [layer, title.toLowerCase(), layer.replace('us-', '')].filter((name) =>
      name.startsWith(wanted),
    );
    const choose = (): Promise<void> => addLayer({ layer }, title);
    return names.length > 0 ? { title, detail: 'Built in', isExact: names.includes(wanted), choose } : [];
  });
  return [...wholes, ...(await regionOptions(text, addLayer)).slice(0, 2)].map((option) => ({
    ...option,
    detail: `${option.detail}: add as a layer`,
  }));
}

/** A layer that is named in full leads, unless a place has that very name, as Singapore does. */
export async function withLayerOptions(text: string, finding: Promise<Option[]>): Promise<Option[]> {
  const layers = await layerOptions(text);
  const places = await (layers.length > 0 ? finding.catch(() => []) : finding);
  const isCity =
    layers[0]?.isExact && (await (await import('../../places/cities.ts')).citiesNamed(text)).length > 0;
  const isPlace = isCity || places[0]?.title.toLowerCase() === text.trim().toLowerCase();
  return layers[0]?.isExact && !isPlace ? [...layers, ...places] : [...places, ...layers];
}
