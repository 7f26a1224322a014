// Well-known text. The parser is lenient about numbers and strict about dimensions, so the text is checked and made
// uniform first.
import { wktToGeoJSON } from 'betterknown';
import { InputError, quoted } from '../base/input-error.ts';
import { plainSigns, strictNumber } from '../text/numbers.ts';
import { CURVED, type Referenced } from './wkb.ts';

const TYPE = /^((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION) ?(ZM|Z|M)?( EMPTY)?$/;

/** Gives every position a third number, which is NaN where it has no height. Throws if the text is not one geometry. */
function makeUniform(text: string): string {
  let [depth, isMeasured, isClosed] = [0, false, false];
  const tokens = text.split(/([(),])/).map((part) => {
    const token = part.trim();
    if (token === '') return token;
    if (isClosed) throw new SyntaxError();
    if (token === '(') depth++;
    if (token === ')') isClosed = --depth === 0;
    if (/^[(),]$/.test(token)) return token;
    const [, type, dimensions, empty = ''] = TYPE.exec(token) ?? [];
    if (type) {
      isMeasured = dimensions === 'M';
      return `${type} Z${empty}`;
    }
    const numbers = token.split(' ').map(strictNumber);
    if (numbers.length < 2 || numbers.length > 4 || numbers.includes(undefined)) throw new SyntaxError();
    return `${numbers[0]} ${numbers[1]} ${isMeasured ? NaN : (numbers[2] ?? NaN)}`;
  });
  return tokens.join('');
}

/** A position with no height has NaN for one. */
export function parseWkt(text: string): Referenced {
  const [prefix = '', srid] = /^\s*SRID ?= ?(\d+) ?;/i.exec(text) ?? [];
  const body = plainSigns(text.slice(prefix.length)).toUpperCase();
  if (/CURVE|CIRCULAR|SURFACE|TIN|TRIANGLE/.test(body)) throw new InputError(CURVED);
  let geometry;
  try {
    geometry = wktToGeoJSON(makeUniform(body));
  } catch {
    throw new InputError(`${quoted(text)} is not well-known text, or is cut short.`);
  }
  if (!geometry) throw new InputError('It has no geometry.');
  return { geometry, srid: srid === undefined ? undefined : Number(srid) };
}
