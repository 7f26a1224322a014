import { InputError } from '../../base/input-error.ts';
import { defineAnalysis } from '../../engine/analysis.ts';
import { identify } from '../../engine/identity.ts';
import {
  figure,
  figuresOf,
  gather,
  nameQuantity,
  quantity,
  type Plot,
  type PlotPoint,
} from '../../engine/result.ts';
import { DEGREES_PER_RADIAN } from '../../geodesy/angles.ts';
import { radiiOfCurvature } from '../../geodesy/curvature.ts';
import { meanRadiusM } from '../../geodesy/earth.ts';
import { spread } from '../../geodesy/numeric.ts';
import * as plane from '../../geodesy/vertical-plane.ts';
import type { Triangle, VerticalPlane } from '../../geodesy/vertical-plane.ts';
import { formatLength } from '../../text/display.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { triangleSchema } from './input.ts';

const SIDES = [
  quantity('altitudeM', 'Altitude', 'height', 2),
  quantity('elevationDeg', 'Elevation', 'angle', 4),
  quantity('slantRangeM', 'Slant range', 'distance'),
  quantity('groundRangeM', 'Ground range', 'distance'),
];

function solve(
  on: VerticalPlane,
  { altitudeM, elevationDeg, slantRangeM, groundRangeM }: Partial<Triangle>,
): { found: Triangle[]; hint: string } {
  if (groundRangeM !== undefined && groundRangeM > Math.PI * on.radiusM)
    return { found: [], hint: 'The ground range is more than halfway round the Earth' };
  if (altitudeM !== undefined && elevationDeg !== undefined) {
    return {
      found: plane.fromAltitudeAndElevation(on, altitudeM, elevationDeg),
      hint: 'A line of sight at that elevation never reaches that altitude',
    };
  }
  if (altitudeM !== undefined && slantRangeM !== undefined) {
    return {
      found: plane.fromAltitudeAndSlant(on, altitudeM, slantRangeM),
      hint: 'The slant range must be at least the difference in height, and no more than reaches across the Earth',
    };
  }
  if (altitudeM !== undefined)
    return { found: [plane.fromAltitudeAndGround(on, altitudeM, groundRangeM!)], hint: '' };
  if (slantRangeM === undefined) {
    return {
      found: plane.fromElevationAndGround(on, elevationDeg!, groundRangeM!),
      hint: 'A line of sight at that elevation does not pass over that ground range at any one altitude',
    };
  }
  if (elevationDeg !== undefined)
    return { found: [plane.fromElevationAndSlant(on, elevationDeg, slantRangeM)], hint: '' };
  return {
    found: plane.fromSlantAndGround(on, slantRangeM, groundRangeM!),
    hint: 'The slant range is too short to reach that ground range',
  };
}

/** The Earth curves away below the observer's horizontal, which is the x axis. */
function diagram({ radiusM, observerM }: VerticalPlane, triangles: readonly Triangle[]): Plot {
  const at = (groundRangeM: number, heightM: number): PlotPoint => ({
    x: (radiusM + heightM) * Math.sin(groundRangeM / radiusM),
    y: (radiusM + heightM) * Math.cos(groundRangeM / radiusM) - radiusM,
  });
  const farthest = triangles.reduce((a, b) => (b.groundRangeM > a.groundRangeM ? b : a));
  const marginM = Math.min(0.08 * farthest.slantRangeM, 0.3 * radiusM);
  const observer = at(0, observerM);
  const targets = triangles.map(({ groundRangeM, altitudeM }, index) => ({
    ...at(groundRangeM, altitudeM),
    name: triangles.length > 1 ? `Target ${index + 1}` : 'Target',
  }));
  return {
    id: 'diagram',
    title: 'The vertical plane',
    view: 'diagram',
    x: { label: 'Along the horizontal', measure: 'distance' },
    y: { label: 'Up', measure: 'distance' },
    series: [
      {
        name: 'Surface',
        mark: 'area',
        tone: 'ground',
        parts: [spread(-marginM, farthest.groundRangeM + marginM, 60).map((rangeM) => at(rangeM, 0))],
      },
      {
        name: 'Horizontal',
        mark: 'dashes',
        tone: 'muted',
        parts: [[observer, { x: Math.max(marginM, ...targets.map(({ x }) => x)), y: observerM }]],
      },
      {
        name: 'Ground range',
        mark: 'line',
        tone: 2,
        parts: [spread(0, farthest.groundRangeM, 60).map((rangeM) => at(rangeM, 0))],
      },
      {
        name: 'Altitude',
        mark: 'line',
        tone: 1,
        parts: triangles.map(({ groundRangeM }, index) => [at(groundRangeM, 0), targets[index]!]),
      },
      { name: 'Slant range', mark: 'line', tone: 0, parts: targets.map((target) => [observer, target]) },
      {
        name: 'Points',
        mark: 'labels',
        tone: 'ink',
        parts: [[{ ...observer, name: 'Observer' }, ...targets]],
      },
    ],
  };
}

