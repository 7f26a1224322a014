// How wrong a sphere's distance is, from one place to everywhere.
import type { Context } from '../../engine/analysis.ts';
import { placeIdentity } from '../../engine/identity.ts';
import { AREA, AZIMUTH, EARTH_SHARE, LAT, LON } from '../../engine/quantities.ts';
import {
  withExplanation,
  feature,
  figuresOf,
  gather,
  nameQuantity,
  placeFeature,
  quantity,
  rowsOf,
  type Figure,
  type Findings,
  type Part,
  type Plot,
  type Series,
} from '../../engine/result.ts';
import { acosDeg, wrap180 } from '../../geodesy/angles.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { pointGeometry, samplingFor } from '../../shapes/geometry.ts';
import { formatAngle, formatLength, formatNumber, formatPosition } from '../../text/display.ts';
import { areaCells } from '../shared/areas.ts';
import { errorBands, type Survey } from './error-bands.ts';
import { errorField, extremeOf, profilesOf, type Extreme } from './error-field.ts';

type Role = 'error-band' | 'origin' | 'antipode' | 'extreme';

/** About 6 km. An extreme nearer than this holds for every short path in its direction, so it has no position. */
const CLOSE_ARC_RAD = 1e-3;

const ERROR_PERCENT = quantity('errorPercent', 'Sphere’s error', 'percent', 3);
const ERROR = quantity('errorM', 'Error in length', 'distance', 2);
const DISTANCE = quantity('distanceM', 'Distance on WGS-84', 'distance', 1);

const HEADLINE = [
  withExplanation(
    quantity('leastErrorPercent', 'Lowest error', 'percent', 3),
    'The sphere’s distance less the true one, as a share of it. Negative means that the sphere’s is too short.',
  ),
  quantity('greatestErrorPercent', 'Highest error', 'percent', 3),
  quantity('worstErrorM', 'Worst in length', 'distance', 1),
  quantity('leastErrorAt', 'Lowest at', 'text'),
  quantity('greatestErrorAt', 'Highest at', 'text'),
  quantity('worstErrorAt', 'Worst at', 'text'),
];

/** A spherical Earth is measured against WGS-84. An ellipsoid is the truth, and `sphere` is measured against it. */
function sphereAndTruth(earth: Earth): { sphere: Earth; truth: Earth } {
  return earth.flattening === 0
    ? { sphere: earth, truth: getEarth('wgs84') }
    : { sphere: getEarth('sphere'), truth: earth };
}

/** None at the place itself, where the error is 0/0. */
export function errorReading(earth: Earth, from: LatLon, to: LatLon): Figure[] {
  const { sphere, truth } = sphereAndTruth(earth);
  const { distanceM } = truth.inverse(from, to);
  const errorM = sphere.inverse(from, to).distanceM - distanceM;
  const row = { errorPercent: (100 * errorM) / distanceM, errorM, distanceM };
  return distanceM < 1 ? [] : figuresOf(row, [ERROR_PERCENT, ERROR, DISTANCE]);
}

function signed(percent: number, decimals: number): string {
  const digits = formatNumber(Math.abs(percent), decimals);
  return `${Number(digits) === 0 ? '' : percent < 0 ? '−' : '+'}${digits}%`;
}

function placed({ from, field }: Survey, arcRad: number, cosAzimuth: number): LatLon & { distanceM: number } {
  const { lat, lon, distanceM } = field.positionAt(arcRad, cosAzimuth);
  return arcRad === 0
    ? { lat: from.lat, lon: from.lon, distanceM: 0 }
    : { lat, lon: wrap180(from.lon + lon), distanceM };
}

function bandsPart(survey: Survey, truth: Earth, sphere: Earth): Part<Role> {
  const pole = { lat: 90, lon: 0 };
  const trueM = truth.inverse(survey.from, pole).distanceM;
  const atPolePercent =
    trueM < 100
      ? survey.field.percent(0)(1)
      : 100 * (sphere.inverse(survey.from, pole).distanceM / trueM - 1);
  const bands = errorBands(survey, atPolePercent).map(({ leastPercent, mostPercent, region }) => ({
    region,
    identity: { key: `band ${leastPercent}` },
    row: {
      name: `${signed(leastPercent, 1)} to ${signed(mostPercent, 1)}`,
      leastPercent,
      mostPercent,
      ...areaCells(truth, region),
    },
  }));
  const columns = [
    nameQuantity('Sphere’s error'),
    EARTH_SHARE,
    AREA,
    quantity('leastPercent', 'From', 'percent'),
    quantity('mostPercent', 'To', 'percent'),
  ];
  return {
    tables: [{ id: 'bands', title: 'Bands of error', columns, ...rowsOf(bands) }],
    features: bands.flatMap((band) => feature('error-band', band, band.region)),
  };
}

