// The built-in countries and US states, as rows of a name, a code and a valid region.
import { coveredBy } from '../../src/shapes/overlay.ts';
import { polygonsOf, regionOf, type Point, type Region } from '../../src/shapes/planar.ts';
import { cutPolygons, featuresIn, load } from './natural-earth.ts';

type RegionRow = [name: string, code: string, geometry: string];

/** The postal code for each numeric code of FIPS 5-2. */
const STATE_CODES = new Map(
  `01AL 02AK 04AZ 05AR 06CA 08CO 09CT 10DE 11DC 12FL 13GA 15HI 16ID 17IL 18IN 19IA 20KS 21KY 22LA 23ME 24MD 25MA 26MI
  27MN 28MS 29MO 30MT 31NE 32NV 33NH 34NJ 35NM 36NY 37NC 38ND 39OH 40OK 41OR 42PA 44RI 45SC 46SD 47TN 48TX 49UT 50VT
  51VA 53WA 54WV 55WI 56WY 60AS 66GU 69MP 72PR 78VI`
    .split(/\s+/)
    .map((both) => [both.slice(0, 2), both.slice(2)]),
);

/** The sources are no finer than four decimals. */
function shorten(region: Region): Region {
  const round = (point: Point): Point => point.map((value) => Number(value.toFixed(4))) as Point;
  return regionOf(polygonsOf(region).map((rings) => rings.map((ring) => ring.map(round))))!;
}

function listRows(path: string, layer: string, findCode: (id: string) => string | undefined): RegionRow[] {
  return featuresIn(load(path), layer)
    .map(({ id, properties, geometry }): RegionRow => {
      const region = coveredBy([regionOf(cutPolygons(shorten(geometry!)))]);
      return [String(properties!.name), (id && findCode(String(id))) || '', JSON.stringify(region)];
    })
    .sort(([a], [b]) => a.localeCompare(b, 'en'));
}

export function listCountries(): RegionRow[] {
  // A locale turns the number of ISO 3166-1 into its two letters.
  return listRows('world-atlas/countries-50m.json', 'countries', (id) => new Intl.Locale(`und-${id}`).region);
}

export function listStates(): RegionRow[] {
  return listRows('us-atlas/states-10m.json', 'states', (id) => STATE_CODES.get(id));
}
