// Draws a route's legs in turn, each from where the last ended.
import type { Earth } from '../geodesy/earth.ts';
import { arcToFix, courseToFix, directToFix, fixToDistance, radiusToFix, trackToFix } from './fixed-legs.ts';
import { codedCourseDeg, requireField, Undrawable, type Drawn, type Flight, type Start } from './flight.ts';
import { startsAtFix, type LegType } from './leg.ts';
import { procedureTurn, racetrack, SPEED_MPS } from './nominal.ts';
import { openLeg } from './open-legs.ts';
import type { Leg } from './procedure.ts';
import type { NumberedRecord } from './record.ts';
import { endOf, joinTracks, straightTrack } from './track.ts';

const USUAL_HOLD_S = 60;

/** Without a track it is an initial fix, or it could not be drawn and `fault` says why. */
export interface FlownLeg extends Partial<Drawn> {
  readonly leg: Leg;
  readonly isNominal: boolean;
}

function initialFix({ leg }: Flight): undefined {
  requireField(leg.fix, 'fix');
}

/** A standard hold turns right. */
function hold(flight: Flight): Drawn {
  const { earth, leg, coding } = flight;
  const fix = { ...requireField(leg.fix, 'fix'), azimuthDeg: codedCourseDeg(flight) };
  const sideM = coding.distanceM || SPEED_MPS * (coding.durationS || USUAL_HOLD_S);
  return { track: racetrack(earth, fix, sideM, coding.turn ?? 'right'), isNominal: true };
}

/** A procedure turn. If it is the last leg of its route, it continues back to its fix, where the final starts. */
function reversal(flight: Flight): Drawn {
  const { earth, leg, coding, next } = flight;
  const fix = { ...requireField(leg.fix, 'fix'), azimuthDeg: codedCourseDeg(flight) };
  const track = procedureTurn(
    earth,
    fix,
    requireField(coding.turn, 'direction of turn'),
    coding.distanceM || Infinity,
  );
  return {
    track: next ? track : joinTracks([track, straightTrack(earth, endOf(track), fix)]),
    isNominal: true,
  };
}

const DRAW_BY_LEG_TYPE: Partial<Record<LegType, (flight: Flight) => Drawn | undefined>> = {
  IF: initialFix,
  TF: trackToFix,
  CF: courseToFix,
  DF: directToFix,
  RF: radiusToFix,
  AF: arcToFix,
  FC: fixToDistance,
  HM: hold,
  HF: hold,
  HA: hold,
  PI: reversal,
};

function flyLeg(flight: Flight): FlownLeg {
  const { leg, coding } = flight;
  try {
    return { leg, isNominal: false, ...(DRAW_BY_LEG_TYPE[coding.type] ?? openLeg)(flight) };
  } catch (error) {
    if (error instanceof Undrawable) return { leg, isNominal: false, fault: error.message };
    throw error;
  }
}

/** Where the next leg starts. That is this leg's fix, if it ends at a known one, even when it could not be drawn. */
function startAfter({ leg: { coding, fix }, track, isNominal }: FlownLeg): Start | undefined {
  const endsAtFix = coding !== undefined && !startsAtFix(coding.type) && !(coding.type === 'PI' && track);
  const azimuthDeg = track && endOf(track).azimuthDeg;
  if (fix && endsAtFix) return { lat: fix.lat, lon: fix.lon, azimuthDeg, isNominal: false };
  return track && { ...endOf(track), isNominal };
}

/** A damaged record that lies between two legs may have been a leg, so the second has no known start. */
export function fly(
  earth: Earth,
  legs: readonly Leg[],
  damagedRecords: readonly NumberedRecord[],
): FlownLeg[] {
  let start: Start | undefined;
  let altitudeM: number | undefined;
  return legs.map((leg, index) => {
    const [{ coding }, next] = [leg, legs[index + 1]];
    const own = coding ? flyLeg({ earth, leg, coding, start, altitudeM, next }) : { leg, isNominal: false };
    start =
      next && damagedRecords.some(({ line }) => line > leg.line && line < next.line)
        ? undefined
        : startAfter(own);
    altitudeM = coding?.altitudeM ?? altitudeM;
    return own;
  });
}
