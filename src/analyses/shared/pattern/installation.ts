// The fields that describe an antenna's mount, which the shadow and the envelope share.
import * as z from 'zod';
import { MOUNT_TITLES, type Mount } from '../../../antenna/mount.ts';
import { InputError, quoted } from '../../../base/input-error.ts';
import { choice, list, measured, MAX_ITEMS, toggle } from '../../../engine/input/builders.ts';
import { coordinates } from '../../../engine/input/common.ts';
import { declared, type Declaration, type Flag } from '../../../engine/input/field.ts';
import type { PlotPoint } from '../../../engine/result.ts';
import { atan2Deg } from '../../../geodesy/angles.ts';
import { listNotation, type TypedMeasure } from '../../../text/notations.ts';

const GROUP = 'Mount:';

function mountAngle(
  label: string,
  limitDeg: number,
  declaration: Omit<Declaration, 'label'>,
): z.ZodDefault<z.ZodNumber> {
  return measured({
    ...declaration,
    label,
    measure: 'angle',
    range: [-limitDeg, limitDeg],
    group: GROUP,
  }).default(0);
}

function onlyFor(mount: Mount, flag: string, help: string): Omit<Declaration, 'label'> {
  return { flag, help: `${mount}: ${help}`, onlyWith: ['mount', mount], group: GROUP };
}

/** The two values of a flag such as `--marker 20,45`. */
export function pairIn(text: string, measure: TypedMeasure, example: string): [number, number] {
  const values = listNotation(measure).parse(text);
  if (values.length === 2) return values as [number, number];
  throw new InputError(`${quoted(text)} is not two values. Give them as in ${example}.`);
}

const markerFlag: Flag = {
  name: 'marker',
  hint: 'φ,α',
  help: 'say whether this direction is inside',
  read(text) {
    const [offAxisDeg, planeDeg] = pairIn(text, 'angle', '20,45');
    return { marker: { offAxisDeg, planeDeg } };
  },
};

export const markerSchema = z.object({
  offAxisDeg: measured({
    label: 'Marker φ',
    measure: 'angle',
    range: [0, 180],
    explanation:
      'φ is the angle from the main beam. α is the pattern cut, turned from the antenna’s Az-axis; it is not the ITU’s alpha.',
  }),
  planeDeg: measured({ label: 'Marker α', measure: 'angle', range: [-360, 360] }),
});

export const installationFields = {
  mount: choice(MOUNT_TITLES, {
    label: 'Mount',
    flag: 'mount',
    help: 'how the antenna is turned',
    group: GROUP,
    explanation: 'How the antenna turns as it is aimed, which decides where the arc falls on its pattern.',
  }),
  /** Other mounts to draw beside it. */
  overlays: list(choice(MOUNT_TITLES, { label: 'Mount' }), {
    label: 'Other mounts',
    count: [0, MAX_ITEMS],
  }).default([]),
  field: choice(
    { H: 'H field', E: 'E field' },
    { label: 'Field followed', ...onlyFor('polarizer', 'field', 'the received field that it follows') },
  ).default('H'),
  tiltDeg: mountAngle(
    'Tilt angle',
    180,
    onlyFor('polarizer', 'tilt', "the tilt of the satellite's electric field"),
  ),
  beamCentre: coordinates({
    label: 'Beam centre',
    whenAbsent: 'below the satellite',
    ...onlyFor('polarizer', 'beam', "the centre of the satellite's beam"),
  }).optional(),
  offsetDeg: mountAngle('Permanent offset', 180, { flag: 'offset', help: 'a permanent turn of the Az-axis' }),
  upsideDown: toggle({ label: 'May also be used upside down', flag: 'upside-down', group: GROUP }),
  verticalErrorDeg: mountAngle(
    'Vertical error ±',
    90,
    onlyFor('az-el', 'vertical-error', 'the most that the vertical axis is off'),
  ),
  poleAzimuthErrorDeg: mountAngle(
    'Pole azimuth error ±',
    90,
    onlyFor('equatorial', 'pole-azimuth-error', 'the most that the pole axis is off in azimuth'),
  ),
  poleElevationErrorDeg: mountAngle(
    'Pole elevation error ±',
    90,
    onlyFor('equatorial', 'pole-elevation-error', 'likewise in elevation'),
  ),
  fieldErrorDeg: mountAngle(
    'Field error ±',
    180,
    onlyFor('polarizer', 'field-error', 'the most that the alignment is off'),
  ),
  horizonDeg: measured({
    label: 'Horizon',
    measure: 'angle',
    range: [-20, 89],
    flag: 'horizon',
    help: 'the lowest elevation of a satellite to protect',
    explanation:
      'The lowest elevation of a satellite that must be protected. It is negative for a high station.',
  }).default(0),
  cutStepDeg: measured({
    label: 'Step between cuts',
    measure: 'angle',
    range: [0.25, 90],
    flag: 'cut-step',
  }).default(5),
  marker: declared(markerSchema, { label: 'Marker', flag: [markerFlag] }).optional(),
};

export type Installation = z.output<z.ZodObject<typeof installationFields>>;

/** The direction at a point of a pattern plot. */
export function markerAt({ x, y }: PlotPoint): Pick<Installation, 'marker'> {
  return {
    marker: {
      offAxisDeg: Number(Math.min(180, Math.hypot(x, y)).toFixed(1)),
      planeDeg: Number(atan2Deg(y, x).toFixed(1)),
    },
  };
}
