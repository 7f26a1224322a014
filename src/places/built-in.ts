// The layers that come with Sightline. Each is loaded when it is first used.
import type { Geometry } from 'geojson';
import { fold } from '../text/fold.ts';
import { airportPlace, listMajorAirports } from './airports.ts';
import { once, splitRows } from './data-table.ts';
import { facts } from './note.ts';
import type { Place, Shape } from './place.ts';

export type BuiltIn = Readonly<{ places: Place[]; shapes: Shape[] }>;

export const BUILT_IN_TITLES = {
  countries: 'Countries',
  'us-states': 'US states',
  airports: 'Airports',
} as const;
export type BuiltInId = keyof typeof BUILT_IN_TITLES;
export const BUILT_IN_IDS = /* @__PURE__ */ Object.keys(BUILT_IN_TITLES) as BuiltInId[];

const NOTES: Record<BuiltInId, string> = {
  countries:
    'Countries are Natural Earth’s (4.1), at 1:50 million, as they are held in fact. They are land, and not airspace or territorial sea. Borders and coasts may be off by several km.',
  'us-states':
    'States are the US Census Bureau’s (2017), simplified to about 1:10 million. They are land, and not airspace. Borders and coasts may be off by a km or two.',
  airports: 'Airports are OurAirports’: the large and the medium, and any other that has an IATA code.',
};
/** A tenth of a millimetre at each map's scale. */
const TOLERANCES_M: Partial<Record<BuiltInId, number>> = { countries: 5000, 'us-states': 1000 };
const AIRPORT_SIZES = ['large', 'medium', 'small', 'other'];

function readRegions(source: BuiltInId, table: string): BuiltIn {
  const notes = facts(NOTES[source]);
  const shapes = splitRows(table).map(([name, code, geometry]) => ({
    name: name!,
    geometry: JSON.parse(geometry!) as Geometry,
    properties: { code: code || null },
    source,
    notes,
    toleranceM: TOLERANCES_M[source],
  }));
  return { places: [], shapes };
}

async function readAirports(): Promise<BuiltIn> {
  const notes = facts(NOTES.airports);
  const places = (await listMajorAirports()).map((airport) => {
    const { icao, iata, title, city, country, sizeRank, elevationFt = null } = airport;
    const size = AIRPORT_SIZES[sizeRank]!;
    const properties = {
      airport: title,
      size,
      icao,
      iata: iata || null,
      city: city || null,
      country,
      elevationFt,
    };
    return { ...airportPlace(airport, iata || icao), properties, source: 'airports', notes };
  });
  return { places, shapes: [] };
}

const READERS: Record<BuiltInId, () => Promise<BuiltIn>> = {
  countries: async () => readRegions('countries', (await import('#data/countries')).default),
  'us-states': async () => readRegions('us-states', (await import('#data/us-states')).default),
  airports: readAirports,
};

export function isBuiltIn(id: string): id is BuiltInId {
  return Object.hasOwn(BUILT_IN_TITLES, id);
}

/** A new copy each time. */
export function readBuiltIn(id: BuiltInId): Promise<BuiltIn> {
  return READERS[id]();
}

export interface NamedRegion {
  readonly name: string;
  readonly layer: BuiltInId;
  /** The text was its whole name, and not only the start of it. */
  readonly isExact: boolean;
}

const regionNames = once(async () => splitRows((await import('#data/region-names')).default));

/** The countries and states whose name, as the source has it or in full, starts with the text. Exact ones come first. */
export async function findRegions(text: string): Promise<NamedRegion[]> {
  const wanted = fold(text.trim());
  return (await regionNames())
    .flatMap(([name, layer, fullName]) => {
      const matching = [name!, fullName!].map(fold).filter((each) => each.startsWith(wanted));
      return matching.length > 0
        ? { name: name!, layer: layer as BuiltInId, isExact: matching.includes(wanted) }
        : [];
    })
    .sort((a, b) => Number(b.isExact) - Number(a.isExact));
}
