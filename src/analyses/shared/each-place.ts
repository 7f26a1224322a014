import { placesIn, type Argument } from '../../engine/command-line.ts';

/** For an analysis of one `place`, which is run for each that is given. */
export const EACH_PLACE: Argument = {
  syntax: '[place...]',
  help: 'each is analysed on its own',
  heights: ({ heightM }) => (heightM === undefined ? 'wanted' : 'unused'),
  read: async (texts, given, file) => (await placesIn(texts, file)).map((place) => ({ ...given, place })),
};
