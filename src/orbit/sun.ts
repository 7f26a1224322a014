import {
  Body,
  GeoVector,
  KM_PER_AU,
  MakeTime,
  RotateVector,
  Rotation_EQJ_EQD,
  SiderealTime,
} from 'astronomy-engine';
import { combine, scale, type Vector } from '../geodesy/vector.ts';
import { DAY_MS } from '../text/times.ts';
import { earthFixed } from './orbiter.ts';

/** The Sun's apparent place in Earth-centred, Earth-fixed metres, with no refraction. UT1 is taken as UTC. */
export type Sun = (timeMs: number) => Vector;

/** Kilometres to metres, on axes that have made a part of a turn with the Earth. */
function turned(positionKm: Vector, turns: number): Vector {
  return earthFixed(positionKm, Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns));
}

function atMidnight(day: number): Vector {
  const time = MakeTime(new Date(day * DAY_MS));
  const ofDateAu = RotateVector(Rotation_EQJ_EQD(time), GeoVector(Body.Sun, time, true));
  return turned(scale(ofDateAu, KM_PER_AU), SiderealTime(time) / 24);
}

/**
 * From one midnight to the next the Sun's place over the Earth hardly moves. So the ephemeris is asked once for
 * each day, and a cubic through four midnights, turned by the time of day, is within 0.01″ of it in between.
 */
export function sunEphemeris(): Sun {
  const midnights = new Map<number, Vector>();
  const at = (day: number): Vector => midnights.get(day) ?? midnights.set(day, atMidnight(day)).get(day)!;
  return (timeMs) => {
    const day = Math.floor(timeMs / DAY_MS);
    const share = timeMs / DAY_MS - day;
    // Everett's form: the straight line between the two nearest, bent by the second differences there.
    const [early, late] = [((1 - share) ** 3 - (1 - share)) / 6, (share ** 3 - share) / 6];
    const inner = combine(at(day), 1 - share - 2 * early + late, at(day + 1), share - 2 * late + early);
    const outer = combine(at(day - 1), early, at(day + 2), late);
    return turned(combine(inner, 0.001, outer, 0.001), share);
  };
}