/** Where two solutions are possible, the line of sight climbs through one target and descends through the other. */
function branchOf(
  { radiusM }: VerticalPlane,
  given: Partial<Triangle>,
  { elevationDeg, groundRangeM }: Triangle,
): string {
  const isPaired = (given.altitudeM === undefined) === (given.elevationDeg === undefined);
  if (!isPaired) return 'only';
  return elevationDeg + (groundRangeM / radiusM) * DEGREES_PER_RADIAN < 0 ? 'descending' : 'climbing';
}

export const analysis = defineAnalysis({
  schema: triangleSchema,
  command,
  editing,
  comparing: {
    subjects: {
      slantRangeM: 'the slant range',
      groundRangeM: 'the ground range',
      altitudeM: 'the altitude',
      elevationDeg: 'the elevation',
      effectiveRadiusM: 'the effective radius',
    },
  },
  stage: 'replaces-map',
  run(input, { earth }) {
    const radii = radiiOfCurvature(earth, input.lat ?? 0, input.azimuthDeg);
    const earthRadiusM =
      input.lat === undefined
        ? meanRadiusM(earth)
        : input.azimuthDeg === undefined
          ? radii.gaussianM
          : radii.alongAzimuthM;
    const on = { radiusM: input.k * earthRadiusM, observerM: input.observerM };
    const { found, hint } = solve(on, input);
    const solutions = found.filter(({ altitudeM }) => altitudeM > -1e-3);
    if (solutions.length === 0) {
      const given = SIDES.flatMap(({ key, label }) => {
        const value = input[key as keyof Triangle];
        return value === undefined
          ? []
          : [`${label.toLowerCase()} ${key === 'elevationDeg' ? `${value}°` : formatLength(value)}`];
      });
      const reason = found[0]
        ? `The target would be ${formatLength(-found[0].altitudeM)} below the ground`
        : hint;
      throw new InputError(
        `There is no solution with ${given.join(' and ')}. ${reason}. Change one of them.`,
      );
    }
    const dipDeg = plane.horizonElevationDeg(on);
    const horizonM = (-dipDeg * Math.PI * on.radiusM) / 180;
    const rows = solutions.map((solution, index) => ({
      name: `Solution ${index + 1}`,
      ...solution,
      blocked: solution.elevationDeg < dipDeg - 1e-9 && solution.groundRangeM > horizonM,
    }));
    const unknownFirst = SIDES.toSorted(
      (a, b) =>
        Number(input[a.key as keyof Triangle] !== undefined) -
        Number(input[b.key as keyof Triangle] !== undefined),
    );
    return gather({
      verdict: rows.length > 1 ? 'There are two solutions. This is the first.' : undefined,
      figures: [
        ...figuresOf(rows[0], unknownFirst),
        figure('effectiveRadiusM', 'Radius used, with k', 'distance', on.radiusM),
      ],
      tables: [
        {
          id: 'solutions',
          title: 'Solutions',
          columns: [nameQuantity('Solution'), ...SIDES, quantity('blocked', 'Hidden by the Earth', 'text')],
          rows,
          identities: identify(solutions, (solution) => ({ key: branchOf(on, input, solution) })).map(
            ({ identity }) => identity,
          ),
        },
      ],
      plots: [diagram(on, solutions)],
      warnings: rows
        .filter(({ blocked }) => blocked)
        .map(({ name }) => `${name} is below the horizon: its line of sight passes through the Earth.`),
    });
  },
});
