import * as z from 'zod';
import { measured } from '../../engine/input/builders.ts';
import { LONGITUDE, place, stationHeight } from '../../engine/input/common.ts';
import { declared } from '../../engine/input/field.ts';
import { satelliteLonFlag } from '../../engine/parts/gso-satellites.ts';
import { installationFields } from '../../engine/parts/installation.ts';
import { patternFields } from '../../engine/parts/pattern-fields.ts';

const satelliteFlag = satelliteLonFlag('the one that it points at: a longitude, or a well-known name');

export const shadowSchema = z.strictObject({
  place: declared(place, { label: 'Station' }),
  heightM: stationHeight(),
  satelliteLon: measured({ ...LONGITUDE, label: 'Satellite’s longitude', flag: [satelliteFlag] }),
  ...installationFields,
  ...patternFields,
});

export type ShadowInput = z.output<typeof shadowSchema>;
