// Finds an approach in a file, by what the user typed.
import { InputError, quoted } from '../base/input-error.ts';
import type { SourceFile } from '../files/source-file.ts';
import { findAirport } from '../places/airports.ts';
import { findRunway, type Runway } from '../places/runways.ts';
import { abridgedList } from '../text/display.ts';
import { Airport } from './airport.ts';
import { approachInput, listingInput, runwayInput, type PublishedApproach } from './approach-input.ts';
import { airportRecords, airportsIn, openProcedures, type ProcedureFile } from './file.ts';
import { textAt } from './record.ts';
import { bareIdent, runwayNamedBy, titleOf } from './title.ts';

const MAX_SUGGESTED = 8;

export interface ListedApproach {
  /** Such as `KJFK/I04R`. */
  readonly name: string;
  readonly title: string;
  /** The input, or a message that says why the approach cannot be drawn. */
  readonly input: PublishedApproach | string;
}

/** The FAA knows a small airport as `09J`, where other data has `K09J`. */
async function airportIn(file: ProcedureFile, typed: string): Promise<Airport | undefined> {
  const code = typed.toUpperCase();
  const named = (each: string): Airport | undefined => {
    const airport = each ? new Airport(each, airportRecords(file, each)) : undefined;
    return airport?.records.length ? airport : undefined;
  };
  return (
    named(code) ??
    named((await findAirport(typed))?.icao ?? '') ??
    named(/^K.*\d/.test(code) ? code.slice(1) : '')
  );
}

async function requireApproaches(file: ProcedureFile, code: string): Promise<Airport> {
  const airport = await airportIn(file, code);
  if (airport?.idents.length) return airport;
  const codes = airportsIn(file).map((each) => each.code);
  const mend =
    codes.length > 0
      ? `It has them at ${abridgedList(codes, MAX_SUGGESTED)}`
      : 'It has none anywhere. Give the whole file';
  throw new InputError(`${quoted(file.name)} has no approach at ${quoted(code)}. ${mend}.`);
}

function fallbackRunway(
  code: string,
  designator: string | undefined,
  runways?: SourceFile,
): Promise<Runway | undefined> {
  if (!designator) return Promise.resolve(undefined);
  return findRunway(`${code}/${designator}`, runways).catch((error: unknown) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
}

async function inputOf(
  airport: Airport,
  ident: string,
  source: string,
  runways?: SourceFile,
): Promise<PublishedApproach> {
  const own = approachInput(airport, ident, source);
  if (own.thresholdM !== undefined) return own;
  return approachInput(
    airport,
    ident,
    source,
    await fallbackRunway(airport.code, runwayNamedBy(ident), runways),
  );
}

async function runwayIn(
  file: ProcedureFile,
  code: string,
  designator: string,
  runways?: SourceFile,
): Promise<PublishedApproach | Runway> {
  const airport = await airportIn(file, code);
  const other = await fallbackRunway(code, designator, runways);
  return (
    (airport && runwayInput(airport, designator, file.name, other)) ??
    findRunway(`${code}/${designator}`, runways)
  );
}

/**
 * Reads `KJFK/I04R`, an approach; `KJFK`, the list of its approaches; or `KJFK/04R`, a runway alone.
 * `procedures` is an ARINC 424 file, zipped or not. `runways` supplies a threshold that it lacks, as for `findRunway`.
 */
export async function findApproach(
  text: string,
  procedures: SourceFile,
  runways?: SourceFile,
): Promise<PublishedApproach | Runway> {
  const [code = '', ...rest] = text.trim().split(/[\s/]+/);
  const typed = rest.join('').toUpperCase();
  const file = openProcedures(procedures);
  const [, number, side] = /^(?:RWY?)?(\d\d?)([A-Z]?)$/.exec(typed) ?? [];
  if (number) return runwayIn(file, code, number.padStart(2, '0') + side, runways);
  const airport = await requireApproaches(file, code);
  if (!typed) return listingInput(airport, file.name);
  const { idents } = airport;
  const [ident, another] = idents.includes(typed)
    ? [typed]
    : idents.filter((each) => bareIdent(each) === bareIdent(typed));
  if (ident && !another) return inputOf(airport, ident, file.name, runways);
  throw new InputError(
    `${airport.code} has no approach ${quoted(typed)} in ${file.name}. Choose one of ${idents.join(', ')}, as in ${airport.code}/${idents[0]}.`,
  );
}

/**
 * The inputs for all of an airport's approaches and then its runways, so that choosing one does not need the file
 * again.
 */
export async function approachesAt(code: string, procedures: SourceFile): Promise<ListedApproach[]> {
  const file = openProcedures(procedures);
  const airport = await requireApproaches(file, code);
  const approaches = await Promise.all(
    airport.idents.map(async (ident) => ({
      name: `${airport.code}/${ident}`,
      title: titleOf(ident),
      input: await inputOf(airport, ident, file.name).catch((error: unknown) => {
        if (error instanceof InputError) return error.message;
        throw error;
      }),
    })),
  );
  const runways = airport.ofKind('PG').flatMap(({ text }) => {
    const designator = textAt(text, 16, 18);
    const input = runwayInput(airport, designator, file.name);
    return input ? { name: `${airport.code}/${designator}`, title: `Runway ${designator} alone`, input } : [];
  });
  return [...approaches, ...runways];
}
