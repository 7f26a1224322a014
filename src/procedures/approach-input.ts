// From an airport's records to the input of an approach, which holds only the records that it needs.
import { InputError } from '../base/input-error.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import type { Note } from '../places/note.ts';
import type { Runway } from '../places/runways.ts';
import type { Airport } from './airport.ts';
import { fixKey, type Fix } from './fix.ts';
import { procedureOf, type Leg } from './procedure.ts';
import type { NumberedRecord } from './record.ts';
import { Runways, type CodedRunway } from './runway.ts';
import { runwayNamedBy } from './title.ts';

/** A greater height at the runway fix is a minimum altitude, and not a threshold crossing height (TCH). */
const MAX_TCH_M = 100 * METRES_PER.ft;

export interface StoredProcedure {
  /** `KJFK/I04R`; or `KJFK`, for the list of that airport's approaches. */
  readonly name: string;
  /** The file's name. */
  readonly source: string;
  readonly records: NumberedRecord[];
  /** As published, if it is. The record that gave it may not be among those kept. */
  readonly glideDeg?: number | undefined;
}

/** The fields of an approach's input that come from the file. With no runway, `threshold` is the airport. */
export interface PublishedApproach extends Runway {
  readonly glideDeg: number | undefined;
  readonly tchM: number | undefined;
  readonly procedure: StoredProcedure | undefined;
}

const NO_RUNWAY = {
  thresholdM: undefined,
  farEnd: undefined,
  courseDeg: undefined,
  glideDeg: undefined,
  tchM: undefined,
};

function finalOf(airport: Airport, ident: string): Leg[] {
  return procedureOf(airport, ident).routes.flatMap(({ legs }) =>
    legs.filter(({ segment }) => segment === 'final'),
  );
}

/** The airport's reference point, or failing that the last fix that is known on the way in. */
function anchorOf(airport: Airport, idents: readonly string[], source: string): LatLon {
  const reference = airport.fixes.find({ name: airport.code, key: fixKey('PA', '', '', airport.code) });
  const inbound = (ident: string): Fix[] => {
    const legs = procedureOf(airport, ident).routes.flatMap((route) => route.legs);
    return [...legs, ...legs.filter(({ segment }) => segment === 'final')].flatMap(({ fix }) => fix ?? []);
  };
  const at = typeof reference === 'string' ? idents.flatMap(inbound).at(-1) : reference;
  if (at) return { lat: at.lat, lon: at.lon };
  throw new InputError(
    `${source} has neither the position of ${airport.code} nor any fix of its approach, which starts on line ${airport.legsOf(idents[0]!)[0]!.line}. Give the whole file.`,
  );
}

function unpublishedPathNotes(name: string, { glideDeg, tchM }: CodedRunway): Note[] {
  const lacking = [glideDeg ? [] : 'glide angle', tchM ? [] : 'crossing height'].flat().join(' or ');
  const text = `The file gives ${name} no ${lacking}, so that of the path is not a published one.`;
  return lacking ? [{ text, level: 'guess' }] : [];
}

/** Values in `coded` take priority over `builtIn`'s. Undefined if neither has the threshold. */
function onRunway(
  name: string,
  coded: CodedRunway,
  builtIn: Runway | undefined,
  source: string,
  doubts: Note[],
): PublishedApproach | undefined {
  const { at, thresholdM = builtIn?.thresholdM, farEnd, glideDeg, tchM } = coded;
  const { lat, lon } = at ?? builtIn?.threshold ?? {};
  if (lat === undefined || lon === undefined) return undefined;
  const origin: Note[] = at
    ? [{ text: `${name} is from ${source}.`, level: 'fact' }]
    : [
        { text: `${source} does not give the threshold of ${name}.`, level: 'guess' },
        ...(builtIn!.threshold.notes ?? []),
      ];
  return {
    threshold: { name, lat, lon, notes: [...origin, ...unpublishedPathNotes(name, coded), ...doubts] },
    thresholdM,
    farEnd: farEnd ?? builtIn?.farEnd,
    courseDeg: undefined,
    glideDeg,
    tchM,
    procedure: undefined,
  };
}

/** A runway alone, for fixes that the user types. */
export function runwayInput(
  airport: Airport,
  designator: string,
  source: string,
  builtIn?: Runway,
): PublishedApproach | undefined {
  const runways = new Runways(airport, source);
  const [threshold, slope] = [runways.threshold(designator), runways.glideSlope(designator)];
  const coded = { ...threshold, glideDeg: slope?.glideDeg, tchM: threshold?.tchM ?? slope?.tchM };
  const input = onRunway(`${airport.code}/${designator}`, coded, builtIn, source, runways.doubts);
  return input && !input.farEnd ? { ...input, courseDeg: builtIn?.courseDeg } : input;
}

/** The glide angle and crossing height. The approach's own take priority over its runway's, which describe the ILS. */
function verticalPathOf(
  runways: Runways,
  ident: string,
  designator: string,
  final: readonly Leg[],
): CodedRunway {
  const [threshold, point] = [runways.threshold(designator), runways.pathPoint(ident)];
  const slope = /^[ILX]/.test(ident) ? runways.glideSlope(designator) : undefined;
  const last = final.at(-1);
  const crossingM =
    last?.fixName?.startsWith('RW') && /^[RHJP]/.test(ident) ? last.coding?.altitudeM : undefined;
  const ownTchM = (crossingM ?? NaN) - (threshold?.thresholdM ?? NaN);
  return {
    ...threshold,
    at: threshold?.at ?? point?.at,
    glideDeg:
      point?.glideDeg ??
      final.findLast(({ coding }) => coding?.descentDeg)?.coding?.descentDeg ??
      slope?.glideDeg,
    tchM: point?.tchM ?? (ownTchM > 0 && ownTchM < MAX_TCH_M ? ownTchM : (threshold?.tchM ?? slope?.tchM)),
  };
}

/** `builtIn` is its runway in other data, for whatever the file lacks. */
export function approachInput(
  airport: Airport,
  ident: string,
  source: string,
  builtIn?: Runway,
): PublishedApproach {
  const procedure = { name: `${airport.code}/${ident}`, source, records: airport.recordsFor(ident) };
  const designator = runwayNamedBy(ident);
  const runways = new Runways(airport, source);
  const coded = designator && verticalPathOf(runways, ident, designator, finalOf(airport, ident));
  const input = coded && onRunway(`${airport.code}/${designator}`, coded, builtIn, source, runways.doubts);
  if (input)
    return { ...input, procedure: { ...procedure, ...(input.glideDeg && { glideDeg: input.glideDeg }) } };
  const threshold = { name: airport.code, ...anchorOf(airport, [ident], source), notes: runways.doubts };
  return { ...NO_RUNWAY, threshold, procedure };
}

export function listingInput(airport: Airport, source: string): PublishedApproach {
  const threshold = { name: airport.code, ...anchorOf(airport, airport.idents, source) };
  return {
    ...NO_RUNWAY,
    threshold,
    procedure: { name: airport.code, source, records: [...airport.records] },
  };
}
