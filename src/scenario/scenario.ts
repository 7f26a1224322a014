import * as z from 'zod';
import { KINDS, loadAnalysis, type Input, type Kind } from '../analyses/registry.ts';
import { InputError, quoted } from '../base/input-error.ts';
import { parseFilter } from '../engine/filter/grammar.ts';
import { checkedText, list } from '../engine/input/builders.ts';
import { check } from '../engine/input/check.ts';
import { position } from '../engine/input/common.ts';
import { declared } from '../engine/input/field.ts';
import { recheck } from '../engine/input/recheck.ts';
import { unknownKeyWarnings } from '../engine/input/unknown-keys.ts';
import { isRecord } from '../files/json.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import type { Earth } from '../geodesy/earth.ts';
import { UNIT_SYSTEMS } from '../text/display.ts';
import { analyse, type Options, type Result } from './analyse.ts';
import { findBuiltIn, loadBuiltIns } from './built-in-sources.ts';
import {
  createEmptyResult,
  listSources,
  orderBySource,
  requireLayerFields,
  resolveReferences,
  type Resolved,
  type Source,
  type Uses,
} from './references.ts';
import { describeStyleFaults, styleSchema } from './style.ts';
import { withValues, type Analysed } from './typed-result.ts';

export const SCENARIO_FORMAT = 'sightline-scenario';
export const SCENARIO_VERSION = 2;

/** The keys of an entry that version 2 added. */
const LAYER_KEYS = { id: true, where: true, style: true, uses: true } as const;

const filterText = checkedText(parseFilter, 'filter', { label: 'Filter' });
const referenceSchema = z.object({ layer: z.string(), where: filterText.optional() });

const entrySchema = z.object({
  id: z.string().optional(),
  kind: declared(z.enum(KINDS), { label: 'Analysis' }),
  name: z.string().optional(),
  colour: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i, 'Give a colour as #rrggbb.')
    .optional(),
  hidden: z.boolean().optional(),
  where: filterText.optional(),
  style: styleSchema.optional(),
  input: z.custom<Input>(isRecord, 'Give each analysis its input.'),
  uses: z.record(z.string(), z.array(referenceSchema)).optional(),
});

const viewSchema = z.object({
  lat: position.shape.lat,
  lon: z.number(),
  zoom: z.number().min(-5).max(24),
  bearingDeg: z.number().default(0),
  pitchDeg: z.number().min(0).max(85).default(0),
  globe: z.boolean().default(false),
  /** The map's size, so that another screen can show the same ground. */
  widthPx: z.number().positive().optional(),
  heightPx: z.number().positive().optional(),
});

/** Each is a place in its list, from 0. */
const selectionSchema = z.object({ analysis: z.int().min(0), member: z.int().min(0).optional() });

const earthName = checkedText(getEarth, 'earth', { label: 'Earth' });

const scenarioSchema = z.object({
  format: z.literal(SCENARIO_FORMAT),
  version: z.literal([1, SCENARIO_VERSION]),
  earth: earthName.default('wgs84'),
  compare: earthName.optional(),
  units: z.enum(UNIT_SYSTEMS).default('km'),
  analyses: list(entrySchema, { label: 'Analyses', count: [0, 1000] }),
  view: viewSchema.optional(),
  selection: selectionSchema.optional(),
});

const firstSchema = scenarioSchema.extend({
  analyses: list(entrySchema.omit(LAYER_KEYS), { label: 'Analyses', count: [0, 1000] }),
});

interface Warned {
  /** Warnings about unknown keys. They are not part of the format, and are not saved. */
  readonly warnings?: readonly string[] | undefined;
}

export type ScenarioEntry = Omit<z.output<typeof entrySchema>, 'uses'> & { uses?: Uses | undefined } & Warned;
export type Scenario = Omit<z.output<typeof scenarioSchema>, 'analyses'> & {
  analyses: ScenarioEntry[];
} & Warned;
export type View = z.output<typeof viewSchema>;

/** Runs `work`, and adds which analysis it was to the message and path of any `InputError`. */
async function withEntryInErrors<Value>(
  { name, kind }: ScenarioEntry,
  index: number,
  work: () => Promise<Value>,
): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError)
      throw new InputError(`In analysis ${index + 1}, ${quoted(name ?? kind)}: ${error.sentence}`, {
        fields: error.fields,
        path: ['analyses', index, 'input', ...error.path],
      });
    throw error;
  }
}

function warned(warnings: readonly string[]): Warned {
  return warnings.length > 0 ? { warnings } : {};
}

export function warningsOf({ warnings = [], analyses }: Scenario): string[] {
  return [...warnings, ...analyses.flatMap((entry) => entry.warnings ?? [])];
}

