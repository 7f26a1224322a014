import { inclinationDeg, inclined, levelAxes, poleErrorDeg } from '../../antenna/mount.ts';
import { PatternRegion } from '../../antenna/pattern-region.ts';
import { poseOf } from '../../antenna/pose.ts';
import { defineAnalysis } from '../../engine/analysis.ts';
import { AZIMUTH, ELEVATION } from '../../engine/quantities.ts';
import {
  withExplanation,
  figure,
  figuresOf,
  gather,
  placeFeature,
  type Figure,
  type Part,
} from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { localFrame } from '../../geodesy/frames.ts';
import { gsoHeightM, gsoPosition, lookAtGso } from '../../orbit/gso.ts';
import { formatAngle } from '../../text/display.ts';
import { mountsOf, patternFindings, patternOf, type Pattern } from '../shared/pattern/pattern.ts';
import { sightLine, stationOf, stationPart, type Station } from '../shared/sky.ts';
import { requireVisible } from '../shared/visible-satellite.ts';
import { arcFindings } from './arc.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { shadowSchema, type ShadowInput } from './input.ts';

type Role = 'station' | 'gso-arc' | 'satellite';

const CUTS = 2880;

/** The region of the pattern that faces the arc, for each mount. */
function shadowsOf(earth: Earth, station: Station, input: ShadowInput): Pattern[] {
  return mountsOf(input).map((mount) => {
    const region = new PatternRegion();
    region.add(poseOf(earth, station, input.satelliteLon, { ...input, mount }));
    return patternOf(mount, region, CUTS, input.upsideDown);
  });
}

function pointingFigures(
  earth: Earth,
  station: Station,
  input: ShadowInput,
  mountInclinationDeg: number,
): Figure[] {
  const errorDeg =
    input.mount === 'equatorial'
      ? poleErrorDeg(input.poleAzimuthErrorDeg, input.poleElevationErrorDeg, station.lat)
      : poseOf(earth, station, input.satelliteLon, input).errorDeg;
  return [
    withExplanation(
      figure('inclinationDeg', 'Inclination i', 'angle', mountInclinationDeg, 3),
      'How far the mount turns the antenna’s Az-axis from the horizontal.',
    ),
    ...figuresOf({ ...lookAtGso(earth, station, input.satelliteLon) }, [AZIMUTH, ELEVATION]),
    figure('inclinationErrorDeg', 'Inclination error', 'angle', errorDeg, 3),
  ];
}

function satellitePart(earth: Earth, station: Station, satelliteLon: number): Part<Role> {
  const satellite = { name: formatAngle(satelliteLon, 'lon'), lat: 0, lon: satelliteLon };
  return {
    features: placeFeature(
      'satellite',
      { identity: { key: 'satellite' }, value: satellite },
      { ...lookAtGso(earth, station, satelliteLon), heightM: gsoHeightM(earth), chosen: true },
    ),
    spaceLines: [sightLine(earth, satellite.name, station, gsoPosition(earth, satelliteLon))],
  };
}

export const analysis = defineAnalysis({
  schema: shadowSchema,
  command,
  editing,
  subject: ({ place }) => place,
  stage: 'below-map',
  isSlow: () => true,
  comparing: { lines: { 'gso-arc': 'an end of the visible arc' } },

  async run(input, context) {
    const { earth } = context;
    const { satelliteLon, horizonDeg } = input;
    const station = stationOf(input);
    const arc = requireVisible(earth, station, satelliteLon, horizonDeg);
    const frame = localFrame(earth, station);
    const level = levelAxes(frame, gsoPosition(earth, satelliteLon));
    const mountInclinationDeg = inclinationDeg(earth, level, satelliteLon, input);
    const axes = inclined(level, mountInclinationDeg + input.offsetDeg);
    const satelliteName = formatAngle(satelliteLon, 'lon');
    const { onPattern, ...alongArc } = arcFindings(earth, {
      station,
      frame,
      axes,
      horizonDeg,
      satelliteName,
    });
    const patterns = shadowsOf(earth, station, input);
    const check =
      input.pattern &&
      (await (await import('../shared/pattern/pattern-check.ts')).checkPattern(input, patterns));
    return gather<Role>(
      check?.findings,
      { figures: pointingFigures(earth, station, input, mountInclinationDeg) },
      patternFindings(patterns, input, [onPattern]),
      alongArc,
      stationPart(context, station, arc),
      satellitePart(earth, station, satelliteLon),
    );
  },
});
