// When a satellite may serve a station: the operating parameters of ITU-R S.1503-4, B3.3.
import { InputError } from '../base/input-error.ts';
import type { SourceFile } from '../files/source-file.ts';
import { childrenOf, descendantsOf, type XmlElement } from '../files/xml-elements.ts';
import { wrap360 } from '../geodesy/angles.ts';
import {
  attributeOf,
  bandOf,
  faultAt,
  inBand,
  OPERATING_TAG,
  readFiling,
  valueOf,
  type Banded,
} from './filing.ts';
import { interpolate, nearestIndex, type Knots } from './knots.ts';
import type { Range } from './pfd-mask.ts';

/** A lookup table, with its keys `at` in rising order. */
interface Listed<Value> {
  readonly at: readonly number[];
  readonly values: readonly Value[];
}

export interface OperatingParameters extends Banded {
  /** By orbital plane, with 0 for all of them, and then by the station's latitude. */
  readonly exclusionsDeg: Listed<Knots>;
  /** By the station's latitude, and then by azimuth. */
  readonly masksDeg: Listed<Knots>;
  /** By the station's latitude. */
  readonly coFrequencies: Listed<number>;
  /** How long a satellite is held once it is chosen, by the station's latitude. */
  readonly trackDurationsS: Listed<number>;
  readonly separationDeg: number;
  readonly stationLats: Range;
  /** The names of what the file gives and this does not know. */
  readonly unknown: readonly string[];
  readonly warnings: readonly string[];
}

const LATITUDE = [-90, 90] as const;
const COUNT = [0, 1e6] as const;
const SECONDS = [0, 1e9] as const;
const MODELLED_ELEMENTS = /^(min_exclude|exclusion_zone_angle|min_elev|elev_angle|max_co_freq|min_duration)$/;
const MODELLED_ATTRIBUTES =
  /^(param_id|low_freq_mhz|high_freq_mhz|(min_)?angle_at_es|es_lat_m(in|ax)|[abc]_name|max_co_freq|elev_angle|min_duration|xmlns.*)$/;
const INNER_ELEMENTS = /^(exclusion_zone_angle|elev_angle)$/;
const UPLINK = /^(es_density|es_distance|min_angle_at_sat|max_co_freq_sat)$/;

function listed<Value>(
  parent: XmlElement,
  tag: string,
  keyOf: (element: XmlElement) => number,
  read: (element: XmlElement) => Value,
): Listed<Value> {
  const items = childrenOf(parent, tag)
    .map((element) => ({ element, key: keyOf(element) }))
    .sort((a, b) => a.key - b.key);
  const twice = items.find(({ key }, index) => key === items[index - 1]?.key);
  if (twice) throw faultAt(twice.element, `<${tag}> is given twice for ${twice.key}. Remove one.`);
  return { at: items.map(({ key }) => key), values: items.map(({ element }) => read(element)) };
}

const latitudeOf = (element: XmlElement): number => attributeOf(element, 'a', LATITUDE);

function anglesIn(
  parent: XmlElement,
  tag: string,
  keyOf: (element: XmlElement) => number,
  range: Range,
): Knots {
  const knots = listed(parent, tag, keyOf, (element) => valueOf(element, range));
  if (knots.at.length > 0) return knots;
  throw faultAt(parent, `<${parent.name}> holds no <${tag}>. Fill it, or remove it.`);
}

function wholeCount(element: XmlElement, count: number): number {
  if (Number.isInteger(count)) return count;
  throw faultAt(element, `max_co_freq is ${count}. Give a whole number.`);
}

/** B3.3 lets an attribute stand for every latitude, in place of the rows. */
function byLatitude<Value>(
  parent: XmlElement,
  tag: string,
  attribute: string,
  read: { row(element: XmlElement): Value; header(): Value },
): Listed<Value> {
  const rows = listed(parent, tag, latitudeOf, read.row);
  if (parent.attributes[attribute] === undefined) return rows;
  if (rows.at.length === 0) return { at: [0], values: [read.header()] };
  throw faultAt(parent, `${attribute} is given both as an attribute and in <${tag}> rows. Remove one.`);
}

/** B3.3's sample header spells it without its first word. */
function separationIn(element: XmlElement): number {
  const [name = 'min_angle_at_es', other] = ['min_angle_at_es', 'angle_at_es'].filter(
    (each) => element.attributes[each] !== undefined,
  );
  if (other) throw faultAt(element, `${name} is given twice, once as ${other}. Remove one.`);
  return attributeOf(element, name, [0, 180], 0);
}

