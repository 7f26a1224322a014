// What the compiler knows of each kind's result. test/scenario/typed-result.test.ts holds it against real ones.
import type { CheckedInput, Kind, RoleOf } from '../analyses/registry.ts';
import type { Feature, Findings } from '../engine/result.ts';
import type { Cell } from '../text/display.ts';
import type { Comparison, Result as AnyResult } from './analyse.ts';

type Always<Key extends string, Value = number> = Readonly<Record<Key, Value>>;
/** These depend on what was asked. */
type Maybe<Key extends string, Value = number> = Partial<Always<Key, Value>>;

/** A figure is null where it could not be judged. */
type PatternCheck = Maybe<'worstOffAxisDeg' | 'worstPlaneDeg' | 'unmeasuredPercent' | 'highestDensityDbw'> &
  Maybe<'marginDb' | 'overPercent', number | null> &
  Maybe<'passes', boolean | null>;

// prettier-ignore
interface ValuesByKind {
  station: Maybe<
    | 'westLonDeg' | 'eastLonDeg' | 'widthDeg' | 'clearWidthDeg' | 'missingTerrainPercent' | 'sitesSeeingAll' | 'sitesMissingSome'
    | 'azimuthDeg' | 'elevationDeg' | 'skewDeg' | 'magneticAzimuthDeg' | 'rangeM' | 'delayMs' | 'clearanceDeg'
    | 'apparentElevationDeg' | 'sunOutages' | 'longestOutageS' | 'totalOutageS' | 'beamwidthDeg'
  > & Maybe<'time', string>;
  route: Always<'distanceM'> & Maybe<
    | 'azimuth1Deg' | 'azimuth2Deg' | 'legCount' | 'durationS' | 'beyondPercent' | `rhumb${'DistanceM' | 'ExtraM' | 'ExtraPercent'}`
    | 'flownM' | 'flownS' | 'directM' | 'overDirectPercent' | 'greatestOffsetM' | 'highestAltitudeM' | 'fixCount'
    | `longest${'Diversion' | 'DiversionGap' | 'SatelliteGap' | 'RadarGap'}${'M' | 'S'}` | 'lowestElevationDeg'
    | `${'diversion' | 'satellite' | 'radar'}CoveredPercent`
  > & Maybe<'startTime' | 'endTime', string>;
  footprint: Maybe<'earthSharePercent' | 'areaM2' | 'reachM' | 'azimuthDeg' | 'elevationDeg' | 'rangeM' | `atLeast${1 | 2 | 3}Percent`>;
  ring: Always<'rangeM' | 'areaM2' | 'earthSharePercent'> & Maybe<'durationS'>;
  radar: Maybe<
    | `${'rangeM' | 'lostPercent'}${'' | 2 | 3}`
    | 'distanceM' | 'azimuthDeg' | 'areaM2' | 'overlapAreaM2' | 'spareCount' | 'unseenCount'
  > & Maybe<'lowestAltitudeM' | 'lowestAglM' | 'highestAltitudeM', number | null>;
  approach: Maybe<
    | 'startAltitudeM' | 'gradientPercent' | 'thousandFeetDistanceM' | 'descentFtPerNm' | 'courseDeg' | 'thresholdM' | 'glideDeg'
    | 'crossingAltitudeM' | 'leastMarginM' | 'greatestExcessM' | 'finalDistanceM' | 'approachCount'
    | 'greatestCourseDifferenceDeg' | 'greatestDistanceDifferenceM' | `${'least' | 'outer'}Clearance${'' | 'Distance'}M`
  > & Maybe<'cycle', string>;
  within: Maybe<
    | 'insideCount' | 'partlyCount' | 'outsideCount' | 'insideAllCount' | 'insidePercent' | `${'inside' | 'outside'}${'M' | 'M2'}`
  > & Maybe<'highest', number | null>;
  alpha: Maybe<
    | 'visibleCount' | 'excludedCount' | 'usableCount' | 'satelliteCount' | 'zoneAreaM2' | 'azimuthDeg' | 'elevationDeg'
    | 'alphaDeg' | 'lonAlphaDeg' | 'deltaLonDeg'
    | 'noneUsablePercent' | 'meanUsable' | 'meanVisible' | 'longestOutageS' | 'visibleSamples'
  > & Maybe<'time', string>;
  epfd: Maybe<'stepS' | 'steps' | 'durationS' | 'satelliteCount' | 'dishM' | 'frequencyHz' | 'mapSteps' | 'mapStepS'>
    & Maybe<'marginDb' | 'marginPercent' | 'maxEpfdDbwM2' | 'worstElapsedS' | 'mapMarginDb', number | null>
    & Maybe<'table' | 'mapWorstPlace', string> & Maybe<'passes', boolean | null>;
  shadow: Always<'azimuthDeg' | 'elevationDeg' | 'inclinationDeg' | 'inclinationErrorDeg' | 'areaDeg2' | 'greatestOffAxisDeg'>
    & PatternCheck;
  envelope: Always<'leastOffAxisDeg' | 'greatestOffAxisDeg' | 'areaDeg2' | 'horizonDeg'> & Maybe<'markerInside', boolean>
    & PatternCheck;
  triangle: Always<'slantRangeM' | 'groundRangeM' | 'altitudeM' | 'elevationDeg' | 'effectiveRadiusM'>;
  accuracy: Maybe<
    | `${'mean' | 'max'}${'DistanceErrorPercent' | 'AzimuthErrorDeg'}` | `${'least' | 'greatest'}ErrorPercent` | 'worstErrorM'
  > & Maybe<`${'least' | 'greatest' | 'worst'}ErrorAt`, string>;
  places: Always<'placeCount'> & Maybe<'shapeCount' | 'areaM2' | 'lengthM'>;
}

