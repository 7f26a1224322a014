// Turns an analysis's field declarations into flags, and those flags back into its input.
import { Option, type Command } from 'commander';
import * as z from 'zod';
import { InputError } from '../base/input-error.ts';
import type { Analysis } from '../engine/analysis.ts';
import {
  unwrapSchema,
  defaultOf,
  fieldOf,
  isRequired,
  nounOf,
  shapeOf,
  type Field,
  type Flag,
  type ImportPlaces,
  type Values,
} from '../engine/input/field.ts';
import { UsageError } from '../engine/input/usage-error.ts';
import { fileFlags, readFile } from './file-flags.ts';
import { choiceOption, Flags, repeatable } from './io/flags.ts';
import { crsOf, importFile } from './io/sources.ts';

interface FlaggedField {
  readonly key: string;
  readonly schema: z.ZodType;
  readonly field: Field;
  readonly flags: readonly Flag[];
}

function plainFlag(key: string, schema: z.ZodType, field: Field, name: string): Flag {
  const { notation, choices, example, help = nounOf(field) } = field;
  const fallback = defaultOf(schema);
  const shownDefault = choices
    ? fallback
    : notation && fallback !== undefined && notation.format(fallback, 'km');
  const absent = String(shownDefault || (field.whenAbsent ?? ''));
  return {
    name,
    hint: choices ? name : notation?.hint,
    help: `${help}${example ? `, such as ${example}` : ''}${absent && ` (default: ${absent})`}`,
    choices: choices && Object.keys(choices),
    repeats: unwrapSchema(schema) instanceof z.ZodArray,
    read: (text) => ({ [key]: notation ? notation.parse(text) : choices ? text : true }),
  };
}

function flaggedFields(analysis: Analysis, crs?: string): FlaggedField[] {
  return Object.entries(shapeOf(analysis.schema)).flatMap(([key, schema]) => {
    const field = fieldOf(schema)!;
    const flag = field.file ? fileFlags(key, field, crs) : (field.flag ?? []);
    const flags = typeof flag === 'string' ? [plainFlag(key, schema, field, flag)] : flag;
    return flags.length > 0 ? [{ key, schema, field, flags }] : [];
  });
}

function optionOf({ name, hint, help, choices, repeats }: Flag): Option {
  const syntax = hint ? `--${name} <${hint}>` : `--${name}`;
  if (choices) return choiceOption(syntax, help, choices);
  return repeats ? repeatable(syntax, `${help}; repeatable`) : new Option(syntax, help);
}

function attributeOf({ name }: Flag): string {
  return new Option(`--${name}`).attributeName();
}

export function addFieldFlags(command: Command, analysis: Analysis): void {
  const fields = flaggedFields(analysis);
  for (const { schema, field, flags } of fields) {
    const excluded = fields.find(({ key }) => key === field.excludes)?.flags ?? [];
    for (const flag of flags) {
      // Several flags for one value are alternatives. Several for a list all add to it.
      const alternatives =
        unwrapSchema(schema) instanceof z.ZodArray ? [] : flags.filter((other) => other !== flag);
      const option = optionOf(flag).conflicts([...excluded, ...alternatives].map(attributeOf));
      if (field.group) option.helpGroup(field.group);
      command.addOption(option.makeOptionMandatory(isRequired(schema)));
    }
  }
}

/** The flags that give a field, or a part of one such as `fixes[0].distanceM`. */
export function flagsFor(analysis: Analysis, path: string): string[] {
  const owner = flaggedFields(analysis).find(({ key }) => key === /^\w*/.exec(path)![0]);
  return owner?.flags.map(({ name }) => `--${name}`) ?? [];
}

/** Refuses a flag that lacks another which it needs, or that would have no effect. */
function requireEffect(fields: readonly FlaggedField[], flags: Flags): void {
  const usedFor = (key: string): Flag | undefined =>
    fields.find((each) => each.key === key)?.flags.find((flag) => flags.has(attributeOf(flag)));
  const nameOf = (key: string): string => `--${fields.find((each) => each.key === key)!.flags[0]!.name}`;
  for (const { key, field } of fields) {
    const used = usedFor(key);
    if (used && field.needs && !usedFor(field.needs))
      throw new UsageError(`--${used.name} needs ${nameOf(field.needs)}. Give that too.`);
    if (!used || !field.onlyWith) continue;
    const [otherKey, wanted] = field.onlyWith;
    const other = usedFor(otherKey);
    const value = other && flags.text(attributeOf(other));
    if (value !== wanted)
      throw new UsageError(
        `--${used.name} has no effect with ${nameOf(otherKey)} ${value}. Use it with ${nameOf(otherKey)} ${wanted}.`,
      );
  }
}

/** The fields that the flags give. */
export async function readFieldFlags(analysis: Analysis, flags: Flags): Promise<Values> {
  const fields = flaggedFields(analysis, await crsOf(flags));
  requireEffect(fields, flags);
  const given: Values = {};
  const importPlaces: ImportPlaces = (path, heights) => importFile(path, flags, heights);
  for (const flag of fields.flatMap((each) => each.flags)) {
    for (const text of flags.all(attributeOf(flag))) {
      try {
        for (const [key, value] of Object.entries(await flag.read(text, given, importPlaces, readFile)))
          given[key] = Array.isArray(value) ? [given[key] ?? [], value].flat() : value;
      } catch (error) {
        if (!(error instanceof InputError) || error instanceof UsageError) throw error;
        throw new InputError(`--${flag.name}: ${error.sentence}`, { fields: error.fields });
      }
    }
  }
  return given;
}
