// The three ways to give a constellation.
import { checkedText, combinationError } from '../../engine/input/builders.ts';
import { attachment, elements } from '../../engine/input/common.ts';
import type { Flag } from '../../engine/input/field.ts';
import type { Loaded } from '../../engine/loaded.ts';
import type { Part } from '../../engine/result.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { parseWalker, presetNamed } from '../../orbit/walker.ts';

const walkerFlag: Flag = {
  name: 'walker',
  hint: 'spec',
  help: 'starlink, oneweb, iridium, or a Walker shell, such as 53:1584/72/17@550km',
  repeats: true,
  read: (text, { walker }) => ({ walker: typeof walker === 'string' ? `${walker} + ${text}` : text }),
};

export const CONSTELLATION = {
  elements,
  walker: checkedText(parseWalker, 'spec', {
    label: 'Walker parameters',
    flag: [walkerFlag],
    example: '53:1584/72/17@550km',
    excludes: 'elements',
    explanation:
      'Inclination : satellites / planes / phasing @ height. Put “star:” first for a polar pattern, and join shells with +.',
  }).optional(),
  orbits: attachment({
    label: 'Table of orbits',
    flag: 'orbits',
    help: 'a table of semiMajorKm eccentricity inclinationDeg nodeLonDeg perigeeDeg anomalyDeg',
  }).optional(),
};

export interface Sources {
  readonly elements?: SourceFile | undefined;
  readonly walker?: string | undefined;
  readonly orbits?: SourceFile | undefined;
}

export const NO_SOURCE: Sources = { elements: undefined, walker: undefined, orbits: undefined };

export function sourceCount({ elements, walker, orbits }: Sources): number {
  return [elements, walker, orbits].filter(Boolean).length;
}

export const ONLY_ONE_SOURCE = combinationError(
  'Give elements, a Walker constellation or a table of orbits, and only one of them',
  ...Object.keys(CONSTELLATION),
);

/** Says which satellites an answer is about. */
export function constellationNamePart({ elements, orbits, walker }: Sources): Part {
  const preset = presetNamed(walker ?? '');
  const file = elements ?? orbits;
  const what = file
    ? `that of ${file.name}`
    : preset
      ? `the preset “${preset.title}”, ${preset.spec}`
      : walker && `the Walker pattern ${walker}`;
  return what ? { notes: [{ text: `The constellation is ${what}.`, level: 'fact' }] } : {};
}

/** The fields that make a loaded file the constellation, if it is one. */
export function sourcesOf(loaded: Loaded): Sources | undefined {
  if (loaded.type === 'elements') return { ...NO_SOURCE, elements: loaded.file };
  return loaded.type === 'attachment' && loaded.format === 'orbits'
    ? { ...NO_SOURCE, orbits: loaded.file }
    : undefined;
}
