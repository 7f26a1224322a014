// Settles each radar's antenna height, and its landscape if there is terrain.
import { placeMembers, type Identity } from '../../engine/identity.ts';
import { groundFindings, groundHeightM } from '../../engine/parts/ground.ts';
import type { Part } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { InputError } from '../../geodesy/input-error.ts';
import { nameOf, type Place } from '../../places/place.ts';
import type { Radar } from '../../radio/radar-horizon.ts';
import { formatLength } from '../../text/display.ts';
import type { RadarInput } from './input.ts';
import type { Landscape } from './terrain.ts';

export interface Installed {
  readonly identity: Identity;
  readonly radar: Radar;
  readonly landscape?: Landscape;
}

/** A smooth Earth is at sea level, so the mast at an airport below that stands on the Earth instead. */
function isSunken({ heightM, groundM = 0 }: Place, mastM: number): boolean {
  return heightM === undefined && groundM + mastM < 0;
}

/** What was taken for the ground under the masts. Terrain speaks for itself. */
export function groundChosen({ places, antennaM, antennaAbove, terrain }: RadarInput): Part {
  if (antennaM === undefined || antennaAbove === 'sea' || terrain.length > 0) return {};
  const { notes, warnings } = groundFindings(places.filter((place) => !isSunken(place, antennaM)));
  const smooth = {
    text: 'Without terrain, the Earth round a radar is smooth and at sea level.',
    level: 'fact',
  } as const;
  const sunken = places
    .filter((place) => isSunken(place, antennaM))
    .map((place) => `The ground at ${nameOf(place)} is below a smooth Earth, so sea level was assumed.`);
  return { notes: notes.length > 0 ? [...notes, smooth] : [], warnings: [...warnings, ...sunken] };
}

export async function install(input: RadarInput, earth: Earth): Promise<Installed[]> {
  const landscapeOf =
    input.terrain.length > 0 ? (await import('./terrain.ts')).landscapesOf(earth, input) : undefined;
  return placeMembers(input.places).map(({ identity, value: place }): Installed => {
    const name = nameOf(place);
    const heightM = input.antennaM ?? place.heightM;
    if (heightM === undefined)
      throw new InputError(`${name} has no antenna height. Give one, such as 224ft above sea level.`);
    const above = input.antennaM === undefined ? 'sea' : input.antennaAbove;
    const landscape = landscapeOf?.(place, { heightM, above });
    if (landscape) return { identity, radar: landscape.radar, landscape };
    const antennaM = heightM + (above === 'ground' && !isSunken(place, heightM) ? groundHeightM(place) : 0);
    if (antennaM < 0)
      throw new InputError(
        `The antenna of ${name}, at ${formatLength(antennaM)}, is below the ground of a smooth Earth. Give 0 m or more.`,
      );
    return { identity, radar: { name, lat: place.lat, lon: place.lon, antennaM } };
  });
}
