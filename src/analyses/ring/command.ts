import { placesArgument, type CommandLine } from '../../engine/command-line.ts';

export const command: CommandLine = {
  group: 'aviation',
  summary: 'geodesic range rings, and their union',
  examples: ['89,0 --range 300km', 'KEF SNN YQX --speed 420kt --time 60min,120min -o etops.kml'],
  argument: placesArgument(() => 'unused'),
};
