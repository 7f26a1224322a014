// Open Location Codes. A short one leaves out its first digits, and means the match nearest to its town.
import * as pluscodes from 'pluscodes';
import { InputError, quoted } from '../base/input-error.ts';
import { wrap180 } from '../geodesy/angles.ts';
import type { LatLon } from '../geodesy/position.ts';
import { formatPosition } from '../text/display.ts';
import { citiesNamed, cityTitle } from './cities.ts';
import { PLUS_CODE } from './grid-forms.ts';
import type { Place } from './place.ts';

// Node cannot find this CommonJS package's named exports, and some bundlers give it no default one.
const { decode, encode } = (pluscodes as { default?: typeof pluscodes }).default ?? pluscodes;

const FULL_DIGITS = 8;

function centreOf(code: string): LatLon {
  const cell = decode(code);
  if (cell && cell.latitude < 90 && cell.longitude < 180) return { lat: cell.latitude, lon: cell.longitude };
  throw new InputError(`${quoted(code)} is not a plus code of any place. Give one such as 87JC9W6R+22.`);
}

/**
 * Completes a short code. The package's `expand` is not used, since it is right only with two digits after the plus
 * sign.
 */
function nearestTo(town: LatLon, code: string): LatLon {
  const missing = FULL_DIGITS - code.indexOf('+');
  const { lat, lon } = centreOf(
    encode({ latitude: town.lat, longitude: town.lon })!.slice(0, missing) + code,
  );
  const repeatDeg = 20 ** (2 - missing / 2);
  const shift = (offDeg: number): number => repeatDeg * Math.round(offDeg / repeatDeg);
  return { lat: lat - shift(lat - town.lat), lon: wrap180(lon - shift(lon - town.lon)) };
}

export async function readPlusCode(text: string): Promise<Place> {
  const [, written = '', townName] = PLUS_CODE.exec(text)!;
  const code = written.toUpperCase();
  if (code.indexOf('+') === FULL_DIGITS) return centreOf(code);
  const [town, other] = townName ? await citiesNamed(townName) : [];
  if (town && !other) {
    const position = nearestTo(town, code);
    const said = `${code} was taken as near ${cityTitle(town)}, at ${formatPosition(position, 4)}.`;
    return { ...position, notes: [{ text: said, level: 'guess' }] };
  }
  const fault = !townName
    ? 'it needs its town. Add that, as in "9W6R+22 Boston, MA", or give'
    : town && other
      ? `several towns have that name. Write "${cityTitle(town)}" or "${cityTitle(other)}", or give`
      : `${quoted(townName)} is not a known city. Name one within 40 km, with its country, or give`;
  throw new InputError(
    `${quoted(text)} is a short plus code, and ${fault} the full code, which has eight characters before the +.`,
  );
}
