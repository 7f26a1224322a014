import {
  Body,
  GeoVector,
  KM_PER_AU,
  MakeTime,
  RotateVector,
  Rotation_EQJ_EQD,
  SiderealTime,
} from 'astronomy-engine';
import { memoised } from '../base/memoised.ts';
import { sinCosDeg } from '../geodesy/angles.ts';
import { add, combine, scale, type Vector } from '../geodesy/vector.ts';
import { DAY_MS } from '../text/times.ts';
import { earthFixed } from './orbiter.ts';

/** The Sun's apparent place in Earth-centred, Earth-fixed metres, with no refraction. UT1 is taken as UTC. */
export type Sun = (timeMs: number) => Vector;

/** From kilometres to metres, on axes rotated eastwards by a fraction of a turn. */
function turned(positionKm: Vector, turns: number): Vector {
  const { sin, cos } = sinCosDeg(360 * turns);
  return earthFixed(positionKm, cos, sin);
}

function atMidnight(day: number): Vector {
  const time = MakeTime(new Date(day * DAY_MS));
  const ofDateAu = RotateVector(Rotation_EQJ_EQD(time), GeoVector(Body.Sun, time, true));
  return turned(scale(ofDateAu, KM_PER_AU), SiderealTime(time) / 24);
}

/**
 * The Sun's Earth-fixed position changes little from one midnight to the next. So the ephemeris is evaluated once a
 * day, and a cubic through four midnights is rotated by the time of day. The error is under 0.01″.
 */
export function sunEphemeris(): Sun {
  const midnight = memoised(atMidnight);
  const midnightsRound = memoised((day: number) =>
    [-1, 0, 1, 2].map((step) => scale(midnight(day + step), 0.001)),
  );
  return (timeMs) => {
    const day = Math.floor(timeMs / DAY_MS);
    const share = timeMs / DAY_MS - day;
    const rest = 1 - share;
    const km = midnightsRound(day);
    // Everett's interpolation formula: linear between the two nearest midnights, plus their second differences.
    const early = (rest * (rest * rest - 1)) / 6;
    const late = (share * (share * share - 1)) / 6;
    const inner = combine(km[1]!, rest - 2 * early + late, km[2]!, share - 2 * late + early);
    return turned(add(inner, combine(km[0]!, early, km[3]!, late)), share);
  };
}
