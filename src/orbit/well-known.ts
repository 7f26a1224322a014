import { parseAngle } from '../text/coordinates.ts';
import type { GsoSatellite } from './gso.ts';

/** When the longitudes below were checked against public element sets. Operators move satellites. */
export const WELL_KNOWN_DATE = 'April 2026';

const NOMINAL_LONGITUDES: Record<string, number> = {
  'GOES 18': -137,
  'SES-15': -129.1,
  'Galaxy 30': -125,
  'Eutelsat 117 West B': -117,
  'Anik F2': -111.1,
  'SES-1': -101,
  'Galaxy 19': -97,
  'GOES 19': -75.2,
  'Star One D2': -70,
  'Intelsat 21': -58,
  'SES-6': -40.5,
  'Hispasat 30W-6': -30,
  'Nilesat 301': -7,
  'Thor 7': -0.7,
  'Hotbird 13G': 13,
  'Astra 1P': 19.2,
  'Badr 8': 26,
  'Astra 2G': 28.2,
  'Türksat 6A': 42,
  'Intelsat 39': 62,
  'Intelsat 20': 68.5,
  'Measat 3d': 91.5,
  'AsiaSat 7': 105.5,
  'AsiaSat 9': 122.1,
  'Telstar 18V': 138,
  'Himawari 9': 140.7,
  'Sky Muster 2': 144.8,
  'Optus 10': 156,
  'Intelsat 19': 166,
  'Intelsat 18': 180,
};

export function wellKnownSatellites(): { name: string; lon: number }[] {
  return Object.entries(NOMINAL_LONGITUDES).map(([name, lon]) => ({ name, lon }));
}

export function wellKnownSatellite(text: string): GsoSatellite | undefined {
  const key = (name: string): string =>
    name
      .normalize('NFD')
      .toLowerCase()
      .replace(/[^a-z0-9]/g, '');
  return wellKnownSatellites().find(({ name }) => key(name) === key(text));
}

/** A longitude such as `98W`, or the name of a well-known satellite. */
export function parseGsoSatellite(text: string): GsoSatellite {
  return wellKnownSatellite(text) ?? { lon: parseAngle(text, 'lon') };
}
