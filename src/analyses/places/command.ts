import type { CommandLine } from '../../engine/command-line.ts';
import { blocksOf } from './blocks.ts';

export const command: CommandLine = {
  group: 'tools',
  summary: 'read a file of places, shapes or routes',
  examples: ['sites.xlsx -o sites.geojson', 'survey.txt --lat-column 3 --lon-column 2 --height-unit ft'],
  argument: 'file',
  blocksOf,
};
