import type { CommandLine } from '../../engine/command-line.ts';
import { UsageError } from '../../engine/input/usage-error.ts';
import { findPlace } from '../../places/find.ts';
import { findRunway } from '../../places/runways.ts';
import { looksLikePosition } from '../../places/typed-position.ts';
import { mention } from '../../text/mentions.ts';

export const command: CommandLine = {
  group: 'aviation',
  summary: 'a glide path and its fixes',
  examples: [
    'KMCI/19L --tch 59ft --fix FELUR=4.9nm:2600ft --fix-altitude FAF=3000ft',
    '39.3069,-94.7015 --course 192.9 --threshold-msl 978ft --fix GAYLY=15.5nm',
  ],
  argument: {
    syntax: '<runway...>',
    help: "such as KMCI/19L, or a place, with its course and its threshold's elevation",
    lookup: { flag: 'runways', help: "OurAirports' runways.csv, ahead of the built-in data" },
    async read(words, given, _, runways) {
      const text = words.join(' ');
      const hasCourse = given.courseDeg !== undefined;
      const isByHand = looksLikePosition(text) || (hasCourse && !/\/|\s(RWY?)?\d/i.test(text));
      if (!isByHand) return { ...(await findRunway(text, runways)), ...given };
      if (hasCourse && given.thresholdM !== undefined) return { ...given, threshold: await findPlace(text) };
      throw new UsageError(
        `A threshold given by hand needs both its course and its elevation${mention('courseDeg', 'thresholdM')}.`,
      );
    },
  },
};