/** Each figure by its key. */
export type ValuesOf<K extends Kind> = Kind extends K ? Readonly<Record<string, Cell>> : ValuesByKind[K];

/** The properties that every feature of a role has, for the roles that programs use most. */
interface PropertiesByRole {
  'station gso-arc': Always<'westLonDeg' | 'eastLonDeg'>;
  'route leg': Always<'distanceM' | 'azimuth1Deg' | 'azimuth2Deg'>;
  'footprint footprint': Always<'elevationDeg' | 'areaM2'>;
  'ring ring': Always<'rangeM' | 'areaM2'>;
  'ring union': Always<'rangeM' | 'areaM2'>;
  'radar coverage': Always<'altitudeM' | 'areaM2'>;
  'radar radar-count': Always<'altitudeM' | 'areaM2' | 'radarCount'>;
}

type PropertiesOf<K extends Kind, Role extends string> = Role extends unknown
  ? Feature<Role>['properties'] &
      (`${K} ${Role}` extends infer Key extends keyof PropertiesByRole ? PropertiesByRole[Key] : unknown)
  : never;

/** Testing its `properties.role` tells the compiler its other properties. */
export interface FeatureOf<K extends Kind> extends Feature {
  properties: PropertiesOf<K, RoleOf<K>> & Feature['properties'];
}

interface ResultOf<K extends Kind, Values> extends AnyResult {
  readonly kind: K;
  readonly input: CheckedInput<K>;
  readonly features: readonly FeatureOf<K>[];
  readonly values: Values;
  readonly comparison?: (Comparison & { readonly values: Values }) | undefined;
}

/** With no kind, it is the loose type that every result fits. */
export type Result<K extends Kind = Kind> = Kind extends K
  ? AnyResult & { readonly values?: Readonly<Record<string, Cell | undefined>> }
  : ResultOf<K, ValuesOf<K>>;

/** What `analyse` gives. A filter may leave nothing, and so no figures. */
export type Analysed<K extends Kind, IsFiltered extends boolean = false> = Kind extends K
  ? AnyResult & { readonly values: ValuesOf<K> }
  : ResultOf<K, IsFiltered extends true ? Partial<ValuesOf<K>> : ValuesOf<K>>;

export function withValues<Found extends Findings & Pick<AnyResult, 'comparison'>>(
  found: Found,
): Found & { values: ValuesOf<Kind> } {
  // The first of a key is the one that is shown first.
  const values = Object.fromEntries(found.figures.toReversed().map(({ key, value }) => [key, value]));
  return { ...found, values, ...(found.comparison && { comparison: withValues(found.comparison) }) };
}
