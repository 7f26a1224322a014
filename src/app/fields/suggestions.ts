import type { GsoSatellite } from '../../orbit/gso.ts';
import { parseGsoSatellite, wellKnownSatellite } from '../../orbit/well-known.ts';
import { nameOf, type Place } from '../../places/place.ts';
import type { Runway } from '../../places/runways.ts';
import { bearingDistanceIn, looksLikePosition, readPosition } from '../../places/typed-position.ts';
import { counted, formatAngle, formatPosition } from '../../text/display.ts';
import { ownProcedures } from '../state/procedure-file.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { ownRunways } from '../state/runway-file.svelte.ts';

export interface Option {
  readonly title: string;
  readonly detail: string;
  choose(): unknown;
}

interface Found {
  readonly place: Place;
  readonly detail: string;
}

function loadedPlaces(text: string): Found[] {
  const wanted = text.trim().toLowerCase();
  return workspace.entries.flatMap(({ analysis, name, input }) =>
    (wanted.length > 1 ? (analysis.editing.listPlaces?.(input) ?? []) : [])
      .filter((place) => place.name?.toLowerCase().startsWith(wanted))
      .slice(0, 3)
      .map((place) => ({ place, detail: name ?? 'Loaded place' })),
  );
}

/** Coordinates, or the places that a code or a name may mean. Throws a message that names the text if there are none. */
async function placesFor(text: string, prefer: 'airport' | 'city' | undefined): Promise<Found[]> {
  const offset = bearingDistanceIn(text);
  if (offset && loadedPlaces(text).length === 0) {
    const { offsetPlace } = await import('../../places/offset-place.ts');
    return (await placesFor(offset.origin, prefer)).map(({ place, detail }) => ({
      place: offsetPlace(place, offset),
      detail: `From ${place.name ? detail : formatPosition(place, 5)}`,
    }));
  }
  const position = await readPosition(text);
  if (position) return [{ place: position, detail: 'Coordinates' }];
  const found = [
    ...loadedPlaces(text),
    ...(await (await import('../../places/suggest.ts')).suggestPlaces(text, prefer)),
  ];
  return found.length > 0
    ? found
    : [{ place: await (await import('../../places/find.ts')).findPlace(text), detail: 'Airport' }];
}

export async function placeOptions(
  text: string,
  prefer: 'airport' | 'city' | undefined,
  take: (place: Place) => unknown,
): Promise<Option[]> {
  return (await placesFor(text, prefer)).map(({ place, detail }) => ({
    title: place.name ?? formatPosition(place, 5),
    detail,
    choose: () => take(place),
  }));
}

/** Several airports at once, if the text lists their codes. */
export async function codeListOptions(
  text: string,
  take: (...places: Place[]) => unknown,
): Promise<Option[]> {
  const codes = await (await import('../../places/code-list.ts')).codesListedIn(text);
  if (!codes) return [];
  const places = await Promise.all(codes.map((await import('../../places/stops.ts')).findStop));
  const title = places.map(({ name }) => name).join(', ');
  return [{ title, detail: counted(places.length, 'airport'), choose: () => take(...places) }];
}

/** A geostationary satellite, if the text is a longitude with its E or W, or a well-known one's whole name. */
export function satelliteOptions(text: string, take: (satellite: GsoSatellite) => unknown): Option[] {
  const isLongitude = /^\s*\d{1,3}([.,]\d+)?\s*°?\s*[EW]\s*$/i.test(text);
  const satellite = isLongitude ? parseGsoSatellite(text) : wellKnownSatellite(text);
  if (!satellite) return [];
  const title = satellite.name ?? formatAngle(satellite.lon, 'lon');
  return [{ title, detail: 'Geostationary satellite', choose: () => take(satellite) }];
}

/** A runway, if the text reads as one: `KMCI/19L` or `KMCI 19L`. */
export async function runwayOptions(text: string, take: (runway: Runway) => unknown): Promise<Option[]> {
  const { loaded } = ownProcedures;
  const coded = loaded && (await (await import('./approach-options.ts')).approachOptions(loaded, text, take));
  if (coded?.length) return coded;
  const [, code, separator] =
    /^\s*(\d*[a-z][a-z0-9-]*)(\s*\/\s*|\s+)(?:rwy?\s*)?\d\d?[a-z]?\s*$/i.exec(text) ?? [];
  if (!code || code.length < 3 || looksLikePosition(text)) return [];
  const { findRunway, runwaysAt } = await import('../../places/runways.ts');
  // "Site 12" is a name.
  if (!separator!.includes('/') && !(await runwaysAt(code, ownRunways.file).catch(() => undefined)))
    return [];
  const runway = await findRunway(text, ownRunways.file);
  return [{ title: runway.threshold.name, detail: 'Approach to this runway', choose: () => take(runway) }];
}

/** A route, if the text reads as one. Names stand for their best match, which the option spells out before it is chosen. */
export async function routeOptions(text: string, take: (paths: Place[][]) => unknown): Promise<Option[]> {
  const { findRouteString } = await import('../../places/route-string.ts');
  const navaids = workspace.entries.flatMap(
    ({ analysis, input }) => analysis.editing.listPlaces?.(input) ?? [],
  );
  const plan = await findRouteString(text, navaids);
  if (plan)
    return [{ title: plan.map(nameOf).join(' → '), detail: 'Flight plan', choose: () => take([plan]) }];
  const { findPaths, splitPaths } = await import('../../places/paths.ts');
  const { findStop } = await import('../../places/stops.ts');
  const { withDoubtsNoted } = await import('../../places/path-doubts.ts');
  const isCode = (stop: string): boolean => /^[A-Z0-9]{3,4}$/.test(stop) || /^[a-z]{3}$/.test(stop);
  const stops = splitPaths(text);
  const hasName = stops.flat().some((stop) => !isCode(stop) && !/\d/.test(stop));
  const { codesListedIn } = await import('../../places/code-list.ts');
  const isSpaced = !/[,;]/.test(text) && (await codesListedIn(text)) !== undefined;
  if (!isSpaced && stops.some((path) => path.length < 2 || path.includes(''))) return [];
  const find = async (stop: string): Promise<Found> =>
    isCode(stop) ? { place: await findStop(stop), detail: '' } : (await placesFor(stop, 'airport'))[0]!;
  // "Lima-SCL" is a route, but "Dallas-Fort Worth" is a name.
  const isInDoubt = isSpaced || (hasName && !/ to |[>→]| - /i.test(text));
  if (isInDoubt && !isSpaced && (await placesFor(text, 'airport').catch(() => [])).length > 0) return [];
  const found = isInDoubt
    ? (await findPaths(text).catch(() => [])).map((path) => path.map((place) => ({ place, detail: '' })))
    : await Promise.all(stops.map((path) => Promise.all(path.map(find))));
  if (found.length === 0) return [];
  const title = found
    .map((path) => path.map(({ place }) => place.name ?? formatPosition(place)).join(' → '))
    .join(', ');
  const paths = found.map((path) => path.map(({ place }) => place));
  const names = found
    .flat()
    .map(({ detail }) => detail.split(',')[0])
    .filter(Boolean);
  return [
    {
      title,
      detail: hasName && names.length > 0 ? `Route: ${names.join(', ')}` : 'Route',
      choose: () =>
        take(isInDoubt ? paths : paths.map((path, index) => withDoubtsNoted(stops[index]!, path))),
    },
  ];
}