function unmodelledIn(element: XmlElement): Pick<OperatingParameters, 'unknown' | 'warnings'> {
  const names = new Set([
    ...descendantsOf(element)
      .map(({ name }) => name)
      .filter((name) => !MODELLED_ELEMENTS.test(name)),
    // A row that stands outside its table would be read by nothing.
    ...childrenOf(element)
      .map(({ name }) => name)
      .filter((name) => INNER_ELEMENTS.test(name)),
    ...Object.keys(element.attributes).filter((name) => !MODELLED_ATTRIBUTES.test(name)),
  ]);
  const uplink = [...names].filter((name) => UPLINK.test(name));
  return {
    unknown: [...names].filter((name) => !UPLINK.test(name)),
    warnings: uplink.length > 0 ? [`Not modelled, since they concern the uplink: ${uplink.join(', ')}.`] : [],
  };
}

function parametersOf(element: XmlElement): OperatingParameters {
  const planeOf = (each: XmlElement): number => attributeOf(each, 'c', [0, 1e6], 0);
  const azimuthOf = (each: XmlElement): number => attributeOf(each, 'b', [-360, 720]);
  return {
    ...bandOf(element, 'param_id'),
    exclusionsDeg: listed(element, 'min_exclude', planeOf, (each) =>
      anglesIn(each, 'exclusion_zone_angle', latitudeOf, [0, 180]),
    ),
    masksDeg: byLatitude<Knots>(element, 'min_elev', 'elev_angle', {
      row: (each) => anglesIn(each, 'elev_angle', azimuthOf, [0, 90]),
      header: () => ({ at: [0], values: [attributeOf(element, 'elev_angle', [0, 90])] }),
    }),
    coFrequencies: byLatitude(element, 'max_co_freq', 'max_co_freq', {
      row: (each) => wholeCount(each, valueOf(each, COUNT)),
      header: () => wholeCount(element, attributeOf(element, 'max_co_freq', COUNT)),
    }),
    trackDurationsS: byLatitude(element, 'min_duration', 'min_duration', {
      row: (each) => valueOf(each, SECONDS),
      header: () => attributeOf(element, 'min_duration', SECONDS),
    }),
    separationDeg: separationIn(element),
    stationLats: [
      attributeOf(element, 'es_lat_min', LATITUDE, -90),
      attributeOf(element, 'es_lat_max', LATITUDE, 90),
    ],
    ...unmodelledIn(element),
  };
}

/** One for each band. */
export function readOperatingSets(file: SourceFile): OperatingParameters[] {
  const sets: OperatingParameters[] = [];
  readFiling(file, {
    take(element) {
      if (element.name === OPERATING_TAG) sets.push(parametersOf(element));
      // A file may hold a large mask too.
      return element.name === OPERATING_TAG || element.name === 'pfd';
    },
  });
  if (sets.length === 0)
    throw new InputError(`It holds no <${OPERATING_TAG}>. Give the file of operating parameters.`);
  return sets;
}

/** The file's set of parameters whose band contains the frequency. */
export function readOperating(file: SourceFile, frequencyHz: number): OperatingParameters {
  const [first, second] = inBand(readOperatingSets(file), 'operating parameters are', frequencyHz);
  if (!second) return first!;
  throw new InputError(
    `It has two sets of parameters at that frequency, on lines ${first!.line} and ${second.line}. Remove one.`,
  );
}

/** Undefined if the file gives none. */
export function nearestValue<Value>({ at, values }: Listed<Value>, lat: number): Value | undefined {
  return values[nearestIndex(at, lat)];
}

/** Undefined if the file gives none for that plane. */
export function exclusionDegFor(
  { exclusionsDeg }: OperatingParameters,
  plane: number | undefined,
  lat: number,
): number | undefined {
  const { at, values } = exclusionsDeg;
  const knots = values[at.indexOf(plane ?? 0)] ?? values[at.indexOf(0)];
  return knots && interpolate(knots, lat);
}

/** The table goes round the compass: it may start anywhere, and its last azimuth is joined to its first. */
export function maskAtAzimuthDeg({ at, values }: Knots, azimuthDeg: number): number {
  const [firstDeg, lastDeg] = [at[0]!, at[at.length - 1]!];
  const turnedDeg = firstDeg + wrap360(azimuthDeg - firstDeg);
  return turnedDeg <= lastDeg
    ? interpolate({ at, values }, turnedDeg)
    : interpolate({ at: [lastDeg, firstDeg + 360], values: [values[at.length - 1]!, values[0]!] }, turnedDeg);
}
