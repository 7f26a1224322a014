import { InputError, quoted } from '../base/input-error.ts';
import { splitQuantity } from '../geodesy/lengths.ts';

const UNITS: readonly [spelling: RegExp, seconds: number][] = [
  [/^(w|wks?|weeks?)$/, 604_800],
  [/^(d|days?)$/, 86_400],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(ms|milliseconds?)$/, 0.001],
];

/** Brings ISO 8601's `PT1H30M`, a clock's `1:30:00` and `1h30` down to numbers with units. */
function withUnits(text: string): string {
  return text
    .replace(/^p((?:[\d.]+[wd])*)(?:t((?:[\d.]+[hms])+))?$/, '$1$2')
    .replace(/^(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/, '$1h$2m$3s')
    .replace(/^\d+ ?h ?[0-5]\d$/, '$&m');
}

/** Reads `90min`, `1h30min`, `1 hour 30 minutes`, `1:30:00` or `PT1H30M` as seconds. */
export function parseDurationS(text: string): number {
  const typed = text.trim().toLowerCase().replace(/\s+/g, ' ');
  const [, first, second] = /^(\d+):([0-5]\d)$/.exec(typed) ?? [];
  if (first)
    throw new InputError(
      `${quoted(text)} can be read in more than one way. Write ${first}h${second}min or ${first}min${second}s.`,
    );
  let [totalS, lastUnitS] = [0, Infinity];
  // The "e" of 1e3s is not a unit.
  for (const term of withUnits(typed).split(/(?<=[a-z])(?<!\de)(?:,? and |,? )?(?=\d)/)) {
    const quantity = splitQuantity(term);
    const unitS = UNITS.find(([spelling]) => spelling.test(quantity?.unit ?? ''))?.[1];
    // Units must go from large to small, and a negative duration may have only one term.
    if (!quantity || !unitS || unitS >= lastUnitS || (typed.startsWith('-') && lastUnitS < Infinity))
      throw new InputError(
        `${quoted(text)} is not a duration. Give a number with one of s, min, h, d, such as 90min or 1h30min.`,
      );
    totalS += quantity.value * unitS;
    lastUnitS = unitS;
  }
  return totalS;
}
