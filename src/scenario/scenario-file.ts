import { InputError } from '../base/input-error.ts';
import { isRecord, parseJson } from '../files/json.ts';
import { packBytes, unpackBytes } from '../files/packed.ts';
import { checkScenario, toSavedForm, type Scenario } from './scenario.ts';

const ARRAY_TYPES = { uint8: Uint8Array, int16: Int16Array, float32: Float32Array };
type ArrayType = keyof typeof ARRAY_TYPES;

/** Longer links are cut short by mail and chat programs. */
export const LONGEST_LINK = 32_000;

/** A `JSON.stringify` replacer that stores typed arrays, such as loaded files and terrain, as compressed text. */
function packArrays(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // A Node Buffer's `toJSON` has already replaced `value`, so the original is read from its holder.
  const original = this[key];
  const type = (Object.keys(ARRAY_TYPES) as ArrayType[]).find(
    (name) => original instanceof ARRAY_TYPES[name],
  );
  if (!type) return value;
  const { buffer, byteOffset, byteLength } = original as Uint8Array;
  return { $array: type, zlib: packBytes(new Uint8Array(buffer, byteOffset, byteLength)) };
}

function unpackArrays(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unpackArrays);
  if (!isRecord(value)) return value;
  if (typeof value.zlib !== 'string' || !Object.hasOwn(ARRAY_TYPES, String(value.$array))) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unpackArrays(item)]));
  }
  const Type = ARRAY_TYPES[value.$array as ArrayType];
  const bytes = unpackBytes(value.zlib, 'A file stored in the scenario');
  if (bytes.length % Type.BYTES_PER_ELEMENT !== 0)
    throw new InputError('A file stored in the scenario is damaged. Load it again.');
  return new Type(bytes.slice().buffer);
}

export function writeScenario(scenario: Scenario): string {
  const compact = JSON.stringify(toSavedForm(scenario), packArrays);
  return `${compact.length < 200_000 ? JSON.stringify(JSON.parse(compact), null, 2) : compact}\n`;
}

export async function readScenario(text: string, name = 'The scenario'): Promise<Scenario> {
  return checkScenario(unpackArrays(parseJson(text, name)));
}

/** The part of a link after its `#`. Undefined if the scenario is too large for one. */
export function writeLink(scenario: Scenario, mostCharacters = LONGEST_LINK): string | undefined {
  const fragment = `s=${packBytes(new TextEncoder().encode(JSON.stringify(toSavedForm(scenario), packArrays)))}`;
  return fragment.length <= mostCharacters ? fragment : undefined;
}

export async function readLink(fragment: string): Promise<Scenario> {
  return readScenario(
    new TextDecoder().decode(unpackBytes(fragment.replace(/^#?s=/, ''), 'The link')),
    'The link',
  );
}
