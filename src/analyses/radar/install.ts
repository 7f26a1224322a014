import { placeMembers, type Identity } from '../../engine/identity.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { installRadars, type InstalledRadar } from '../shared/radar/install-radars.ts';
import type { RadarInput } from './input.ts';

export interface Installed extends InstalledRadar {
  readonly identity: Identity;
}

export async function install(input: RadarInput, earth: Earth): Promise<Installed[]> {
  const members = placeMembers(input.places);
  const radars = await installRadars(earth, input.places, input);
  return radars.map((radar, index) => ({ ...radar, identity: members[index]!.identity }));
}
