// The ways in which people write a bearing and a distance from a place. Only the form is recognised here.
import { plainSigns } from './numbers.ts';

/** Each part is still text. */
export interface BearingDistance {
  readonly origin: string;
  readonly bearing: string;
  /** `T`, `true`, `M`, `mag`, `magnetic`, or a radial's `R`. */
  readonly north?: string | undefined;
  readonly distance: string;
  /** Absent in flight-plan shorthand, which means nautical miles. */
  readonly unit?: string | undefined;
  readonly variation?: string | undefined;
}

const LONGEST_TEXT = 200;

const NUMBER = String.raw`(?:\d+(?:,\d{3})*(?:[.,]\d+)?|\.\d+)`;
const DEGREES = String.raw`${NUMBER}(?: ?°(?: ?${NUMBER}'(?: ?${NUMBER}")?)?)?`;
const COMPASS = String.raw`[NSEW]{1,3}|(?:north|south|east|west)(?:[ -]?(?:north|south))?(?:[ -]?(?:east|west))?`;
const NORTH_WORD = String.raw`true|magnetic|mag\.?|radial`;
/** Matches which north is meant. The lookbehind keeps the t of "west" from reading as true. */
const north = (group: string): string => String.raw`(?: ?\(?(?<![a-z])(?<${group}>${NORTH_WORD}|[TMR])\)?)?`;
const BEARING_LEAD = '(?:(?:at|on|due|(?:on )?(?:an? )?(?:bearing|brg|azimuth|az)(?: of)?) )?';
const NORTH_FIRST = String.raw`(?:(?<northFirst>${NORTH_WORD}|R)[ -]?(?=\d))?`;
const BEARING = `${BEARING_LEAD}${NORTH_FIRST}(?<bearing>-?${DEGREES}|[NS] ?${DEGREES} ?[EW]|${COMPASS})${north('north')}`;
const UNIT = 'k?m|nmi?|mi|sm|ft|feet|foot|DME|(?:kilo)?met(?:er|re)s?|(?:nautical )?miles?';
const DISTANCE = `(?:(?:at|for|distance|dist|range) )?(?<distance>-?${NUMBER}) ?(?<unit>${UNIT})`;
/** What separates the parts. A comma between digits does not, since it belongs to a number. */
const GAP = String.raw`(?: ?[/@;] ?|(?<!\d),|, | )`;
const ORIGIN = '(?<origin>.+?)';
const VARIATION = String.raw`(?:,? \(?var(?:iation|\.)? ?(?<variation>${DEGREES} ?[EW])\)?)?`;

const FORMS = [
  `${ORIGIN}${GAP}${BEARING}(?:${GAP}|(?<=°))${DISTANCE}${north('northLast')}`,
  // BOS/270/25, as flight computers take it. Three digits tell it from a runway's 04/22.
  String.raw`${ORIGIN}(?:${GAP}|(?<=[A-Z]{3}))${NORTH_FIRST}(?<bearing>\d{3}(?:\.\d+)?°?)${north('north')} ?[/@] ?(?<distance>\d+(?:\.\d+)?)`,
  `${ORIGIN}${GAP}${DISTANCE}${GAP}${BEARING}`,
  `${DISTANCE}${GAP}${BEARING} (?:(?:of|from) )?${ORIGIN}`,
  `${BEARING}${GAP}${DISTANCE} (?:of|from) ${ORIGIN}`,
  `${DISTANCE} from ${ORIGIN}${GAP}${BEARING}`,
].map((form) => new RegExp(`^${form}${VARIATION}$`, 'i'));

/** A flight plan's fix, radial and distance, such as BOS270025. */
const FIX_RADIAL_DISTANCE = /^([A-Z]{3,4})(\d{3})(\d{3})$/i;

function normalised(text: string): string {
  const plain = plainSigns(text)
    .replace(/(?<=\d) ?(?:[º˚*]|deg(?:rees?|s|\.)?(?![a-z]{2}))/gi, '°')
    .replace(/(?<=\d)[′’]/g, "'")
    .replace(/(?<=\d)[″”]/g, '"');
  // With no spaces, commas are not decimal marks: BOS,270,25nm.
  return plain.includes(' ') ? plain : plain.replace(/,([^,]+),([^,]+)$/, ' $1 $2');
}

/** Undefined for text that is not of the form of `BOS 270° 25nm` or `25nm W of BOS`. */
export function splitBearingDistance(text: string): BearingDistance | undefined {
  if (text.length > LONGEST_TEXT || !/\d/.test(text.normalize('NFKC'))) return undefined;
  const plain = normalised(text);
  const [, fix, radial = '', miles = ''] = FIX_RADIAL_DISTANCE.exec(plain) ?? [];
  if (fix) return { origin: fix.toUpperCase(), bearing: radial, north: 'R', distance: miles };
  // In "BOS 270m 25", m may be magnetic or metres.
  if (/\dm[ /@]+[\d.]+$/.test(plain)) return undefined;
  for (const form of FORMS) {
    const parts = form.exec(plain)?.groups;
    if (!parts) continue;
    const { origin = '', bearing = '', distance = '', unit, variation } = parts;
    const [north, ...others] = [parts.northFirst, parts.north, parts.northLast].filter(Boolean);
    if (others.some((other) => /^t/i.test(other!) !== /^t/i.test(north!))) return undefined;
    return { origin: origin.replace(/(?<![ ,])[ ,]+$/, ''), bearing, north, distance, unit, variation };
  }
  return undefined;
}
