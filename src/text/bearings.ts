import { InputError, quoted } from '../base/input-error.ts';

const COMPASS_POINTS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');

/** Reads `270`, `270,5°` or `45°30'15"`. NaN if the minutes or seconds reach 60. */
function degreesIn(text: string): number {
  const [degrees = NaN, minutes = 0, seconds = 0] = (text.match(/-?[\d.,]+/g) ?? []).map((part) =>
    Number(part.replace(',', '.')),
  );
  return minutes < 60 && seconds < 60 ? degrees + minutes / 60 + seconds / 3600 : NaN;
}

function readBearingDeg(text: string): number {
  const letters = text.toUpperCase().replace(/ORTH|OUTH|AST|EST|[ -]/g, '');
  if (COMPASS_POINTS.includes(letters)) return 22.5 * COMPASS_POINTS.indexOf(letters);
  const degrees = degreesIn(text);
  const [, from, towards] = /^([NS]).+([EW])$/.exec(letters) ?? [];
  if (!from) return degrees;
  if (degrees > 90) return NaN;
  if (from === 'N') return towards === 'E' ? degrees : 360 - degrees;
  return towards === 'E' ? 180 - degrees : 180 + degrees;
}

/** Degrees clockwise from north, from `270°`, a compass point such as `WSW`, or a surveyor's `N45°30'E`. */
export function parseBearingDeg(text: string): number {
  const bearingDeg = readBearingDeg(text);
  if (bearingDeg >= 0 && bearingDeg <= 360) return bearingDeg;
  throw new InputError(`${quoted(text)} is not a bearing. Give 0° to 360°, or a compass point such as WSW.`);
}

/** East is positive. */
export function parseVariationDeg(text: string): number {
  const degrees = degreesIn(text);
  if (degrees <= 180) return /W$/i.test(text) ? -degrees : degrees;
  throw new InputError(`${quoted(text)} is not a variation. Give up to 180° east or west, such as 15W.`);
}
