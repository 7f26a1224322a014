import { placesArgument, type CommandLine } from '../../engine/command-line.ts';

export const command: CommandLine = {
  group: 'satellites',
  summary: 'the visible GSO arc, and how to point at satellites',
  examples: [
    'BOS --mask 5',
    '-33.87,151.21 --satellite 156E --satellite "Intelsat 19"',
    'BOS --satellite 101W --sun-outages 2027 --dish 2.4m --frequency 4GHz -o outages.ics',
    'BOS --satellite 101W --sun-day today --time-zone America/New_York',
    '--places sites.csv -o arcs.geojson',
    '--places sites.csv --satellites fleet.csv --mask 10',
    '--places sites.csv --select Goonhilly --compare sphere',
  ],
  argument: placesArgument(({ heightM }) => (heightM === undefined ? 'wanted' : 'unused')),
};
