import * as z from 'zod';
import { KINDS, loadAnalysis, type Input } from '../analyses/registry.ts';
import { checkedText, list } from '../engine/input/builders.ts';
import { check } from '../engine/input/check.ts';
import { position } from '../engine/input/common.ts';
import { declared } from '../engine/input/field.ts';
import { unknownKeyWarnings } from '../engine/input/unknown-keys.ts';
import { isRecord } from '../files/json.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import { InputError, quoted } from '../geodesy/input-error.ts';
import { UNIT_SYSTEMS } from '../text/display.ts';
import { analyse, type Options, type Result } from './analyse.ts';

export const SCENARIO_FORMAT = 'sightline-scenario';
export const SCENARIO_VERSION = 1;

const entrySchema = z.object({
  kind: declared(z.enum(KINDS), { label: 'Analysis' }),
  name: z.string().optional(),
  colour: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i, 'Give a colour as #rrggbb.')
    .optional(),
  hidden: z.boolean().optional(),
  input: z.custom<Input>(isRecord, 'Give each analysis its input.'),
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
  version: z.literal(SCENARIO_VERSION),
  earth: earthName.default('wgs84'),
  compare: earthName.optional(),
  units: z.enum(UNIT_SYSTEMS).default('km'),
  analyses: list(entrySchema, { label: 'Analyses', count: [0, 1000] }),
  view: viewSchema.optional(),
  selection: selectionSchema.optional(),
});

interface Warned {
  /** Warnings about unknown keys. They are not part of the format, and are not saved. */
  readonly warnings?: readonly string[] | undefined;
}

export type ScenarioEntry = z.output<typeof entrySchema> & Warned;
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
      throw new InputError(`In analysis ${index + 1}, ${quoted(name ?? kind)}: ${error.message}`, {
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

export function withoutWarnings(scenario: Scenario): Scenario {
  const analyses = scenario.analyses.map((entry) => ({ ...entry, warnings: undefined }));
  return { ...scenario, analyses, warnings: undefined };
}

/** Checks a whole scenario, every input included. Migrations from older versions belong here. */
export async function checkScenario(value: unknown): Promise<Scenario> {
  if (!isRecord(value) || value.format !== SCENARIO_FORMAT)
    throw new InputError('This is not a Sightline scenario. Open a file that Sightline saved.');
  if (typeof value.version === 'number' && value.version > SCENARIO_VERSION) {
    throw new InputError(
      `This scenario is version ${value.version}, from a newer Sightline; this one reads version ${SCENARIO_VERSION}. Update Sightline to open it.`,
    );
  }
  const scenario = check(scenarioSchema, value);
  const analyses = await Promise.all(
    scenario.analyses.map((entry, index) =>
      withEntryInErrors(entry, index, async () => {
        const { schema } = await loadAnalysis(entry.kind);
        return {
          ...entry,
          input: check(schema, entry.input) as Input,
          ...warned(unknownKeyWarnings(schema, entry.input)),
        };
      }),
    ),
  );
  return { ...scenario, analyses, ...warned(unknownKeyWarnings(scenarioSchema, value)) };
}

/** Runs every analysis that is not hidden. `options` override the scenario's own. */
export async function runScenario(scenario: Scenario, options: Options = {}): Promise<Result[]> {
  const settings = {
    ...options,
    earth: options.earth ?? scenario.earth,
    compare: options.compare ?? scenario.compare,
  };
  const results: Result[] = [];
  for (const [index, entry] of scenario.analyses.entries()) {
    if (entry.hidden) continue;
    const result = await withEntryInErrors(entry, index, () => analyse(entry.kind, entry.input, settings));
    const warnings = [...(scenario.warnings ?? []), ...(entry.warnings ?? []), ...result.warnings];
    results.push({ ...result, warnings, name: entry.name, colour: entry.colour });
  }
  return results;
}