function verdictOf(name: string, leastPercent: number, greatestPercent: number): string {
  const [least, greatest] = [leastPercent, greatestPercent].map(
    (percent) => `${formatNumber(Math.abs(percent), 2)}% too ${percent < 0 ? 'short' : 'long'}`,
  );
  return `From ${name}, the sphere’s distances are between ${least} and ${greatest}`;
}

function whereIs(from: LatLon, at: LatLon, isClose: boolean, cosAzimuth: number): string {
  // From a pole every direction is alike.
  if (Math.abs(from.lat) > 89.99) return isClose ? 'close by' : `all along ${formatAngle(at.lat, 'lat', 1)}`;
  if (!isClose) return formatPosition(at, 1);
  return `close by, ${Math.abs(cosAzimuth) > 0.5 ? 'north–south' : 'east–west'}`;
}

function extremesPart(survey: Survey, name: string): Part<Role> {
  const { field, profiles } = survey;
  const lengths = profilesOf(field.metres);
  const [shortest, longest] = [extremeOf(lengths, 'least'), extremeOf(lengths, 'greatest')];
  const found: [key: string, name: string, Extreme][] = [
    ['least', 'Lowest error', extremeOf(profiles, 'least')],
    ['greatest', 'Highest error', extremeOf(profiles, 'greatest')],
    ['worst', 'Worst in length', -shortest.value > longest.value ? shortest : longest],
  ];
  const items = found.map(([key, title, { arcRad, cosAzimuth }]) => {
    const isClose = arcRad < CLOSE_ARC_RAD;
    const at = placed(survey, isClose ? 0 : arcRad, cosAzimuth);
    const errorPercent = field.percent(arcRad)(cosAzimuth);
    const errorM = (at.distanceM * errorPercent) / 100;
    return {
      identity: { key },
      row: {
        name: key === 'worst' ? title : `${title}, ${signed(errorPercent, 2)}`,
        errorPercent,
        errorM,
        ...at,
        azimuthDeg: acosDeg(cosAzimuth),
      },
      where: whereIs(survey.from, at, isClose, cosAzimuth),
    };
  });
  const [least, greatest, worst] = [items[0]!, items[1]!, items[2]!];
  const headline = {
    leastErrorPercent: least.row.errorPercent,
    greatestErrorPercent: greatest.row.errorPercent,
    worstErrorM: worst.row.errorM,
    leastErrorAt: least.where,
    greatestErrorAt: greatest.where,
    worstErrorAt: worst.where,
  };
  const columns = [nameQuantity('Extreme'), ERROR_PERCENT, ERROR, DISTANCE, AZIMUTH, LAT, LON];
  return {
    verdict: verdictOf(name, least.row.errorPercent, greatest.row.errorPercent),
    figures: figuresOf(headline, HEADLINE),
    tables: [{ id: 'extremes', title: 'Extremes', columns, ...rowsOf(items) }],
    features: items.flatMap((item) =>
      item.row.distanceM > 0 ? feature('extreme', item, pointGeometry(item.row)) : [],
    ),
  };
}

function profilePlot(survey: Survey): Plot {
  const series = (name: string, cosAzimuth: number, tone: number): Series => {
    const points = spread(0, Math.PI, 60).map((arcRad) => {
      const { distanceM, ...at } = placed(survey, arcRad, cosAzimuth);
      return { x: distanceM, y: survey.field.percent(arcRad)(cosAzimuth), at };
    });
    return { name, mark: 'line', tone, parts: [points] };
  };
  return {
    id: 'error-profiles',
    title: 'Error against distance',
    view: 'xy',
    x: { label: 'Distance', measure: 'distance' },
    y: { label: 'Sphere’s error', measure: 'percent' },
    series: [series('Setting out north', 1, 0), series('East or west', 0, 1), series('South', -1, 2)],
  };
}

export function errorMap(from: Place, context: Context): Findings<Role> {
  const { sphere, truth } = sphereAndTruth(context.earth);
  const field = errorField(truth, sphere.equatorialRadiusM, from.lat);
  const sampling = samplingFor({ ...context, earth: truth }, Infinity);
  const survey = { from, field, profiles: profilesOf(field.percent), sampling, isDraft: context.isDraft };
  const antipode = { name: 'Antipode', lat: -from.lat, lon: from.lon + 180 };
  const text = `The error is 100 (sphere / WGS-84 − 1), for a sphere of radius ${formatLength(sphere.equatorialRadiusM, 'm')}. East and west mirror each other, and an extreme that is on both sides is given for the east.`;
  return gather<Role>(bandsPart(survey, truth, sphere), extremesPart(survey, nameOf(from)), {
    features: [
      ...placeFeature('origin', { identity: placeIdentity(from), value: from }),
      ...placeFeature('antipode', { identity: { key: 'antipode' }, value: antipode }),
    ],
    plots: [profilePlot(survey)],
    notes: [{ text, level: 'fact' }],
    warnings:
      sphere === context.earth
        ? [`The error map is a comparison already: it holds ${sphere.name} against WGS-84.`]
        : [],
  });
}
