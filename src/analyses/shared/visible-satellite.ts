import { InputError } from '../../base/input-error.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { lookAtGso, visibleArc, type VisibleArc } from '../../orbit/gso.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { formatAngle, formatNumber } from '../../text/display.ts';

/** The arc above the horizon. Throws unless the satellite is on it. */
export function requireVisible(
  earth: Earth,
  station: Place,
  satelliteLon: number,
  horizonDeg = 0,
): VisibleArc {
  const { elevationDeg } = lookAtGso(earth, station, satelliteLon);
  const arc = visibleArc(earth, station, horizonDeg);
  if (arc && elevationDeg >= horizonDeg) return arc;
  const advice = arc
    ? `Choose one between ${formatAngle(arc.westLonDeg, 'lon', 1)} and ${formatAngle(arc.eastLonDeg, 'lon', 1)}`
    : 'No part of the arc is visible there. Give a station nearer the equator';
  throw new InputError(
    `The satellite at ${formatAngle(satelliteLon, 'lon')} is below the horizon of ${nameOf(station)}, at ${formatNumber(elevationDeg, 1, 'down')}° of elevation. ${advice}.`,
    { fields: arc ? ['satelliteLon'] : [] },
  );
}
