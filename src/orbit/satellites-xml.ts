// The satellites.xml of Enigma and Neutrino receivers. Each band of a slot is an entry, and since no two entries may
// share a position, theirs are nudged apart. The longitude in the name is the true one.
import { InputError, quoted } from '../base/input-error.ts';
import { grouped } from '../base/lists.ts';
import { readXml, type XmlElement } from '../files/xml-elements.ts';
import { wrap180 } from '../geodesy/angles.ts';
import { abridgedList, counted } from '../text/display.ts';
import type { SatelliteList } from './gso.ts';

const MAX_NUDGE_TENTHS = 2;
const BAND = /\s*\(?\b(?:[CLSX]|K[ua])[- ]band\b\)?/gi;
/** With its decimal, so that the 2E of Astra 2E is not taken for one. */
const NAMED_LON = /(?<![\d.,])(\d{1,3})[.,](\d) ?°? ?([EW])\b/i;

interface Entry {
  readonly name: string;
  readonly tenths: number;
  readonly isNudged: boolean;
  /** Its name gives a longitude that is too far from its position for a nudge. */
  readonly isAtOdds: boolean;
}

function wrapTenths(tenths: number): number {
  return Math.abs(tenths) > 1800 ? Math.round(10 * wrap180(tenths / 10)) : tenths;
}

function readEntry({ attributes, line }: XmlElement, fileName: string): Entry {
  const { name = '', position = '' } = attributes;
  if (!/^\s*[-+]?\d+\s*$/.test(position) || Math.abs(Number(position)) > 3600)
    throw new InputError(
      `Line ${line} of ${quoted(fileName)}: the position ${quoted(position)} is not in tenths of a degree. Give one such as 192 for 19.2°E, or -300 for 30°W.`,
    );
  const coded = wrapTenths(Number(position));
  const [, whole, tenth, side] = NAMED_LON.exec(name) ?? [];
  const named = side ? wrapTenths(Number(whole! + tenth!) * (/w/i.test(side) ? -1 : 1)) : coded;
  const isAtOdds = Math.abs(wrapTenths(named - coded)) > MAX_NUDGE_TENTHS;
  return {
    name: name.replace(/\s+/g, ' ').replace(BAND, '').trim(),
    tenths: isAtOdds ? coded : named,
    isNudged: !isAtOdds && named !== coded,
    isAtOdds,
  };
}

/** One satellite for each slot. */
export function readSatellitesXml(text: string, fileName: string): SatelliteList {
  const entries: Entry[] = [];
  readXml(text, fileName, {
    take(element) {
      if (element.name === 'sat') entries.push(readEntry(element, fileName));
      return true;
    },
  });
  const satellites = grouped(entries, ({ tenths }) => String(tenths)).map((bands) => {
    const name = [...new Set(bands.flatMap((band) => band.name || []))].join(', ');
    return { ...(name && { name }), lon: bands[0]!.tenths / 10 };
  });
  const atOdds = entries.filter(({ isAtOdds }) => isAtOdds).map(({ name }) => quoted(name));
  const warnings = [
    (satellites.length < entries.length || entries.some(({ isNudged }) => isNudged)) &&
      `${quoted(fileName)} is read as ${counted(satellites.length, 'slot')}: the bands of one count once, at the longitude in their name.`,
    atOdds.length > 0 &&
      `The name and the position disagree for ${abridgedList(atOdds)}. The position is used.`,
  ];
  return { satellites, warnings: warnings.filter((warning) => warning !== false) };
}
