// A radar's altitudes, each above sea level or above the ground, and how a list of both is typed.
import { InputError, quoted } from '../../base/input-error.ts';
import type { Row } from '../../engine/result.ts';
import type { Height } from '../../terrain/ground-model.ts';
import { formatLength } from '../../text/display.ts';
import { asListItem, splitList } from '../../text/lists.ts';
import { notationFor, type Notation } from '../../text/notations.ts';

export interface Altitudes {
  readonly altitudesM: readonly number[];
  readonly altitudesAglM?: readonly number[] | undefined;
}

const ABOVE_GROUND = /\s*\(?(?:a\.?g\.?l\.?|above (?:the )?ground(?: level)?)\)?$/i;
const ABOVE_SEA = /\s*\(?(?:a?msl|asl|above (?:mean )?sea(?: level)?)\)?$/i;
const LENGTH = notationFor('altitude', { example: '3000ft' });

/** Those above the ground come first, and each kind from the lowest. */
export function listAltitudes({ altitudesM, altitudesAglM = [] }: Altitudes): Height[] {
  const list = (heightsM: readonly number[], above: Height['above']): Height[] =>
    [...new Set(heightsM)].sort((a, b) => a - b).map((heightM) => ({ heightM, above }));
  return [...list(altitudesAglM, 'ground'), ...list(altitudesM, 'sea')];
}

export function labelAltitude({ heightM, above }: Height): string {
  return `${formatLength(heightM, 'ft')}${above === 'ground' ? ' AGL' : ''}`;
}

/** The altitude as a part of a row's key. */
export function identifyAltitude({ heightM, above }: Height): string {
  return above === 'ground' ? `${heightM} agl` : String(heightM);
}

export function altitudeCells({ heightM, above }: Height): Row {
  return { altitudeM: heightM, altitudeAbove: above };
}

function parseAltitude(text: string): Height {
  const isAboveGround = ABOVE_GROUND.test(text);
  if (isAboveGround && /^FL/i.test(text))
    throw new InputError(
      `${quoted(text)} mixes a flight level with the ground. Give a length, such as 3000ft AGL.`,
    );
  const length = text.replace(isAboveGround ? ABOVE_GROUND : ABOVE_SEA, '');
  return { heightM: LENGTH.parse(length || text), above: isAboveGround ? 'ground' : 'sea' };
}

export const ALTITUDES: Notation<{ altitudesM: number[]; altitudesAglM?: number[] | undefined }> = {
  hint: 'lengths',
  parse(text) {
    const all = splitList(text, 'quantities').map(parseAltitude);
    const pick = (wanted: Height['above']): number[] =>
      all.filter(({ above }) => above === wanted).map(({ heightM }) => heightM);
    return { altitudesM: pick('sea'), ...(pick('ground').length > 0 && { altitudesAglM: pick('ground') }) };
  },
  format({ altitudesM, altitudesAglM = [] }, units) {
    const show = (heightsM: number[], suffix: string): string[] =>
      heightsM.map((heightM) => asListItem(LENGTH.format(heightM, units)) + suffix);
    return [...show(altitudesAglM, ' AGL'), ...show(altitudesM, altitudesAglM.length > 0 ? ' MSL' : '')].join(
      ', ',
    );
  },
};
