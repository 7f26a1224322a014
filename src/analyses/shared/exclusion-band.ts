import type { Series } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { localFrame, lookAlong } from '../../geodesy/frames.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { Location } from '../../geodesy/position.ts';
import { exclusionOutline, type SkyLimits } from '../../orbit/exclusion.ts';

/** On a sky plot, the part that is within the exclusion angle of the arc. */
export function exclusionBand(earth: Earth, station: Location, { exclusionDeg, maskDeg }: SkyLimits): Series {
  const frame = localFrame(earth, station);
  const outline = (exclusionDeg > 0 ? exclusionOutline(earth, station, exclusionDeg) : []).flatMap((curve) =>
    spread(0, 1, 60).map((fraction) => lookAlong(frame, curve(fraction))),
  );
  const points = outline.map(({ azimuthDeg, elevationDeg }) => ({
    x: azimuthDeg,
    y: Math.max(elevationDeg, Math.min(0, maskDeg)),
  }));
  return { name: `Within ${exclusionDeg}°`, mark: 'region', tone: 'alert', parts: [points] };
}
