// Results as the layers of one file or page, each with a name and a colour of its own.
import type { Result } from '../scenario/analyse.ts';
import { paletteColour } from '../text/colours.ts';

export interface NamedLayer {
  readonly result: Result;
  readonly name: string;
  readonly colour: string;
}

/** Numbers a name that it has given before, in any case, since GIS tools ignore case. */
export function createNamer(separator: string, reserved: Iterable<string> = []): (wanted: string) => string {
  const counts = new Map([...reserved].map((name) => [name.toLowerCase(), 1]));
  return (wanted) => {
    let [name, count] = [wanted, counts.get(wanted.toLowerCase()) ?? 1];
    while (counts.has(name.toLowerCase())) name = `${wanted}${separator}${++count}`;
    counts.set(name.toLowerCase(), 1).set(wanted.toLowerCase(), count);
    return name;
  };
}

export function nameLayers(results: readonly Result[]): NamedLayer[] {
  const claim = createNamer(' ');
  return results.map((result, index) => ({
    result,
    name: claim(result.name || result.kind),
    colour: result.colour ?? paletteColour(index),
  }));
}
