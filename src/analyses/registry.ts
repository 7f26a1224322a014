import type * as z from 'zod';
import { InputError, quoted } from '../base/input-error.ts';
import type { Analysis } from '../engine/analysis.ts';
import type { Loaded } from '../engine/loaded.ts';
import type { Place } from '../places/place.ts';

export interface Listing<Loads = unknown> {
  readonly title: string;
  /** Describes its tool in the app. Absent for an analysis that has no tool, since only a file can start it. */
  readonly purpose: string | undefined;
  load(): Promise<Loads>;
}

function listing<Loads>(title: string, load: () => Promise<Loads>, purpose?: string): Listing<Loads> {
  return { title, purpose, load };
}

/** Each analysis loads when first used. The first is the one that a click starts when no tool is chosen. */
// prettier-ignore
export const REGISTRY = {
  station: listing('Station', () => import('./station/station.ts'), 'The visible GSO arc, and how to point a dish'),
  route: listing('Route', () => import('./route/route.ts'), 'Distances and azimuths between airports or any points'),
  footprint: listing('Footprint', () => import('./footprint/footprint.ts'), 'Who sees a satellite, and where several overlap'),
  ring: listing('Ring', () => import('./ring/ring.ts'), 'Range rings, by distance or by flying time'),
  radar: listing('Radar', () => import('./radar/radar.ts'), 'Coverage by altitude, with or without terrain'),
  approach: listing('Approach', () => import('./approach/approach.ts'), 'A glide path and its fixes'),
  within: listing('Within', () => import('./within/within.ts'), 'Which sites, routes and regions are inside a coverage, a country or any area'),
  alpha: listing('Alpha', () => import('./alpha/alpha.ts'), 'Which satellites are too close to the GSO arc, and how often'),
  epfd: listing('EPFD', () => import('./epfd/epfd.ts'), 'Whether a constellation protects a GSO dish'),
  shadow: listing('Shadow', () => import('./shadow/shadow.ts'), 'Whether an antenna’s pattern meets its limit towards the GSO arc'),
  envelope: listing('Envelope', () => import('./envelope/envelope.ts'), 'Which cuts of a pattern can ever face the arc, from any site'),
  triangle: listing('Triangle', () => import('./triangle/triangle.ts'), 'Altitude, elevation, slant range and ground range, from any two'),
  accuracy: listing('Accuracy', () => import('./accuracy/accuracy.ts'), 'How wrong a spherical Earth is'),
  places: listing('Places', () => import('./places/places.ts')),
};

/** The tools on the app's bar. The rest are under More. */
export const MAIN_KINDS: readonly Kind[] = [
  'station',
  'route',
  'footprint',
  'ring',
  'radar',
  'approach',
  'within',
];

export type Kind = keyof typeof REGISTRY;
export const KINDS = /* @__PURE__ */ Object.keys(REGISTRY) as Kind[];

export type AnalysisOf<K extends Kind> = Awaited<ReturnType<(typeof REGISTRY)[K]['load']>>['analysis'];
export type SchemaOf<K extends Kind> = AnalysisOf<K>['schema'];
export type RoleOf<K extends Kind> = Awaited<
  ReturnType<AnalysisOf<K>['run']>
>['features'][number]['properties']['role'];
/** What a caller gives: fields with defaults may be left out. */
export type Input<K extends Kind = Kind> = z.input<SchemaOf<K>>;
/** The same once checked, with its defaults filled in. */
export type CheckedInput<K extends Kind = Kind> = z.output<SchemaOf<K>>;

/** Kept, since even a repeated `import()` waits for a turn of the event loop, which would make dragging lag. */
const loaded: Partial<Record<Kind, Analysis>> = {};

export function isKind(name: string): name is Kind {
  return Object.hasOwn(REGISTRY, name);
}

export async function loadAnalysis(kind: Kind): Promise<Analysis> {
  // The compiler cannot follow that a kind and its input go together, so that is asserted here, once.
  if (isKind(kind)) return (loaded[kind] ??= (await REGISTRY[kind].load()).analysis as unknown as Analysis);
  throw new InputError(`There is no analysis called ${quoted(kind)}. Use one of ${KINDS.join(', ')}.`);
}

/** The first analysis that starts from what was loaded, with its input. `likeliest` is asked before the others. */
export async function startFrom(
  brought: Loaded,
  here: Place,
  likeliest: readonly Kind[] = [],
): Promise<{ kind: Kind; input: Input }> {
  for (const kind of new Set([...likeliest, ...KINDS])) {
    const input = (await loadAnalysis(kind)).editing.startFrom?.(brought, here);
    if (input) return { kind, input: input as Input };
  }
  throw new Error(`No analysis starts from ${brought.type}.`);
}
