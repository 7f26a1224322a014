import { withExplanation, quantity } from './result.ts';

export const LAT = quantity('lat', 'Latitude', 'lat');
export const LON = quantity('lon', 'Longitude', 'lon');
export const AZIMUTH = withExplanation(
  quantity('azimuthDeg', 'True azimuth', 'angle'),
  'The direction to turn to, clockwise from true north.',
);
export const ELEVATION = withExplanation(
  quantity('elevationDeg', 'Elevation', 'angle'),
  'The angle up from the horizontal, with no refraction.',
);
export const SLANT_RANGE = quantity('rangeM', 'Slant range', 'distance');
export const AREA = quantity('areaM2', 'Area', 'area');
export const EARTH_SHARE = quantity('earthSharePercent', 'Share of the Earth', 'percent', 2);
