import { themedColour } from '../../text/colours.ts';
import { ui } from './ui.svelte.ts';

export function shownColour(colour: string): string {
  return themedColour(colour, ui.isDark);
}
