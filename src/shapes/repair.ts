import type { Geometry, Position } from 'geojson';
import { cutAtMapEdge } from './cut.ts';
import { enclosed, poleBeyondHole, stepsOfRing, turnsOf } from './enclose.ts';
import { coveredBy, difference } from './overlay.ts';
import { polygonsOf, regionOf, type Region } from './planar.ts';
import { likelySteps, pathOf, pointsOf, warnOfJumps, type Step, type Warn } from './steps.ts';

function lines(parts: readonly Position[][], warn: Warn): Geometry | undefined {
  const steps = parts.map((part) => likelySteps(pointsOf(part), 'line'));
  warnOfJumps(steps.flat(), warn);
  const pieces = steps.flatMap((part) => cutAtMapEdge(pathOf(part), 'line'));
  return pieces.length > 1
    ? { type: 'MultiLineString', coordinates: pieces }
    : pieces[0] && { type: 'LineString', coordinates: pieces[0] };
}

/** Some writers list a shape's islands as if they were its holes. */
function islandsAmong(holes: Region, shell: Region | undefined, warn: Warn): Region | undefined {
  const outside = difference(holes, shell);
  if (!outside || !shell) return undefined;
  const whole = new Set(polygonsOf(holes).map(String));
  const islands = regionOf(polygonsOf(outside).filter((rings) => whole.has(String(rings))));
  warn(
    islands
      ? 'A ring listed as a hole lies outside it, and is taken as another part.'
      : 'A hole reaches past its outline, and is cut from it as far as they overlap.',
  );
  return islands;
}

function polygonParts([shellSteps = [], ...holeSteps]: Step[][], warn: Warn): (Region | undefined)[] {
  const heldLat = poleBeyondHole(shellSteps, holeSteps);
  const shell = enclosed(shellSteps, warn, heldLat);
  const holes = coveredBy(holeSteps.map((steps) => enclosed(steps, warn, heldLat)));
  return holes ? [difference(shell, holes), islandsAmong(holes, shell, warn)] : [shell];
}

function polygons(parts: readonly Position[][][], warn: Warn): Region | undefined {
  const steps = parts.map((rings) => rings.map((ring) => stepsOfRing(pointsOf(ring), warn)));
  warnOfJumps(
    steps.flat().flatMap((ring) => (turnsOf(ring) === 0 ? ring : [])),
    warn,
  );
  const regions = steps.flatMap((rings) => polygonParts(rings, warn)).filter(Boolean);
  return regions.length > 1 ? coveredBy(regions) : regions[0];
}

/**
 * Other people's lines and polygons, made to keep the geometry rules. Undefined if nothing is left.
 * `warn` hears of what was assumed. A second repair changes nothing and assumes nothing.
 */
export function repaired(geometry: Geometry, warn?: Warn): Geometry | undefined {
  const said = new Set<string>();
  const warnOnce: Warn = (message) => {
    if (!said.has(message)) warn?.(message);
    said.add(message);
  };
  switch (geometry.type) {
    case 'LineString':
      return lines([geometry.coordinates], warnOnce);
    case 'MultiLineString':
      return lines(geometry.coordinates, warnOnce);
    case 'Polygon':
      return polygons([geometry.coordinates], warnOnce);
    case 'MultiPolygon':
      return polygons(geometry.coordinates, warnOnce);
    default:
      return undefined;
  }
}
