import * as z from 'zod';
import { measured } from '../../engine/input/builders.ts';
import { LONGITUDE, place, stationHeight } from '../../engine/input/common.ts';
import { declared, type Flag } from '../../engine/input/field.ts';
import { installationFields } from '../../engine/parts/installation.ts';
import { patternFields } from '../../engine/parts/pattern-fields.ts';
import { parseGsoSatellite } from '../../orbit/well-known.ts';

const satelliteFlag: Flag = {
  name: 'satellite',
  hint: 'lon',
  help: 'the one that it points at: a longitude, or a well-known name',
  read: (text) => ({ satelliteLon: parseGsoSatellite(text).lon }),
};

export const shadowSchema = z.strictObject({
  place: declared(place, { label: 'Station' }),
  heightM: stationHeight(),
  satelliteLon: measured({ ...LONGITUDE, label: 'Satellite’s longitude', flag: [satelliteFlag] }),
  ...installationFields,
  ...patternFields,
});
