// Whether a file is worth offering as a route. A list of sites is not.
import { pairs } from '../../base/lists.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { hasAltitudes } from '../flown.ts';
import type { PathPlace } from '../place.ts';
import { isTrailOfPoints, tracePaths } from './file-paths.ts';
import type { ImportedPlaces } from './imported.ts';
import { hasTimesOfDay } from './track-times.ts';

const SAMPLED_PLACES = 200;
/** Nearly all the steps of a log are shorter and slower than these. Those between timed events are not. */
const LOG = { stepS: 120, speedMps: 1000, share: 0.8 };
/** A flight's file may mark its two airports. More points than that are data of their own. */
const MAX_AIRPORTS = 2;

/** What a route would be made of, if the file looks like a track. */
export function findTrackParts({ places, shapes, isGpx }: ImportedPlaces): 'lines' | 'points' | undefined {
  if (shapes.some(({ geometry }) => /Line/.test(geometry.type))) return 'lines';
  return places.length > 1 && (isGpx || hasTimesOfDay(places.slice(0, SAMPLED_PLACES)))
    ? 'points'
    : undefined;
}

function isLog(path: readonly PathPlace[]): boolean {
  const steps = pairs(path.slice(0, SAMPLED_PLACES));
  const logged = steps.filter(([from, to]) => {
    const stepS = ((to.timeMs ?? NaN) - (from.timeMs ?? NaN)) / 1000;
    return stepS <= LOG.stepS && getEarth().inverse(from, to).distanceM <= LOG.speedMps * stepS;
  });
  return steps.length > 1 && logged.length >= LOG.share * steps.length;
}

/** Whether a file plainly holds flown tracks, with their times and altitudes, and nothing else. */
export function holdsOnlyFlights(file: ImportedPlaces): boolean {
  const { places, shapes } = file;
  if (shapes.length === 0 || isTrailOfPoints(file))
    return (
      hasAltitudes(places) &&
      tracePaths({ ...file, places: places.slice(0, SAMPLED_PLACES), shapes: [] }).every(isLog)
    );
  return (
    places.length <= MAX_AIRPORTS &&
    shapes.every(
      ({ timesMs, vertices }) =>
        timesMs?.[0]!.some(Boolean) && vertices!.some((line) => line.some(([, , heightM]) => heightM)),
    )
  );
}
