// Text such as BOS270025 may be a polar MGRS reference, or a flight plan's fix, radial and distance.
import { attempt, InputError, quoted } from '../base/input-error.ts';
import { splitBearingDistance } from '../text/bearing-distance.ts';
import { airportPlace, findAirport } from './airports.ts';
import { readGridReference } from './grid-reference.ts';
import { offsetPlace } from './offset-place.ts';
import type { Place } from './place.ts';

/** MGRS if there is such a square, and otherwise a radial and distance from the airport. */
export async function readPolarOrRadial(text: string): Promise<Place> {
  const code = text.slice(0, 3).toUpperCase();
  const airport = await findAirport(code);
  if (!airport) return readGridReference(text);
  const radial = splitBearingDistance(text);
  const mend = `For a bearing and distance from ${code}, give the distance its unit, as in "${code} 270° 25nm".`;
  const square = attempt(() => readGridReference(text));
  if (square instanceof InputError) {
    if (radial) return offsetPlace(airportPlace(airport, code), radial);
    throw new InputError(`${square.sentence} ${mend}`, { fields: square.fields });
  }
  const doubt = { text: `${quoted(text)} was taken as polar MGRS. ${mend}`, level: 'doubt' as const };
  return Number(text.replaceAll(' ', '').slice(3, 6)) <= 360 ? { ...square, notes: [doubt] } : square;
}
