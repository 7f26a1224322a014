// A straight-in approach, with the fixes that the user gives.
import type { Context } from '../../engine/analysis.ts';
import { feature, gather, placeFeature, type Findings } from '../../engine/result.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { spread } from '../../geodesy/numeric.ts';
import { nameOf } from '../../places/place.ts';
import { lineGeometry, samplingFor } from '../../shapes/geometry.ts';
import { fixesOn, fixFindings } from './fixes.ts';
import { glidePath, inSpace } from './glide-path.ts';
import { groundFindings, groundUnder } from './ground.ts';
import { headline } from './headline.ts';
import type { ApproachInput } from './input.ts';
import { markFindings, marksOn } from './marks.ts';
import { PROFILE_STEPS, profilePlot } from './profile.ts';
import type { Role } from './roles.ts';
import { runwayFindings } from './runway.ts';

/** With no fix to start from, the path is drawn this far out. */
const USUAL_PATH_M = 10 * METRES_PER.nm;

export function typedFindings(input: ApproachInput, context: Context): Findings<Role> {
  const { threshold, glideDeg } = input;
  const path = glidePath(context.earth, input);
  const { courseDeg, thresholdM } = path;
  const name = nameOf(threshold);
  const fixes = fixesOn(path, input.fixes);
  const outermost = fixes.at(-1)?.row;
  const lengthM = outermost?.distanceM || USUAL_PATH_M;
  const marks = outermost?.distanceM ? [] : marksOn(path, lengthM);
  const samples = spread(0, lengthM, PROFILE_STEPS).map(path.at);
  const ground = groundUnder(path, lengthM, input.terrain);
  const fixRows = fixes.map(({ row }) => row);
  return gather<Role>(
    headline(path, glideDeg, fixRows, ground, marks.at(-1)?.row ?? outermost!),
    {
      plots: [profilePlot({ thresholdM, samples, fixes, marks, ground })],
      features: [
        ...placeFeature(
          'threshold',
          { identity: { key: 'threshold' }, value: threshold },
          { altitudeM: thresholdM, courseDeg },
        ),
        ...feature(
          'path',
          { identity: { key: 'path' }, row: { name, distanceM: lengthM, courseDeg, glideDeg } },
          lineGeometry((fraction) => path.at(fraction * lengthM), samplingFor(context, lengthM)),
        ),
      ],
      spaceLines: [{ role: 'glide-path', name, positions: samples.map(inSpace) }],
    },
    fixFindings(fixes),
    markFindings(marks),
    groundFindings(ground),
    runwayFindings(input, context),
  );
}
