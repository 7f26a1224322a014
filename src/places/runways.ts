import { InputError, quoted } from '../base/input-error.ts';
import type { SourceFile } from '../files/source-file.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import { airportTitle, findAirport, type Airport } from './airports.ts';
import { once, searchBy } from './data-table.ts';
import { unknownPlace } from './find.ts';
import type { Note } from './note.ts';
import { bareDesignator, endOfRow, type CheckedEnd, type UsableEnd } from './runway-end.ts';

/** The fields of an approach's input that come from its runway. */
export interface Runway {
  /** Named as in `KMCI/19L`, and moved along the runway if it is displaced. */
  readonly threshold: LatLon & { readonly name: string; readonly notes?: Note[] };
  readonly thresholdM: number | undefined;
  readonly farEnd: LatLon | undefined;
  /** The published true heading, given only when the far end is not known. */
  readonly courseDeg: number | undefined;
}

/** A runway that the data knows of, whether or not it can be used. */
export interface ListedRunway {
  /** Such as `KMCI/19L`. */
  readonly name: string;
  readonly end: CheckedEnd;
  /** Says which airport it is at, and where its data came from. */
  readonly origin: Note;
}

const endsAt = searchBy(
  once(async () => (await import('#data/runways')).default),
  0,
);

const GIVE_RUNWAY_DATA = `Give OurAirports' runways.csv or a file like it, or the threshold's coordinates, the inbound true course and the threshold's elevation.`;

function runwayOf({ name, origin }: ListedRunway, end: UsableEnd): Runway {
  const { at, farEnd, elevationFt, displacedFt = 0, repairs = [], doubts = [] } = end;
  const earth = getEarth();
  const courseDeg = farEnd ? earth.inverse(at, farEnd).azimuth1Deg : end.headingDeg!;
  const { lat, lon } = displacedFt > 0 ? earth.direct(at, courseDeg, displacedFt * METRES_PER.ft) : at;
  const notes = [
    origin,
    ...repairs.map((repair): Note => ({ text: `${name} was repaired: ${repair}.`, level: 'fact' })),
    ...doubts.map((doubt): Note => ({ text: `${name} is in doubt: ${doubt}.`, level: 'doubt' })),
  ];
  return {
    threshold: { name, lat, lon, notes },
    thresholdM: elevationFt === undefined ? undefined : elevationFt * METRES_PER.ft,
    farEnd,
    courseDeg: farEnd ? undefined : courseDeg,
  };
}

async function endsIn(file: SourceFile, code: string, airport: Airport | undefined): Promise<CheckedEnd[]> {
  if (!(file.bytes instanceof Uint8Array))
    throw new InputError('The runways are not a file. Give its name and its bytes.');
  const codes = airport ? [airport.icao, airport.otherCode].filter(Boolean) : [code];
  return (await import('./runway-file.ts')).endsInFile(file, codes, airport);
}

/** An airport's runways. The file's take priority, and the built-in data supplies any that it lacks. */
export async function runwaysAt(airportCode: string, file?: SourceFile): Promise<ListedRunway[]> {
  const code = airportCode.trim().toUpperCase();
  const airport = await findAirport(airportCode);
  const own = file && code ? await endsIn(file, code, airport) : [];
  if (!airport && own.length === 0) {
    const error = await unknownPlace(airportCode, 'airport');
    throw file
      ? new InputError(`${quoted(file.name)} has no runway at ${quoted(code)}, and ${error.message}`)
      : error;
  }
  const builtIn = airport ? await endsAt(airport.icao) : [];
  const prefix = !airport || code === airport.otherCode ? code : airport.icao;
  const listed = (end: CheckedEnd, source: string, level: Note['level'] = 'fact'): ListedRunway => {
    const name = `${prefix}/${end.designator}`;
    const text = `${name} is ${airport ? `at ${airportTitle(airport)}, ` : ''}from ${source}.`;
    return { name, end, origin: { text, level } };
  };
  const isAbsent = ({ end }: ListedRunway): boolean => 'refusal' in end && end.isAbsent === true;
  const fromFile = own.map((end) => listed(end, file!.name));
  const source = file ? `the built-in data, since ${file.name} does not give it` : 'the built-in data';
  const runways = new Map<string, ListedRunway>();
  for (const runway of [
    ...fromFile.filter((each) => !isAbsent(each)),
    ...builtIn.map(([, ...fields]) => listed(endOfRow(fields), source, file && 'guess')),
    ...fromFile.filter(isAbsent),
  ]) {
    const key = bareDesignator(runway.end.designator);
    if (!runways.has(key)) runways.set(key, runway);
  }
  if (runways.size > 0) return [...runways.values()];
  throw new InputError(`The runway data has no coordinates for ${quoted(airportCode)}. ${GIVE_RUNWAY_DATA}`, {
    fields: ['runways'],
  });
}

/** Reads `KMCI/19L` or `KMCI 19L`. `file` is OurAirports' runways.csv, which goes ahead of the built-in data. */
export async function findRunway(text: string, file?: SourceFile): Promise<Runway> {
  const [airportCode = '', ...rest] = text.trim().split(/[\s/]+/);
  const designator = rest.join(' ');
  const runways = await runwaysAt(airportCode, file);
  const runway = runways.find(({ end }) => bareDesignator(end.designator) === bareDesignator(designator));
  if (runway && !('refusal' in runway.end)) return runwayOf(runway, runway.end);
  if (runway && 'refusal' in runway.end)
    throw new InputError(`${runway.name} cannot be used: ${runway.end.refusal}. ${GIVE_RUNWAY_DATA}`, {
      fields: ['runways'],
    });
  const code = airportCode.toUpperCase();
  const example = runways.find(({ end }) => !('refusal' in end)) ?? runways[0]!;
  const choice = `Choose one of ${runways.map(({ end }) => end.designator).join(', ')}, as in ${example.name}`;
  throw new InputError(
    designator
      ? `${code} has no runway ${quoted(designator)} in the data. ${choice}, or give a file that has it.`
      : `${code} needs a runway. ${choice}.`,
    { fields: designator ? ['runways'] : [] },
  );
}
