import { placesArgument, type CommandLine } from '../../engine/command-line.ts';

export const command: CommandLine = {
  group: 'satellites',
  summary: 'the visible GSO arc, and how to point at satellites',
  examples: [
    'BOS --mask 5',
    '-33.87,151.21 --satellite 156E --satellite "Intelsat 19"',
    '--places sites.csv -o arcs.geojson',
    '--places sites.csv --select Goonhilly --compare sphere',
  ],
  argument: placesArgument(({ heightM }) => (heightM === undefined ? 'wanted' : 'unused')),
};
