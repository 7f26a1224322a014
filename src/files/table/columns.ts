import { InputError, quoted } from '../../base/input-error.ts';
import { lengthUnitNamed, type LengthUnit } from '../../geodesy/lengths.ts';

export interface ColumnName {
  /** In lower case and run together, without the unit: `Sat. Longitude (deg)` is `satlon`. */
  readonly key: string;
  readonly words: readonly string[];
  readonly unit: LengthUnit | 'deg' | 'rad' | undefined;
}

const SYNONYMS: [RegExp, string][] = [
  [/^(latitude?|latitudine|breite|breitengrad)$/, 'lat'],
  [/^(longitude?|longitudine|long|lng|laenge|lange|la?e?ngengrad)$/, 'lon'],
  [/^satellite$/, 'sat'],
  [/^(azimuth|azi|bearing)$/, 'az'],
  [/^(elevation|elev|ele)$/, 'el'],
  [/^altitude$/, 'alt'],
  [/^(hgt|ho?e?he)$/, 'height'],
  [/^dist$/, 'distance'],
];
const DEGREES = /^(deg|degs|degrees?|dd|dec|decimal|wgs|84|dms)$/;

/** `HEIGHTM` has no change of case to show where its unit starts. */
const UNIT_RUN_ON =
  /(height|alt|altitude|elev|elevation|distance|range|lat|lon)(?=(m|km|ft|nm|deg)$)|major(axis)?(?=k?m$)|[a-z]{3}(?=deg$)/i;

export function columnName(heading: string): ColumnName {
  const plain = heading.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  const tokens = plain.replace(UNIT_RUN_ON, '$& ').match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
  let unit: ColumnName['unit'];
  const words: string[] = [];
  for (const word of tokens.map((token) => token.toLowerCase())) {
    const length = words.length > 0 ? lengthUnitNamed(word) : undefined;
    if (length) unit = length;
    else if (DEGREES.test(word)) unit = 'deg';
    else if (words.length > 0 && /^rad(ians?)?$/.test(word)) unit = 'rad';
    else words.push(SYNONYMS.find(([pattern]) => pattern.test(word))?.[1] ?? word);
  }
  return { key: words.join(''), words, unit };
}

/** A column that the user names, by its heading or by its number from 1. */
export function chosenColumn(header: readonly string[], choice: string): number {
  const byName = header.findIndex((heading) => heading.toLowerCase() === choice.trim().toLowerCase());
  const index = byName >= 0 ? byName : Number(choice) - 1;
  if (Number.isInteger(index) && index >= 0 && index < header.length) return index;
  throw new InputError(
    `There is no column ${quoted(choice)}. Choose one of: ${header.slice(0, 40).join(', ')}.`,
  );
}
