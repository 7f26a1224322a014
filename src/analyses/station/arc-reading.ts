import { AZIMUTH, ELEVATION } from '../../engine/quantities.ts';
import { figure, figuresOf, type Figure } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { lookAtGso } from '../../orbit/gso.ts';
import { formatAngle } from '../../text/display.ts';
import { slotAt } from './editing.ts';
import type { StationInput } from './input.ts';

/** About the reach of a click, in a view of the whole arc. */
const NEAR_EQUATOR_DEG = 1.5;

/** Where a click on the arc would point the dish of a lone station. */
export function arcReading(earth: Earth, { places, heightM, maskDeg }: StationInput, spot: LatLon): Figure[] {
  if (places.length > 1 || Math.abs(spot.lat) > NEAR_EQUATOR_DEG) return [];
  const { name, lon } = slotAt(spot);
  const place = places[0]!;
  const look = lookAtGso(earth, { ...place, heightM: heightM ?? place.heightM }, lon);
  if (look.elevationDeg < maskDeg) return [];
  // One decimal, since the height that terrain gives the station is not known here.
  const angles = [AZIMUTH, ELEVATION].map((each) => ({ ...each, decimals: 1 }));
  return [
    figure('slot', 'Click the arc to point at', 'text', name ?? formatAngle(lon, 'lon')),
    ...figuresOf({ ...look }, angles),
  ];
}
