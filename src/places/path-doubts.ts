// Stops that a flight plan means one way, and that are read another.
import { quoted } from '../base/input-error.ts';
import { wrap180 } from '../geodesy/angles.ts';
import { addNotes, type Place } from './place.ts';

const ICAO_CODE = /^[A-Z]{4}$/i;
const THREE_LETTERS = /^[A-Z]{3}$/i;
const AIRWAY = /^[UKS]?[A-Z]\d{1,3}$/i;
/** Whole or half degrees, with no sign or letter. */
const TRACK_POINT = /^([1-8]\d(?:\.5)?)\/(\d{2,3})$/;

/** Whether the path would cover no more longitude with its track points in the west. */
function fitsWest(stops: readonly string[], places: readonly Place[]): boolean {
  const spanDeg = (sign: number): number => {
    const lons = places.map(({ lon }, index) => (TRACK_POINT.test(stops[index]!) ? sign * lon : lon));
    return lons.reduce((sum, lon, index) => sum + Math.abs(wrap180(lon - (lons[index - 1] ?? lon))), 0);
  };
  return spanDeg(-1) <= spanDeg(1) + 1e-9;
}

/** Adds a warning to each place whose stop was probably meant otherwise. `stops` are the texts that gave `places`. */
export function withDoubtsNoted(stops: readonly string[], places: readonly Place[]): Place[] {
  const isCode = (index: number, form: RegExp): boolean =>
    form.test(stops[index]!) && places[index]!.name === stops[index]!.toUpperCase();
  const isPlan = isCode(0, ICAO_CODE) && isCode(stops.length - 1, ICAO_CODE);
  const mayBeWest = stops.some((stop) => TRACK_POINT.test(stop)) && fitsWest(stops, places);
  function doubtOf(stop: string, index: number): string | undefined {
    if (isPlan && isCode(index, THREE_LETTERS))
      return `${quoted(stop)} was taken as an airport, but between ICAO codes it is usually a navaid, and those are not built in. Load a file of them, or give the navaid's coordinates or the airport's ICAO code.`;
    if (isPlan && isCode(index, AIRWAY))
      return `${quoted(stop)} was taken as an airport, but it may be an airway. Those are not known, so leave it out if it is one.`;
    const [, lat, lon] = (mayBeWest && TRACK_POINT.exec(stop)) || [];
    return (
      lat &&
      `${quoted(stop)} was taken as ${lon}° east, where a North Atlantic track means west. For that, write ${lat}N/${lon}W.`
    );
  }
  return places.map((place, index) => {
    const text = doubtOf(stops[index]!, index);
    return text ? addNotes(place, { text, level: 'doubt' }) : place;
  });
}
