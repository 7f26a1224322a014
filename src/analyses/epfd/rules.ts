// The rules at one latitude: what the user gives, then what the operating parameters give, then the defaults.
import { InputError } from '../../base/input-error.ts';
import { greatest, least } from '../../base/lists.ts';
import type { Part } from '../../engine/result.ts';
import type { Orbit } from '../../orbit/kepler.ts';
import { exclusionDegFor, nearestValue, type OperatingParameters } from '../../radio/operating.ts';
import type { Rules } from '../../radio/victim.ts';
import { counted, formatAngle, trimmed } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import type { EpfdInput } from './input.ts';

/** The planes that have an exclusion angle of their own. */
function ownPlanes({ exclusionDeg }: EpfdInput, filed: OperatingParameters | undefined): number[] {
  return exclusionDeg === undefined ? (filed?.exclusionsDeg.at.filter((plane) => plane > 0) ?? []) : [];
}

export function holdsTracks({ trackDurationsS }: OperatingParameters, lat: number): boolean {
  return (nearestValue(trackDurationsS, lat) ?? 0) > 0;
}

export function rulesAt(input: EpfdInput, filed: OperatingParameters | undefined, lat: number): Rules {
  const filedMaskDeg = input.maskDeg === undefined && filed ? nearestValue(filed.masksDeg, lat) : undefined;
  const planes = ownPlanes(input, filed).map(
    (plane) => [plane, exclusionDegFor(filed!, plane, lat)!] as const,
  );
  return {
    exclusionDeg: input.exclusionDeg ?? (filed && exclusionDegFor(filed, 0, lat)) ?? 0,
    planeExclusionsDeg: new Map(planes),
    maskDeg: filedMaskDeg ?? { at: [0], values: [input.maskDeg ?? 0] },
    coFrequency: input.coFrequency ?? (filed && nearestValue(filed.coFrequencies, lat)) ?? 1,
    // B3.3: the angle between satellites does not apply beside a track duration.
    separationDeg: filed && !holdsTracks(filed, lat) ? filed.separationDeg : 0,
    operatingHeightM: input.operatingHeightM ?? 0,
  };
}

/** Throws if the parameters give exclusion angles by plane, and some orbit would be left without one. */
export function requirePlanes(
  input: EpfdInput,
  filed: OperatingParameters | undefined,
  orbits: readonly Orbit[],
): void {
  const planes = new Set<number | undefined>(ownPlanes(input, filed));
  const hasGeneral = filed?.exclusionsDeg.at.includes(0);
  const lost =
    planes.size > 0 && orbits.find(({ plane }) => plane === undefined || !(hasGeneral || planes.has(plane)));
  if (!lost) return;
  const fault =
    lost.plane === undefined
      ? `the plane of ${lost.name} is not known. Give a table of orbits with a "plane" column`
      : `none for plane ${lost.plane}. Add it`;
  throw new InputError(
    `The operating parameters give an exclusion angle for each orbital plane, and ${fault}, or give one angle for all.`,
    { fields: ['exclusionDeg'] },
  );
}

function describeRange(valuesDeg: readonly number[]): string {
  const [from, to] = [least(valuesDeg), greatest(valuesDeg)].map((each) => `${trimmed(each, 2)}°`);
  return from === to ? from! : `${from} to ${to}`;
}

export function exclusionsInUseDeg(
  { exclusionDeg, planeExclusionsDeg }: Rules,
  orbits: readonly Orbit[],
): number[] {
  return orbits.map(({ plane }) => planeExclusionsDeg.get(plane) ?? exclusionDeg);
}

function filedWarnings(input: EpfdInput, filed: OperatingParameters): string[] {
  const { lat } = input.place;
  const [south, north] = filed.stationLats;
  const replaced = [
    input.maskDeg !== undefined && filed.masksDeg.at.length > 0 && 'minimum elevation',
    input.exclusionDeg !== undefined && filed.exclusionsDeg.at.length > 0 && 'exclusion angle',
    input.coFrequency !== undefined && filed.coFrequencies.at.length > 0 && 'co-frequency limit',
  ].filter(Boolean);
  return [
    ...filed.warnings,
    ...replaced.map((noun) => `The ${noun} that is given is used in place of the operating parameters’ own.`),
    ...(lat < south || lat > north
      ? [
          `The system’s own stations are filed from ${formatAngle(south, 'lat')} to ${formatAngle(north, 'lat')}, and this one is beyond that. The run takes the system to operate there all the same.`,
        ]
      : []),
  ];
}

export function rulesPart(
  input: EpfdInput,
  filed: OperatingParameters | undefined,
  rules: Rules,
  orbits: readonly Orbit[],
): Part {
  const { coFrequency, separationDeg, maskDeg } = rules;
  const apart = separationDeg > 0 ? `, ${trimmed(separationDeg, 2)}° apart` : '';
  const text = `Each step counts the strongest ${counted(coFrequency, 'satellite')}${apart} of those at least ${describeRange(exclusionsInUseDeg(rules, orbits))} from the arc and ${describeRange(Array.from(maskDeg.values))} up, and any other in the main beam.`;
  const isCountAssumed = input.coFrequency === undefined && !filed?.coFrequencies.at.length;
  const assumed = `No co-frequency limit is given, so one satellite at a time is taken to serve the place. More would raise the EPFD${mention('coFrequency')}.`;
  return {
    warnings: filed ? filedWarnings(input, filed) : [],
    notes: [{ text, level: 'fact' }, ...(isCountAssumed ? [{ text: assumed, level: 'guess' } as const] : [])],
  };
}
