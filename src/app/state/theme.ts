import { rgbOf } from '../../text/colours.ts';
import { ui } from './ui.svelte.ts';

/** An analysis's colour as drawn: lightened on a dark map, so that it stands out as much. */
export function shownColour(colour: string, isDark = ui.isDark): string {
  const lifted = rgbOf(colour).map((channel) => Math.round(channel + (isDark ? 0.28 * (255 - channel) : 0)));
  return `#${lifted.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
