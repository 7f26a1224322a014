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
import {
  antennaNeededM,
  lowestAltitudeM,
  lowestElevationDeg,
  planeOf,
  type Radar,
} from '../../radio/radar-horizon.ts';
import { formatLength } from '../../text/display.ts';
import { altitudeLabel, contoursOf, type Contour } from './coverage.ts';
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
  { identity, radar, landscape }: Installed,
  altitudesM: readonly number[],
  input: RadarInput,
): SiteFindings {
  const { coverRangeM, maxRangeM } = input;
  const plane = planeOf(context.earth, radar, input.k);
  const {
    contours,
    missingPercent = null,
    warnings,
  } = contoursOf(context, { identity, value: radar }, altitudesM, input, landscape);
  const needs =
    coverRangeM === undefined
      ? []
      : altitudesM.map((altitudeM) => ({
          identity: partOf(identity, altitudeM),
          row: {
            name: `${radar.name}, ${altitudeLabel(altitudeM)} at ${formatLength(coverRangeM)}`,
            antennaNeededM: antennaNeededM(plane, altitudeM, coverRangeM),
          },
        }));
  const row = {
    name: radar.name,
    antennaM: radar.antennaM,
    minElevationDeg: lowestElevationDeg(plane, input),
    ...(maxRangeM !== undefined && { altitudeAtMaxRangeM: lowestAltitudeM(plane, maxRangeM, input) }),
    ...(input.terrain.length > 0 && { missingTerrainPercent: missingPercent }),
  };
  return { identity, radar, contours, warnings, needs, row };
}

export function siteTables(sites: readonly SiteFindings[], { maxRangeM, terrain }: RadarInput): Table[] {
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
        quantity('minElevationDeg', 'Lowest elevation', 'angle', 3),
        ...(maxRangeM === undefined
          ? []
          : [asRequirement(quantity('altitudeAtMaxRangeM', 'Lowest at maximum range', 'altitude'))]),
        ...(terrain.length > 0 ? [quantity('missingTerrainPercent', 'Without terrain data', 'percent')] : []),
      ],
      ...rowsOf(sites),
    },
  ];
}
