import type { Plot } from '../result.ts';
import { atan2Deg } from '../../geodesy/angles.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { fromElevationAndGround } from '../../geodesy/vertical-plane.ts';
import { nameOf, type Place } from '../../places/place.ts';
import {
  highestAltitudeM,
  lowestAltitudeM,
  planeOf,
  rangeLimitsM,
  type Radar,
} from '../../radio/radar-horizon.ts';
import type { Region } from '../../shapes/planar.ts';
import { terrainCoverage } from '../../terrain/coverage.ts';
import { VOID_M } from '../../terrain/grid.ts';
import { rayTracer } from '../../terrain/horizon.ts';
import {
  missingShare,
  raisedWarnings,
  siteOf,
  terrainOf,
  type AntennaHeight,
  type Site,
  type Terrain,
} from '../../terrain/site.ts';
import { formatNumber } from '../../text/display.ts';
import type { RadarInput } from '../../analyses/radar/input.ts';
import { profilePlot } from '../../analyses/radar/profile-plot.ts';

/** What terrain adds to one radar. */
export interface Landscape {
  readonly radar: Radar;
  coverage(
    altitudesM: readonly number[],
    onProgress: (fraction: number) => void,
  ): { layers: { region: Region | undefined; rangeM: number }[]; missingPercent: number; warnings: string[] };
  /** Undefined where there is no data. */
  groundAtM(point: LatLon): number | undefined;
  /** Quick, and never above what `sight` gives. Null if that sees nothing. */
  lowestPossibleM(distanceM: number, azimuthDeg: number): number | null;
  sight(target: Place): { lowestM: number | null; groundM: number; plot: Plot; warnings: string[] };
}

/** Gives each radar of a run its landscape. */
export function landscapesOf(
  earth: Earth,
  input: RadarInput,
): (place: Place, antenna: AntennaHeight) => Landscape {
  const terrain = terrainOf(input);
  return (place, antenna) =>
    landscapeOf(siteOf(earth, terrain, place, antenna, input.k), terrain, input, place);
}

function landscapeOf(site: Site, terrain: Terrain, input: RadarInput, place: Place): Landscape {
  const { earth } = site;
  const name = nameOf(place);
  const radar = {
    name,
    lat: place.lat,
    lon: place.lon,
    antennaM: site.antennaM,
    surfaceM: Math.min(0, site.groundM ?? 0),
  };
  // No ground is lower than the floor, so nothing is in sight that a smooth Earth at that level would hide.
  const unhindered = { ...radar, surfaceM: site.floorM };
  return {
    radar,
    groundAtM({ lat, lon }) {
      const groundM = site.surface.at(lat, lon);
      return groundM === VOID_M ? undefined : groundM;
    },
    lowestPossibleM: (distanceM, azimuthDeg) =>
      lowestAltitudeM(planeOf(earth, unhindered, input.k, azimuthDeg), distanceM, input),
    coverage(altitudesM, onProgress) {
      const limitsM = (altitudeM: number, azimuthDeg?: number): [number, number] =>
        rangeLimitsM(planeOf(earth, unhindered, input.k, azimuthDeg), altitudeM, input);
      const layers = altitudesM.map((altitudeM) => ({
        altitudeM,
        limitsM: (azimuthDeg: number) => limitsM(altitudeM, azimuthDeg),
      }));
      const missingPercent = 100 * missingShare(site, limitsM(Math.max(...altitudesM))[1]);
      const warnings = [
        ...site.warnings,
        ...(missingPercent > 0
          ? [
              `${formatNumber(missingPercent, 1)}% of the area in range of ${name} has no terrain data and is taken as sea level.`,
            ]
          : []),
      ];
      return { layers: terrainCoverage(site, layers, onProgress), missingPercent, warnings };
    },

    sight(target) {
      const { distanceM, azimuth1Deg } = earth.inverse(place, target);
      const plane = planeOf(earth, unhindered, input.k, azimuth1Deg);
      const ray = rayTracer(site, Math.max(1, distanceM), 'profile')(azimuth1Deg);
      const { groundM, horizon } = ray;
      const elevationDeg = Math.max(atan2Deg(horizon.at(-1)!, 1), input.minElevationDeg ?? -90);
      const sightM = (rangeM: number): number | undefined =>
        fromElevationAndGround(plane, elevationDeg, rangeM)[0]?.altitudeM;
      const overTerrainM = Math.max(groundM.at(-1)!, sightM(distanceM) ?? Infinity);
      const isSeen =
        lowestAltitudeM(plane, distanceM, input) !== null &&
        overTerrainM < highestAltitudeM(plane, distanceM, input);
      return {
        lowestM: isSeen ? overTerrainM : null,
        groundM: groundM.at(-1)!,
        plot: profilePlot(name, ray, sightM),
        warnings: raisedWarnings(terrain, target),
      };
    },
  };
}
