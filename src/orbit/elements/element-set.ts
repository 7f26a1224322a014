import { InputError } from '../../base/input-error.ts';

/** SGP4 mean elements, from a TLE or an OMM. */
export interface ElementSet {
  readonly name: string;
  readonly noradId: number | undefined;
  readonly line: number;
  readonly epochMs: number;
  readonly revolutionsPerDay: number;
  readonly eccentricity: number;
  readonly inclinationDeg: number;
  readonly nodeDeg: number;
  readonly perigeeDeg: number;
  readonly meanAnomalyDeg: number;
  readonly dragPerEarthRadius: number;
}

/** One record of a file. Reading it may fail without spoiling the others. */
export interface ElementRecord {
  readonly line: number;
  readonly name: string;
  read(): ElementSet;
}

export function requirePlausible(set: ElementSet): ElementSet {
  const checks: [what: string, value: number, least: number, most: number][] = [
    ['mean motion', set.revolutionsPerDay, 1e-6, 20],
    ['eccentricity', set.eccentricity, 0, 0.9999999],
    ['inclination', set.inclinationDeg, 0, 180],
    ['ascending node', set.nodeDeg, -360, 360],
    ['argument of perigee', set.perigeeDeg, -360, 360],
    ['mean anomaly', set.meanAnomalyDeg, -360, 360],
  ];
  for (const [what, value, least, most] of checks) {
    if (value < least || value > most) throw new InputError(`its ${what}, ${value}, is out of range`);
  }
  return set;
}

const OTHER_MODELS: Record<number, string> = { 4: 'SGP4-XP', 5: 'SDP8', 6: 'special perturbations' };

/** Elements fitted to another model look the same, and give wrong positions. */
export function requireSgp4Type(ephemerisType: string): void {
  const type = Number(ephemerisType);
  if (OTHER_MODELS[type])
    throw new InputError(`its ephemeris type is ${type}, for ${OTHER_MODELS[type]}, which SGP4 cannot use`);
}

/** Alpha-5 puts a letter, I and O aside, in place of the two leading digits: A is 10 and Z is 33. */
export function catalogueNumber(text: string): number {
  const [, letter, digits] = /^([A-HJ-NP-Z](?=\d{4}$))?(\d+)$/.exec(text.trim().toUpperCase()) ?? [];
  if (digits === undefined) throw new InputError(`its catalogue number, "${text}", cannot be read`);
  return (letter ? ('ABCDEFGHJKLMNPQRSTUVWXYZ'.indexOf(letter) + 10) * 10_000 : 0) + Number(digits);
}
