import * as z from 'zod';
import { place, stationHeight } from '../../engine/input/common.ts';
import { declared } from '../../engine/input/field.ts';
import { gsoLongitude } from '../shared/gso-satellites.ts';
import { installationFields } from '../shared/pattern/installation.ts';
import { patternFields } from '../shared/pattern/pattern-fields.ts';

export const shadowSchema = z.strictObject({
  place: declared(place, { label: 'Station' }),
  heightM: stationHeight(),
  satelliteLon: gsoLongitude({
    label: 'Satellite’s longitude',
    flag: 'satellite',
    help: 'the one that it points at: a longitude, or a well-known name',
  }),
  ...installationFields,
  ...patternFields,
});

export type ShadowInput = z.output<typeof shadowSchema>;
