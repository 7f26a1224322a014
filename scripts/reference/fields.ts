// The page of every analysis's fields and roles, from its schema and its styles.
import * as z from 'zod';
import { KINDS, loadAnalysis, REGISTRY, type Kind } from '../../src/analyses/registry.ts';
import { fileFlags } from '../../src/cli/file-flags.ts';
import { MAX_ITEMS } from '../../src/engine/input/builders.ts';
import {
  defaultOf,
  fieldOf,
  isRequired,
  nounOf,
  shapeOf,
  unwrapSchema,
  type Field,
} from '../../src/engine/input/field.ts';
import { formatNumber, formatTable, listCode } from './markdown.ts';

const INTRODUCTION = `# Fields

<!-- Written by \`npm run reference\`. Change the schemas and the styles, and not this page. -->

Every input of every analysis. The key is the library's and a scenario's, the flag is the command's, and the label is the app's. Ranges and
defaults are in the key's unit: metres, degrees, seconds or hertz. A flag takes [typed units](conventions.md#units).
A list holds up to ${formatNumber(MAX_ITEMS)} items unless its range says otherwise. [Results](results.md) explains the roles.`;

/** What a field can take from another layer, in words. */
const TAKEN = {
  points: 'points',
  lines: 'lines',
  regions: 'regions',
  shapes: 'lines and regions',
  features: 'features',
};

/** Their many common fields are listed once. */
const SHARES_FIELDS_WITH: Partial<Record<Kind, Kind>> = { envelope: 'shadow' };

export async function listRoles(kind: Kind): Promise<string[]> {
  if ((await loadAnalysis(kind)).stage === 'replaces-map') return [];
  const styles = (await import(`../../src/cartography/styles/${kind}.ts`)) as Record<Kind, object>;
  return Object.keys(styles[kind]);
}

function listFlags(key: string, field: Field): readonly { name: string; help?: string | undefined }[] {
  if (field.file) return fileFlags(key, field);
  return typeof field.flag === 'string' ? [{ name: field.flag, help: field.help }] : (field.flag ?? []);
}

function describeMeaning(key: string, field: Field): string {
  const flags = listFlags(key, field).filter(({ help }) => help && help !== nounOf(field));
  const helps = flags.map(({ name, help }) => (flags.length > 1 ? `\`--${name}\`: ${help}` : help));
  return [...helps, field.takes && `may use a layer's ${TAKEN[field.takes]}`].filter(Boolean).join('; ');
}

/** The most items that a list may hold. */
function findMostItems(schema: z.ZodType): number {
  const checks = unwrapSchema(schema).def.checks ?? [];
  return checks.find((check) => check instanceof z.core.$ZodCheckMaxLength)?._zod.def.maximum ?? Infinity;
}

function describeList(most: number): string {
  if (most === Infinity) return 'a list of any length';
  return most === MAX_ITEMS ? 'a list' : `a list of up to ${formatNumber(most)}`;
}

function describeRange(schema: z.ZodType): string {
  const inner = unwrapSchema(schema);
  const field = fieldOf(inner);
  if (field?.choices) return `${listCode(Object.keys(field.choices))}${field.file ? ', or a file' : ''}`;
  if (field?.range) return field.range.map(/^Year/.test(field.label) ? String : formatNumber).join(' to ');
  if (inner instanceof z.ZodArray) {
    const most = findMostItems(inner);
    const items = inner.element instanceof z.ZodNumber ? describeRange(inner.element) : '';
    return [describeList(most), items].filter(Boolean).join(', each ');
  }
  if (field?.file) return 'a file';
  return inner instanceof z.ZodBoolean ? 'a switch' : '';
}

function describeDefault(schema: z.ZodType, field: Field): string {
  if (isRequired(schema)) return 'required';
  const values = [defaultOf(schema)].flat();
  if (values.length > 0 && values.every((value) => typeof value === 'number'))
    return values.map(formatNumber).join(', ');
  return typeof values[0] === 'string' ? listCode([values[0]]) : (field.whenAbsent ?? '');
}

async function describeAnalysis(kind: Kind): Promise<string> {
  const { schema, command } = await loadAnalysis(kind);
  const sibling = SHARES_FIELDS_WITH[kind];
  const listed = sibling ? shapeOf((await loadAnalysis(sibling)).schema) : {};
  const fields = Object.entries(shapeOf(schema));
  const shared = fields.filter(([key, own]) => listed[key] === own).map(([key]) => key);
  const rows = fields
    .filter(([key]) => !shared.includes(key))
    .map(([key, own]) => {
      const field = fieldOf(own)!;
      const flags = listCode(listFlags(key, field).map(({ name }) => `--${name}`));
      return [
        listCode([key]),
        flags,
        field.label,
        describeMeaning(key, field),
        describeRange(own),
        describeDefault(own, field),
      ];
    });
  const argument = command.argument === 'file' ? '<file>' : (command.argument?.syntax ?? '');
  const roles = await listRoles(kind);
  return [
    `## ${REGISTRY[kind].title}`,
    `\`${`sightline ${kind} ${argument}`.trim()}\`: ${command.summary}.`,
    formatTable(['key', 'flag', 'label', 'meaning', 'range', 'default'], rows),
    ...(sibling
      ? [`It also has these fields of [${REGISTRY[sibling].title}](#${sibling}): ${listCode(shared)}.`]
      : []),
    roles.length > 0 ? `Roles: ${listCode(roles)}.` : 'It has no map, and so no features.',
  ].join('\n\n');
}

export async function composeFields(): Promise<string> {
  return [INTRODUCTION, ...(await Promise.all(KINDS.map(describeAnalysis)))].join('\n\n');
}
