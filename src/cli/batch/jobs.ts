import { radarPlot } from '../../analyses/radar/plot.ts';
import { antennaAngles } from '../../antenna/coordinates.ts';
import { MOUNTS } from '../../antenna/mount.ts';
import { InputError, quoted } from '../../base/input-error.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { nearestIntersection } from '../../geodesy/intersections.ts';
import { perpendicularFoot } from '../../geodesy/perpendicular.ts';
import { rhumbInverse } from '../../geodesy/rhumb.ts';
import { alphaAngle } from '../../orbit/alpha.ts';
import { lookAtGso } from '../../orbit/gso.ts';

export interface Field {
  readonly key: string;
  readonly type: 'lat' | 'lon' | 'angle' | 'length' | 'mount';
  /** Other headings: matches the qualifier of a latitude or longitude, and the key of any other column. */
  readonly alias: RegExp;
  readonly optional?: boolean;
}

export interface BatchJob {
  readonly reads: readonly Field[];
  readonly appends: readonly string[];
  /** Takes the values of `reads` in order. A mount is its index, and an absent value undefined. */
  answer(earth: Earth, values: number[], note: (message: string) => void): readonly (number | undefined)[];
}

function position(latKey: string, lonKey: string, alias: RegExp, optional = false): Field[] {
  return [
    { key: latKey, type: 'lat', alias, optional },
    { key: lonKey, type: 'lon', alias, optional },
  ];
}

const START = position('lat1', 'lon1', /^(1|a|from|start|origin|source|dep)$/);
const END = position('lat2', 'lon2', /^(2|b|to|end|dest|destination|arr)$/);
const AZIMUTH_1: Field = { key: 'azimuth1Deg', type: 'angle', alias: /^(az|course)1?$/ };
const STATION = position('lat', 'lon', /^(|station|site|es|observer)$/);
const HEIGHT: Field = {
  key: 'heightM',
  type: 'length',
  alias: /^(station|site)?(height|alt|el|h)$/,
  optional: true,
};
const SATELLITE_LON: Field = { key: 'satLon', type: 'lon', alias: /^(sat|gso)$/ };

export function mountIndex(text: string): number {
  const index = MOUNTS.findIndex((mount) => mount === text.trim().toLowerCase());
  if (index < 0) throw new InputError(`There is no mount called ${quoted(text)}. Use ${MOUNTS.join(', ')}.`);
  return index;
}

