// A pfd mask in the XML of ITU-R S.1503-4, C4. Each row is packed as it closes, so memory stays near the file's size.
import { InputError, quoted } from '../base/input-error.ts';
import type { SourceFile } from '../files/source-file.ts';
import { childrenOf, type XmlElement } from '../files/xml-elements.ts';
import { counted } from '../text/display.ts';
import { USUAL_BANDWIDTH_KHZ } from './distribution.ts';
import {
  attributeOf,
  bandOf,
  faultAt,
  inBand,
  MASK_TAG,
  OPERATING_TAG,
  readFiling,
  valueOf,
  type Banded,
} from './filing.ts';
import { MASK_TYPES, type MaskGrid, type PfdMask } from './pfd-mask.ts';

export interface FiledMask extends PfdMask, Banded {
  /** The name of the satellite system. */
  readonly system: string | undefined;
  /** The names of the attributes that this does not know. */
  readonly unknown: readonly string[];
  readonly warnings: readonly string[];
}

interface Keyed<Value> {
  readonly key: number;
  readonly line: number;
  readonly value: Value;
}

type Row = Keyed<{ readonly cs: Float64Array; readonly pfds: Float64Array }>;
type Slice = Keyed<{ readonly grid: MaskGrid; readonly gaps: string[] }>;

/** The mask's elements, from the outermost inwards. */
const NESTING = [MASK_TAG, 'by_a', 'by_b', 'pfd'];
const AXES = {
  alpha_deltaLongitude: { a_name: 'latitude', b_name: 'alpha', c_name: 'deltaLongitude' },
  azimuth_elevation: { a_name: 'latitude', b_name: 'azimuth', c_name: 'elevation' },
};
const KNOWN_ATTRIBUTES = /^(mask_id|low_freq_mhz|high_freq_mhz|refbw_khz|type|[abc]_name|xmlns.*)$/;
const ANGLE = [-180, 180] as const;
/** A pfd above this has lost its minus sign. */
const PFD = [-Infinity, 0] as const;

/** In order of their keys. Throws if there is none, or if two have one key. */
function sorted<Value>(
  items: Keyed<Value>[],
  parent: XmlElement,
  place: string,
  tag: string,
  key: string,
): Keyed<Value>[] {
  if (items.length === 0)
    throw faultAt(
      parent,
      `<${parent.name}>${place} holds no <${tag}>, which leaves a hole. Fill it, or remove it.`,
    );
  items.sort((a, b) => a.key - b.key);
  const twice = items.find((item, index) => item.key === items[index - 1]?.key);
  if (twice) throw faultAt(twice, `<${tag} ${key}="${twice.key}">${place} is given twice. Remove one.`);
  return items;
}

function rowOf(element: XmlElement, parent: XmlElement): Row {
  const key = attributeOf(element, 'b', ANGLE);
  const place = ` at a=${parent.attributes.a}, b=${key}`;
  const cells = childrenOf(element).map((cell) => {
    const c = attributeOf(cell, 'c', ANGLE);
    return { key: c, line: cell.line, value: valueOf(cell, PFD, () => `${place}, c=${c}`) };
  });
  sorted(cells, element, place, 'pfd', 'c');
  const cs = new Float64Array(cells.map((cell) => cell.key));
  return { key, line: element.line, value: { cs, pfds: new Float64Array(cells.map(({ value }) => value)) } };
}

function sliceOf(element: XmlElement, rows: Row[]): Slice {
  const key = attributeOf(element, 'a', [-90, 90]);
  sorted(rows, element, ` at a=${key}`, 'by_b', 'b');
  const starts = new Uint32Array(rows.length + 1);
  rows.forEach(({ value }, index) => (starts[index + 1] = starts[index]! + value.cs.length));
  const [at, values] = [new Float64Array(starts.at(-1)!), new Float64Array(starts.at(-1)!)];
  rows.forEach(({ value }, index) => {
    at.set(value.cs, starts[index]);
    values.set(value.pfds, starts[index]);
  });
  const columns = new Set(at).size;
  const gaps = rows
    .filter(({ value }) => value.cs.length < columns)
    .map((row) => `a=${key}, b=${row.key} on line ${row.line}`);
  const bs = Float64Array.from(rows, (row) => row.key);
  return { key, line: element.line, value: { grid: { bs, starts, at, values }, gaps } };
}

