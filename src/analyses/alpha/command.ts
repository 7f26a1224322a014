import type { CommandLine } from '../../engine/command-line.ts';
import { EACH_PLACE } from '../shared/each-place.ts';

export const command: CommandLine = {
  group: 'satellites',
  summary: 'satellites too close to the GSO arc (ITU-R S.1503-4)',
  examples: [
    'BOS --walker starlink --mask 25 --exclusion 18',
    'BOS --walker iridium --mask 10 --exclusion 10 --duration 24h --step 10s',
    '45,0 --satellite 41,0 --orbit-height 550km --exclusion 5',
  ],
  argument: EACH_PLACE,
};
