import { quoted } from '../../base/input-error.ts';
import type { CommandLine } from '../../engine/command-line.ts';
import { UsageError } from '../../engine/input/usage-error.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { findPlace } from '../../places/find.ts';
import { findRunway } from '../../places/runways.ts';
import { looksLikePosition } from '../../places/typed-position.ts';

export const command: CommandLine = {
  group: 'aviation',
  summary: 'a glide path and its fixes, typed or published',
  examples: [
    'KMCI/19L --tch 59ft --fix FELUR=4.9nm:2600ft --fix-altitude FAF=3000ft',
    '39.3069,-94.7015 --course 192.9 --threshold-msl 978ft --fix GAYLY=15.5nm',
    'KJFK --procedures FAACIFP18',
    'KJFK/I22L --procedures FAACIFP18 --transition DPK -o approach.geojson',
  ],
  argument: {
    syntax: '<runway...>',
    help: "such as KMCI/19L, or a place, with its course and its threshold's elevation. With --procedures, an approach such as KJFK/I04R, or an airport to list them",
    lookup: { flag: 'runways', help: "OurAirports' runways.csv, ahead of the built-in data" },
    async read(words, given, _, runways) {
      const text = words.join(' ');
      if (given.procedure) {
        const { findApproach } = await import('../../procedures/find.ts');
        const { procedure, ...typed } = given;
        return { ...(await findApproach(text, procedure as SourceFile, runways)), ...typed };
      }
      if (/\/([A-Z]\d\d|[A-Z]{3}-[A-Z]$)/.test(text))
        throw new UsageError(`${quoted(text)} is a published approach. Give the file that has it.`, {
          fields: ['procedure'],
        });
      const hasCourse = given.courseDeg !== undefined;
      const isByHand = looksLikePosition(text) || (hasCourse && !/\/|\s(RWY?)?\d/i.test(text));
      if (!isByHand) return { ...(await findRunway(text, runways)), ...given };
      if (hasCourse && given.thresholdM !== undefined) return { ...given, threshold: await findPlace(text) };
      throw new UsageError('A threshold given by hand needs both its course and its elevation.', {
        fields: ['courseDeg', 'thresholdM'],
      });
    },
  },
};