export const JOBS: Record<string, BatchJob> = {
  inverse: {
    reads: [...START, ...END],
    appends: ['distanceM', 'azimuth1Deg', 'azimuth2Deg'],
    answer(earth, values, note) {
      const geodesic = earth.inverse(
        { lat: values[0]!, lon: values[1]! },
        { lat: values[2]!, lon: values[3]! },
      );
      if (geodesic.fallback)
        note("nearly antipodal, where Vincenty's solver cannot be trusted, so Karney's was used");
      return [geodesic.distanceM, geodesic.azimuth1Deg, geodesic.azimuth2Deg];
    },
  },
  direct: {
    reads: [
      ...position('lat1', 'lon1', /^(|1|a|from|start|origin)$/),
      AZIMUTH_1,
      { key: 'distanceM', type: 'length', alias: /^(distance|range|s12)$/ },
    ],
    appends: ['lat2', 'lon2', 'azimuth2Deg'],
    answer(earth, [lat = 0, lon = 0, azimuthDeg = 0, distanceM = 0]) {
      const end = earth.direct({ lat, lon }, azimuthDeg, distanceM);
      return [end.lat, end.lon, end.azimuthDeg];
    },
  },
  rhumb: {
    reads: [...START, ...END],
    appends: ['distanceM', 'azimuthDeg'],
    answer(earth, [lat1 = 0, lon1 = 0, lat2 = 0, lon2 = 0]) {
      const rhumb = rhumbInverse(earth, { lat: lat1, lon: lon1 }, { lat: lat2, lon: lon2 });
      return [rhumb.distanceM, rhumb.azimuthDeg];
    },
  },
  intersect: {
    reads: [...START, AZIMUTH_1, ...END, { key: 'azimuth2Deg', type: 'angle', alias: /^(az|course)2$/ }],
    appends: ['lat', 'lon', 'distance1M', 'distance2M'],
    answer(earth, [lat1 = 0, lon1 = 0, azimuth1Deg = 0, lat2 = 0, lon2 = 0, azimuth2Deg = 0], note) {
      const [from1, from2] = [
        { lat: lat1, lon: lon1 },
        { lat: lat2, lon: lon2 },
      ];
      const crossing = nearestIntersection(earth, from1, azimuth1Deg, from2, azimuth2Deg);
      if (!crossing) note('the two courses follow one geodesic, so the crossing is left empty');
      return [crossing?.lat, crossing?.lon, crossing?.distance1M, crossing?.distance2M];
    },
  },
  'cross-track': {
    reads: [...START, AZIMUTH_1, ...position('lat2', 'lon2', /^(2|b|point|target)$/)],
    appends: ['lat', 'lon', 'alongM', 'acrossM'],
    answer(earth, [lat1 = 0, lon1 = 0, azimuthDeg = 0, lat2 = 0, lon2 = 0]) {
      const foot = perpendicularFoot(earth, { lat: lat1, lon: lon1 }, azimuthDeg, { lat: lat2, lon: lon2 });
      return [foot.lat, foot.lon, foot.alongM, foot.acrossM];
    },
  },
  look: {
    reads: [...STATION, HEIGHT, SATELLITE_LON],
    appends: ['azimuthDeg', 'elevationDeg', 'rangeM', 'skewDeg'],
    answer(earth, [lat = 0, lon = 0, heightM, satelliteLon = 0]) {
      const look = lookAtGso(earth, { lat, lon, heightM }, satelliteLon);
      return [look.azimuthDeg, look.elevationDeg, look.rangeM, look.skewDeg];
    },
  },
  alpha: {
    reads: [
      ...STATION,
      HEIGHT,
      ...position('satLat', 'satLon', /^(sat|ngso)$/),
      { key: 'satHeightM', type: 'length', alias: /^sat(height|alt)$/ },
    ],
    appends: ['alphaDeg', 'lonAlphaDeg', 'deltaLonDeg'],
    answer(earth, [lat = 0, lon = 0, heightM, satLat = 0, satLon = 0, satHeightM]) {
      const alpha = alphaAngle(
        earth,
        { lat, lon, heightM },
        { lat: satLat, lon: satLon, heightM: satHeightM },
      );
      return [alpha.alphaDeg, alpha.lonAlphaDeg, alpha.deltaLonDeg];
    },
  },
  antenna: {
    reads: [
      ...STATION,
      SATELLITE_LON,
      { key: 'mount', type: 'mount', alias: /^mount(type)?$/ },
      { key: 'tiltDeg', type: 'angle', alias: /^tilt$/, optional: true },
      ...position('beamLat', 'beamLon', /^beam$/, true),
      ...position('targetLat', 'targetLon', /^target$/),
    ],
    appends: ['inclinationDeg', 'offAxisDeg', 'planeDeg'],
    answer(
      earth,
      [
        lat = 0,
        lon = 0,
        satelliteLon = 0,
        mount = 0,
        tiltDeg,
        beamLat,
        beamLon,
        targetLat = 0,
        targetLon = 0,
      ],
    ) {
      if ((beamLat === undefined) !== (beamLon === undefined))
        throw new InputError('Give both beamLat and beamLon, or neither.');
      const { elevationDeg } = lookAtGso(earth, { lat, lon }, satelliteLon);
      if (elevationDeg < 0)
        throw new InputError(
          `The satellite at ${satelliteLon}° is below the horizon, at ${elevationDeg.toFixed(1)}° of elevation. Give one in view.`,
        );
      const mounting = {
        mount: MOUNTS[mount]!,
        tiltDeg,
        beamCentre: beamLat === undefined ? undefined : { lat: beamLat, lon: beamLon! },
      };
      const angles = antennaAngles(earth, { lat, lon }, satelliteLon, mounting, {
        lat: targetLat,
        lon: targetLon,
      });
      return [angles.inclinationDeg, angles.offAxisDeg, angles.planeDeg];
    },
  },
  'radar-plot': {
    reads: [
      ...position('radarLat', 'radarLon', /^(radar|site)$/),
      { key: 'antennaM', type: 'length', alias: /^antenna(height|msl)?$/ },
      { key: 'azimuthDeg', type: 'angle', alias: /^az$/ },
      { key: 'slantRangeM', type: 'length', alias: /^slant(range)?$/ },
      { key: 'altitudeM', type: 'length', alias: /^(target)?alt$/ },
    ],
    appends: ['lat', 'lon', 'groundRangeM', 'eastM', 'northM'],
    answer(earth, [lat = 0, lon = 0, heightM, azimuthDeg = 0, slantRangeM = 0, altitudeM = 0]) {
      const plot = radarPlot(earth, { lat, lon, heightM }, { azimuthDeg, slantRangeM, altitudeM });
      return [plot.lat, plot.lon, plot.groundRangeM, plot.eastM, plot.northM];
    },
  },
};