/** As it is saved: with no warnings, and as version 1 unless it needs more, so that older releases can open it. */
export function toSavedForm(scenario: Scenario): Scenario {
  const analyses = scenario.analyses.map((entry) => ({ ...entry, warnings: undefined }));
  const keys = Object.keys(LAYER_KEYS) as (keyof typeof LAYER_KEYS)[];
  const hasLayers = analyses.some((entry) => keys.some((key) => entry[key] !== undefined));
  return { ...scenario, version: hasLayers ? SCENARIO_VERSION : 1, analyses, warnings: undefined };
}

/** Checks a whole scenario, every input included. Migrations from older versions belong here. */
export async function checkScenario(value: unknown): Promise<Scenario> {
  if (!isRecord(value) || value.format !== SCENARIO_FORMAT)
    throw new InputError('This is not a Sightline scenario. Open a file that Sightline saved.');
  if (typeof value.version === 'number' && value.version > SCENARIO_VERSION) {
    throw new InputError(
      `This scenario is version ${value.version}, from a newer Sightline; this one reads up to version ${SCENARIO_VERSION}. Update Sightline to open it.`,
    );
  }
  const ownSchema = value.version === 1 ? firstSchema : scenarioSchema;
  const scenario: Scenario = check(ownSchema, value);
  orderBySource(scenario.analyses);
  const analyses = await Promise.all(
    scenario.analyses.map((entry, index) =>
      withEntryInErrors(entry, index, async () => {
        const analysis = await loadAnalysis(entry.kind);
        const { schema } = analysis;
        requireLayerFields({ analysis, uses: entry.uses });
        const input = entry.uses
          ? recheck(schema, entry.input, {}, Object.keys(entry.uses))
          : check(schema, entry.input);
        return { ...entry, input: input as Input, ...warned(unknownKeyWarnings(schema, entry.input)) };
      }),
    ),
  );
  return { ...scenario, analyses, ...warned(unknownKeyWarnings(ownSchema, value)) };
}

/** Runs every analysis that is not hidden, and those that they use. `options` override the scenario's own. */
export async function runScenario(
  scenario: Scenario,
  options: Options<string | Earth> = {},
): Promise<Analysed<Kind>[]> {
  const settings = {
    ...options,
    earth: options.earth ?? scenario.earth,
    compare: options.compare ?? scenario.compare,
  };
  const layers = await Promise.all(
    scenario.analyses.map(async (entry, index) => {
      const analysis = await loadAnalysis(entry.kind);
      requireLayerFields({ analysis, uses: entry.uses });
      // A source's records are taken before it is run, and a program's own scenario has not been checked.
      const input = analysis.editing.listPlaces
        ? recheck(analysis.schema, entry.input, entry.input)
        : entry.input;
      return { ...entry, input, analysis, index };
    }),
  );
  type Own = (typeof layers)[number];
  const findLayer = (id: string): Own | undefined => layers.find((layer) => layer.id === id);
  const results = new Map<Own, Result>();
  const resolutions = new Map<Own, Resolved>();

  function findSource(id: string): Source {
    const layer = findLayer(id);
    return layer ? { layer, resolved: resolutions.get(layer)!, result: results.get(layer) } : findBuiltIn(id);
  }

  async function run(layer: Own): Promise<void> {
    if (results.has(layer)) return;
    const { kind, where, index } = layer;
    const { inputs, isEmpty } = resolutions.get(layer)!;
    const own = { ...settings, where, comparedInput: inputs[1] as Input | undefined };
    results.set(
      layer,
      isEmpty
        ? createEmptyResult(kind, inputs[0]!, settings.earth)
        : await withEntryInErrors(layer, index, () => analyse(kind, inputs[0] as Input, own)),
    );
  }

  const ordered = orderBySource(layers);
  const needed = new Set(layers.filter(({ hidden }) => !hidden));
  for (const layer of needed)
    for (const source of listSources(layer).flatMap((id) => findLayer(id) ?? [])) needed.add(source);
  await loadBuiltIns([...needed].flatMap(listSources).filter((id) => !findLayer(id)));
  for (const layer of ordered.filter((each) => needed.has(each))) {
    const resolve = (): Promise<Resolved> =>
      withEntryInErrors(layer, layer.index, () => Promise.resolve(resolveReferences(layer, findSource)));
    for (const id of (await resolve()).awaited) await run(findLayer(id)!);
    resolutions.set(layer, await resolve());
    if (!layer.hidden) await run(layer);
  }
  return layers
    .filter(({ hidden }) => !hidden)
    .map((layer) => {
      const [{ name, colour, style }, result] = [layer, results.get(layer)!];
      const warnings = [
        ...(scenario.warnings ?? []),
        ...(layer.warnings ?? []),
        ...describeStyleFaults(result, style),
        ...result.warnings,
      ];
      return {
        ...withValues(result),
        warnings,
        name,
        colour,
        ...(style && { style, units: scenario.units }),
      };
    });
}
