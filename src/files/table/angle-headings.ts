// What one heading says of a latitude or longitude: its axis, which part of it the column holds, and how it is written.
import type { Axis } from '../../text/coordinates.ts';
import { fold } from '../../text/fold.ts';
import { columnName } from './columns.ts';
import { packingNamedIn, PACKING, type Packing } from './packed-angles.ts';

const PART_WORDS = {
  degrees: 'd|g|dd|dg|deg|degs|degree?s?|grad|grados?|gradi|graus?|graden',
  minutes: 'm|mm|mn|min|mins|minut[eo]s?|minuti|minuten',
  seconds: 's|ss|sc|se[cgk]|secs|seconde?[sn]?|secondi|segundos?|sekunden?',
  hemisphere: 'h|dir|direction|hem|hemi|hemis|hemisph[ae]+re|h?emisferi?o|ns|ew|ref',
} as const;
export type Part = keyof typeof PART_WORDS;

const PARTS = Object.entries(PART_WORDS).map(
  ([part, words]) => [part as Part, new RegExp(`^(${words})$`)] as const,
);
const ANY_PART = `${Object.values(PART_WORDS).join('|')}|eo|ow|dec|decimal|dms`;
const AXIS = 'latitude?|longitude?|lat|long|lon|lng';
/** Headings in one case lose their word breaks: LATDEG, deglat, satlon. One letter alone is too weak to come first. */
const AXIS_THEN_PART = new RegExp(
  `(?<![a-z])(?!(?:${AXIS})(?![a-z]))(${AXIS})(?=(${ANY_PART})(?![a-z]))`,
  'i',
);
const WORD_THEN_AXIS = new RegExp(
  `^(sat|radar|beam|target|site)(?=lat|lon)|^(deg|min|sec|hem|ns|ew)(?=(${AXIS})$)`,
  'i',
);

function eitherWayRound(first: string, second: string): RegExp {
  const gap = String.raw`(?: ?[/|] ?|[-_. ]|[_ ](?:or|ou|o)[_ ])`;
  return new RegExp(`(?<![a-z])((${first})${gap}(${second})|(${second})${gap}(${first}))(?![a-z])`, 'i');
}

/** `N/S`, `E_W`, `Este/Oeste` and their like, with the one word that stands for each. */
const BOTH_HEMISPHERES: readonly [RegExp, string][] = [
  [eitherWayRound('n|north|nord|norte|noord', 's|z|south|s[uü]d|su[rl]|zuid'), ' ns '],
  [eitherWayRound('e|l|east|l?este?', 'w|o|west|oeste|o[uv]est'), ' ew '],
  [eitherWayRound('o|oo?st', 'w|west'), ' ew '],
  [/(?<![a-z])(eo|ow)(?![a-z])/i, ' ew '],
];
const MARKS: readonly [RegExp, string][] = [
  [/[°º]/, ' deg '],
  [/["″”]|''/, ' sec '],
  [/['′’](?!\p{L})/u, ' min '],
];

export interface AngleHeading {
  readonly axis: Axis | undefined;
  /** Undefined if the heading names none. A column of the whole angle has `degrees`. */
  readonly part: Part | undefined;
  readonly words: readonly string[];
  /** The words that name neither the axis nor a part. */
  readonly otherWords: readonly string[];
  readonly packing: Packing | undefined;
  /** The axis whose two hemispheres it names, as `N/S` does. */
  readonly bothOf: Axis | undefined;
  readonly isRadians: boolean;
}

function partNamed(word: string): Part | undefined {
  return PARTS.find(([, pattern]) => pattern.test(word))?.[0];
}

export function readAngleHeading(heading: string): AngleHeading {
  const spaced = [...BOTH_HEMISPHERES, ...MARKS].reduce(
    (text, [pattern, word]) => text.replace(pattern, word),
    heading.replace(PACKING, ' deg ').replace(WORD_THEN_AXIS, '$& ').replace(AXIS_THEN_PART, '$1 '),
  );
  const { words, unit } = columnName(spaced);
  const axis = words.find((word): word is Axis => word === 'lat' || word === 'lon');
  // `columnName` takes "deg" and "m" for units, and so leaves them out of its words.
  const unitWords = fold(spaced).match(/(?<![a-z])(deg|degrees?|dd|m)(?![a-z])/g) ?? [];
  const named = new Set([...words, ...unitWords].map(partNamed));
  if (unit === 'm') named.add('minutes');
  const isWhole = named.has('degrees') && (named.has('minutes') || named.has('hemisphere'));
  return {
    axis,
    part: isWhole
      ? 'degrees'
      : ((['hemisphere', 'minutes', 'seconds', 'degrees'] as const).find((part) => named.has(part)) ??
        (unit === 'deg' ? 'degrees' : undefined)),
    words,
    otherWords: words.filter((word) => word !== axis && !partNamed(word)),
    packing: packingNamedIn(heading),
    bothOf: words.includes('ns') ? 'lat' : words.includes('ew') ? 'lon' : undefined,
    isRadians: unit === 'rad',
  };
}

/** Whether a heading is only `Deg`, `Min`, `N/S` or the like. */
export function isBarePart(heading: string): boolean {
  const { axis, part, otherWords } = readAngleHeading(heading);
  return part !== undefined && axis === undefined && otherWords.length === 0;
}
