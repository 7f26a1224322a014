import { AZIMUTH, ELEVATION } from '../../engine/quantities.ts';
import { figure, figuresOf, type Figure } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { lookAtGso } from '../../orbit/gso.ts';
import { formatAngle } from '../../text/display.ts';
import { slotAt } from './editing.ts';
import type { StationInput } from './input.ts';

/** About how near the equator a click must be to hit the arc, in a view of the whole of it. */
const NEAR_EQUATOR_DEG = 1.5;

/** The look angles that a click on the arc would give a lone station. */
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
