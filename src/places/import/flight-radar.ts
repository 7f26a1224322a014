// FlightRadar24's table, whose headings give no units.
import type { Note } from '../note.ts';

const HEADINGS = ['timestamp', 'callsign', 'position', 'altitude', 'speed', 'direction'];

export const FLIGHT_RADAR_NOTE: Note = {
  text: 'The file is read as FlightRadar24’s, whose altitudes are pressure altitudes in feet, with 0 on the ground.',
  level: 'fact',
};

export function isFlightRadar(headings: readonly string[]): boolean {
  return HEADINGS.every((wanted) => headings.some((heading) => heading.trim().toLowerCase() === wanted));
}
