// What is said of each radar itself: its height, its limits and the antenna that it would need.
import type { Context } from '../../engine/analysis.ts';
import { partOf } from '../../engine/identity.ts';
import {
  asRequirement,
  nameQuantity,
  quantity,
  rowsOf,
  type Item,
  type NamedRow,
  type Table,
} from '../../engine/result.ts';
import type { Height } from '../../terrain/ground-model.ts';
import {
  antennaNeededM,
  lowestAltitudeM,
  lowestElevationDeg,
  planeOf,
  type Radar,
} from '../../terrain/radar-horizon.ts';
import { formatLength } from '../../text/display.ts';
import { identifyAltitude, labelAltitude } from './altitudes.ts';
import { contoursOf, findAboveSeaM, type Contour } from './coverage.ts';
import type { RadarInput } from './input.ts';
import type { Installed } from './install.ts';

interface SiteFindings extends Item<NamedRow> {
  readonly radar: Radar;
  readonly contours: Contour[];
  /** For each altitude, the antenna that would reach the range asked for. */
  readonly needs: Item[];
  readonly warnings: string[];
}

export function siteFindings(
  context: Context,
  installed: Installed,
  altitudes: readonly Height[],
  { coverRangeM, rangeColumn, terrain }: RadarInput,
): SiteFindings {
  const { identity, radar, limits, landscape } = installed;
  const { k, maxRangeM } = limits;
  const plane = planeOf(context.earth, radar, k);
  const { contours, missingPercent = null, warnings } = contoursOf(context, installed, altitudes);

  function findAntennaNeededM(altitude: Height, rangeM: number): number | null {
    const surfaceM = (altitude.above === 'ground' ? landscape?.groundM : undefined) ?? plane.surfaceM;
    return antennaNeededM({ ...plane, surfaceM }, findAboveSeaM({ ...radar, surfaceM }, altitude), rangeM);
  }

  const needs =
    coverRangeM === undefined
      ? []
      : altitudes.map((altitude) => ({
          identity: partOf(identity, identifyAltitude(altitude)),
          row: {
            name: `${radar.name}, ${labelAltitude(altitude)} at ${formatLength(coverRangeM)}`,
            antennaNeededM: findAntennaNeededM(altitude, coverRangeM),
          },
        }));
  const row = {
    name: radar.name,
    antennaM: radar.antennaM,
    minElevationDeg: lowestElevationDeg(plane, limits),
    ...(rangeColumn && { maxRangeM: maxRangeM ?? null, altitudeAtMaxRangeM: null }),
    ...(maxRangeM !== undefined && { altitudeAtMaxRangeM: lowestAltitudeM(plane, maxRangeM, limits) }),
    ...(terrain.length > 0 && { missingTerrainPercent: missingPercent }),
  };
  return { identity, radar, contours, warnings, needs, row };
}

export function siteTables(
  sites: readonly SiteFindings[],
  { maxRangeM, rangeColumn, terrain, ground }: RadarInput,
): Table[] {
  const ifSmooth = ground === 'world' ? ', if smooth' : '';
  return [
    {
      id: 'antenna-needed',
      title: 'Antenna height needed',
      columns: [nameQuantity('To cover'), asRequirement(quantity('antennaNeededM', 'Antenna', 'altitude'))],
      ...rowsOf(sites.flatMap(({ needs }) => needs)),
    },
    {
      id: 'radars',
      title: 'Radars',
      columns: [
        nameQuantity('Radar'),
        quantity('antennaM', 'Antenna', 'altitude'),
        quantity('minElevationDeg', `Lowest elevation${ifSmooth}`, 'angle', 3),
        ...(rangeColumn ? [{ ...quantity('maxRangeM', 'Maximum range', 'distance'), isAdded: true }] : []),
        ...(maxRangeM === undefined && !rangeColumn
          ? []
          : [
              asRequirement(
                quantity('altitudeAtMaxRangeM', `Lowest at maximum range${ifSmooth}`, 'altitude'),
              ),
            ]),
        ...(terrain.length > 0 ? [quantity('missingTerrainPercent', 'Without terrain data', 'percent')] : []),
      ],
      ...rowsOf(sites),
    },
  ];
}