function typeOf(element: XmlElement): PfdMask['type'] {
  const { attributes } = element;
  const isNamed = (given: string | undefined, name: string): boolean =>
    given?.trim().toLowerCase() === name.toLowerCase();
  const type = MASK_TYPES.find((each) => isNamed(attributes.type, each));
  if (!type) {
    const given = attributes.type === undefined ? 'has no type' : `is of type ${quoted(attributes.type)}`;
    throw faultAt(element, `the mask ${given}. Give one of type ${MASK_TYPES.join(' or ')}.`);
  }
  for (const [axis, name] of Object.entries(AXES[type]))
    if (attributes[axis] !== undefined && !isNamed(attributes[axis], name))
      throw faultAt(
        element,
        `the ${axis} is ${quoted(attributes[axis])}, but in a mask of type ${type} it is "${name}". Mend the name or the type.`,
      );
  return type;
}

function maskOf(element: XmlElement, slices: Slice[], system: string | undefined): FiledMask {
  sorted(slices, element, '', 'by_a', 'a');
  const gaps = slices.flatMap(({ value }) => value.gaps);
  const unknown = Object.keys(element.attributes).filter((name) => !KNOWN_ATTRIBUTES.test(name));
  const warnings: string[] = [];
  if (gaps.length > 0)
    warnings.push(
      `The mask has gaps in ${counted(gaps.length, 'row')}, first at ${gaps[0]}. As S.1503-4 asks, inner gaps are filled along a straight line, and outer ones with the nearest value.`,
    );
  return {
    ...bandOf(element, 'mask_id'),
    system,
    type: typeOf(element),
    bandwidthKhz: attributeOf(element, 'refbw_khz', [0.001, 1e6], USUAL_BANDWIDTH_KHZ),
    lats: slices.map(({ key }) => key),
    grids: slices.map(({ value }) => value.grid),
    unknown,
    warnings,
  };
}

function requireInPlace(element: XmlElement, parent: XmlElement | undefined): void {
  const { name } = element;
  const [depth, parentDepth] = [NESTING.indexOf(name), NESTING.indexOf(parent?.name ?? '')];
  if (depth > 0 && parentDepth !== depth - 1)
    throw faultAt(element, `<${name}> is not inside a <${NESTING[depth - 1]}>. Move it there.`);
  if (depth <= 0 && parentDepth >= 0)
    throw faultAt(element, `<${name}> is not known inside <${parent!.name}>. Mend its name, or remove it.`);
}

export function readPfdMasks(file: SourceFile): FiledMask[] {
  const [masks, slices, rows]: [FiledMask[], Slice[], Row[]] = [[], [], []];
  let hasOperating = false;
  readFiling(file, {
    take(element, parent) {
      const { name } = element;
      if (name === 'pfd' && parent?.name === 'by_b') return false;
      requireInPlace(element, parent);
      if (name === 'by_b') rows.push(rowOf(element, parent!));
      else if (name === 'by_a') slices.push(sliceOf(element, rows.splice(0)));
      else if (name === MASK_TAG) masks.push(maskOf(element, slices.splice(0), parent?.attributes.sat_name));
      else if (name === OPERATING_TAG) hasOperating = true;
      return true;
    },
  });
  if (masks.length > 0) return masks;
  throw new InputError(
    `It holds ${hasOperating ? 'operating parameters, and ' : ''}no <${MASK_TAG}>. Give the file of the downlink pfd mask.`,
  );
}

function idsOf(masks: readonly FiledMask[]): string {
  return masks
    .slice(0, 20)
    .map((mask) => `${mask.id ?? 'none'} (line ${mask.line})`)
    .join(', ');
}

/** All of them, if no id is given. */
export function masksWithId(masks: readonly FiledMask[], id?: string): FiledMask[] {
  const named = masks.filter((mask) => id === undefined || mask.id?.trim() === id);
  if (named.length > 0) return named;
  throw new InputError(`It has no mask ${quoted(id)}. Choose one of ${idsOf(masks)}.`, {
    fields: ['maskId'],
  });
}

/** The one for a frequency. `id` chooses among several. */
export function maskFor(masks: readonly FiledMask[], frequencyHz: number, id?: string): FiledMask {
  const named = masksWithId(masks, id);
  const fitting = inBand(named, named.length > 1 ? 'masks are' : 'mask is', frequencyHz);
  if (fitting.length === 1) return fitting[0]!;
  throw new InputError(
    `It has ${fitting.length} masks at that frequency, with the mask_id ${idsOf(fitting)}. Choose the one to use for every satellite.`,
    { fields: ['maskId'] },
  );
}
