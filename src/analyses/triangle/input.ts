import * as z from 'zod';
import { combinationError, measured } from '../../engine/input/builders.ts';
import { ABOVE_GROUND, LATITUDE, refraction } from '../../engine/input/common.ts';

export const SIDE_KEYS = ['altitudeM', 'elevationDeg', 'slantRangeM', 'groundRangeM'] as const;
const HEIGHT = { ...ABOVE_GROUND, measure: 'height', range: [0, 1e12] } as const;

export const triangleSchema = z
  .strictObject({
    altitudeM: measured({
      ...HEIGHT,
      label: 'Altitude',
      usualUnit: 'ft',
      flag: 'altitude',
      help: "the target's",
    }).optional(),
    elevationDeg: measured({
      label: 'Elevation',
      measure: 'angle',
      range: [-90, 90],
      flag: 'elevation',
      help: 'at the observer',
    }).optional(),
    slantRangeM: measured({
      label: 'Slant range',
      measure: 'distance',
      range: [0.001, 1e12],
      flag: 'slant-range',
      help: 'along the line of sight',
    }).optional(),
    groundRangeM: measured({
      label: 'Ground range',
      measure: 'distance',
      range: [0, 1e9],
      flag: 'ground-range',
      help: 'along the surface',
    }).optional(),
    observerM: measured({ ...HEIGHT, label: 'Observer’s height', flag: 'height' }).default(0),
    k: refraction.default(1),
    lat: measured({
      ...LATITUDE,
      flag: 'lat',
      help: "use the ellipsoid's curvature here",
      whenAbsent: 'mean radius',
    }).optional(),
    azimuthDeg: measured({
      label: 'Azimuth',
      measure: 'angle',
      range: [0, 360],
      flag: 'azimuth',
      help: 'use the curvature along this azimuth',
      whenAbsent: 'mean of all',
      needs: 'lat',
    }).optional(),
  })
  .refine(
    (input) => SIDE_KEYS.filter((key) => input[key] !== undefined).length === 2,
    combinationError('Give exactly two of altitude, elevation, slant range and ground range', ...SIDE_KEYS),
  );
