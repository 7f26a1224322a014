import * as z from 'zod';
import { measured, toggle } from '../../engine/input/builders.ts';
import { LATITUDE, LONGITUDE } from '../../engine/input/common.ts';
import type { Flag } from '../../engine/input/field.ts';
import { gsoLongitudes } from '../shared/gso-satellites.ts';
import { installationFields, pairIn } from '../shared/pattern/installation.ts';
import { patternFields } from '../shared/pattern/pattern-fields.ts';

const latitudesFlag: Flag = {
  name: 'latitudes',
  hint: 'south,north',
  help: 'where the antenna may stand',
  read(text) {
    const lats = pairIn(text, 'lat', '35,65');
    return { southLat: Math.min(...lats), northLat: Math.max(...lats) };
  },
};

export const envelopeSchema = z
  .strictObject({
    southLat: measured({ ...LATITUDE, label: 'Southern latitude', flag: [latitudesFlag] }),
    northLat: measured({ ...LATITUDE, label: 'Northern latitude' }),
    minElevationDeg: measured({
      label: 'Minimum elevation',
      measure: 'angle',
      range: [-20, 89.9],
      flag: 'min-elevation',
      help: 'the lowest that it points',
    }).default(7),
    heightM: measured({
      label: 'Station’s height',
      measure: 'height',
      range: [0, 100_000],
      flag: 'height',
    }).default(0),
    useDip: toggle({
      label: 'Take the horizon as the dip for that height',
      flag: 'dip',
      excludes: 'horizonDeg',
    }),
    satelliteLons: gsoLongitudes({
      label: 'Satellites served',
      count: [0, 100],
      flag: 'satellites',
      help: 'the only ones that it serves, from any longitude: longitudes, or well-known names',
      whenAbsent: 'any',
    }).default([]),
    stationLon: measured({
      ...LONGITUDE,
      label: 'Stations’ longitude',
      flag: 'station-lon',
      help: 'matters with a beam centre and no list of satellites',
    }).default(0),
    leastDistanceM: measured({
      label: 'Least distance',
      measure: 'distance',
      range: [0, 10_000_000],
      flag: 'least-distance',
      help: 'from the sub-satellite point',
      explanation: 'Stations nearer than this to the point below their satellite are left out.',
    }).default(0),
    leastOffsetDeg: measured({
      label: 'Least offset',
      measure: 'angle',
      range: [0.01, 90],
      flag: 'least-offset',
      help: 'in longitude, for the inner contour',
      explanation: 'How near in longitude a neighbouring satellite may be.',
    }).default(3),
    ...installationFields,
    ...patternFields,
  })
  .refine(
    ({ southLat, northLat }) => southLat <= northLat,
    'The range of latitudes runs backwards. Give the southern one first.',
  );

export type EnvelopeInput = z.output<typeof envelopeSchema>;
