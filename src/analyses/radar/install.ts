// Settles each radar's antenna height, and its landscape if there is terrain.
import { placeMembers, type Identity } from '../../engine/identity.ts';
import { antennaHeightOf, knownGroundM, smoothRadar } from '../../engine/parts/radar.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { Radar } from '../../radio/radar-horizon.ts';
import type { RadarInput } from './input.ts';
import type { Landscape } from '../../engine/parts/landscape.ts';

export interface Installed {
  readonly identity: Identity;
  readonly radar: Radar;
  /** Undefined if it is not known. */
  readonly groundM: number | undefined;
  readonly landscape?: Landscape;
}

export async function install(input: RadarInput, earth: Earth): Promise<Installed[]> {
  const landscapeOf =
    input.terrain.length > 0 ? (await import('../../engine/parts/landscape.ts')).landscapesOf(earth, input) : undefined;
  return placeMembers(input.places).map(({ identity, value: place }): Installed => {
    const landscape = landscapeOf?.(place, antennaHeightOf(place, input));
    return landscape
      ? { identity, radar: landscape.radar, groundM: landscape.groundAtM(place) ?? place.groundM, landscape }
      : { identity, radar: smoothRadar(place, input), groundM: knownGroundM(place, input) };
  });
}
