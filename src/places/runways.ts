import { getEarth } from '../geodesy/earth-models.ts';
import { InputError, quoted } from '../geodesy/input-error.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import { once, rowsWith } from './data-table.ts';
import { requireAirport } from './find.ts';

/** The part of an approach's input that a runway settles. */
export interface Runway {
  /** Named as in `KMCI/19L`, and moved along the runway if it is displaced. */
  readonly threshold: LatLon & { readonly name: string };
  readonly thresholdM: number | undefined;
  readonly farEnd: LatLon | undefined;
  /** The published true heading, given only when the far end is not known. */
  readonly courseDeg: number | undefined;
}

const runwayEnds = once(async () => (await import('#data/runways')).default);

function runwayOf([
  icao,
  designator = '',
  lat,
  lon,
  elevationFt,
  heading,
  displacedFt,
  farLat,
  farLon,
]: string[]): Runway {
  const earth = getEarth();
  const end = { lat: Number(lat), lon: Number(lon) };
  const farEnd = farLat ? { lat: Number(farLat), lon: Number(farLon) } : undefined;
  const courseDeg = farEnd ? earth.inverse(end, farEnd).azimuth1Deg : Number(heading);
  const moved =
    Number(displacedFt) > 0 ? earth.direct(end, courseDeg, Number(displacedFt) * METRES_PER.ft) : end;
  return {
    threshold: { name: `${icao}/${designator}`, lat: moved.lat, lon: moved.lon },
    thresholdM: elevationFt ? Number(elevationFt) * METRES_PER.ft : undefined,
    farEnd,
    courseDeg: farEnd ? undefined : courseDeg,
  };
}

export function designatorOf({ threshold }: Runway): string {
  return threshold.name.slice(threshold.name.indexOf('/') + 1);
}

export async function runwaysAt(airportCode: string): Promise<Runway[]> {
  const { icao } = await requireAirport(airportCode);
  const runways = rowsWith(await runwayEnds(), icao, '\n').map(runwayOf);
  if (runways.length > 0) return runways;
  throw new InputError(
    `The runway data has no coordinates for ${quoted(airportCode)}. Give the threshold's coordinates, the inbound true course and the threshold's elevation.`,
  );
}

/** Reads `KMCI/19L`. `1R`, `01R` and `RW01R` are the same runway. */
export async function findRunway(text: string): Promise<Runway> {
  const [airportCode = '', designator = ''] = text.trim().split(/\s*\/\s*|\s+/);
  const runways = await runwaysAt(airportCode);
  const bare = (name: string): string => name.toUpperCase().replace(/^(RWY?)?0*/, '');
  const runway = runways.find((other) => bare(designatorOf(other)) === bare(designator));
  if (runway) return runway;
  const fault = designator ? `has no runway ${quoted(designator)}` : 'needs a runway';
  const known = runways.map(designatorOf).join(', ');
  throw new InputError(
    `${airportCode.toUpperCase()} ${fault}. Choose one of ${known}, as in ${runways[0]!.threshold.name}.`,
  );
}
