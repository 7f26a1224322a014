import type * as z from 'zod';
import { InputError, quoted } from '../geodesy/input-error.ts';
import type { Analysis } from '../engine/analysis.ts';

/** Each analysis loads when first used. */
const LOADERS = {
  station: async () => (await import('./station/station.ts')).station,
  route: async () => (await import('./route/route.ts')).route,
  footprint: async () => (await import('./footprint/footprint.ts')).footprint,
  ring: async () => (await import('./ring/ring.ts')).ring,
  radar: async () => (await import('./radar/radar.ts')).radar,
  approach: async () => (await import('./approach/approach.ts')).approach,
  alpha: async () => (await import('./alpha/alpha.ts')).alpha,
  shadow: async () => (await import('./shadow/shadow.ts')).shadow,
  envelope: async () => (await import('./envelope/envelope.ts')).envelope,
  triangle: async () => (await import('./triangle/triangle.ts')).triangle,
  accuracy: async () => (await import('./accuracy/accuracy.ts')).accuracy,
  places: async () => (await import('./places/places.ts')).places,
};

export type Kind = keyof typeof LOADERS;
export const KINDS = /* @__PURE__ */ Object.keys(LOADERS) as Kind[];

type SchemaOf<K extends Kind> = Awaited<ReturnType<(typeof LOADERS)[K]>>['schema'];
/** What a caller gives: fields with defaults may be left out. */
export type Input<K extends Kind = Kind> = z.input<SchemaOf<K>>;
/** The same once checked, with its defaults filled in. */
export type CheckedInput<K extends Kind = Kind> = z.output<SchemaOf<K>>;

/** Even a repeated `import()` waits for a turn of the event loop, which a drag cannot spare. */
const loaded: Partial<Record<Kind, Analysis>> = {};

export async function loadAnalysis(kind: Kind): Promise<Analysis> {
  if (Object.hasOwn(LOADERS, kind)) return (loaded[kind] ??= await LOADERS[kind]());
  throw new InputError(`There is no analysis called ${quoted(kind)}. Use one of ${KINDS.join(', ')}.`);
}
