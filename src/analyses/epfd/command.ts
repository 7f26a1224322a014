import type { CommandLine } from '../../engine/command-line.ts';
import { EACH_PLACE } from '../shared/each-place.ts';

export const command: CommandLine = {
  group: 'satellites',
  summary: 'downlink EPFD into a GSO dish, against Article 22 (ITU-R S.1503-4)',
  examples: [
    'BOS --satellite 98W --dish 1m --frequency 17.8GHz --walker oneweb --plan',
    'BOS --satellite 98W --dish 1m --frequency 17.8GHz --walker oneweb --made-up-mask --exclusion 10 --duration 3d',
    'BOS --satellite 98W --all-limits --orbits orbits.csv --pfd-mask mask.xml',
    'BOS --satellite 98W --dish 1.2m --frequency 11.7GHz --orbits orbits.csv --pfd-mask mask.xml --operating rules.xml',
  ],
  argument: EACH_PLACE,
};
