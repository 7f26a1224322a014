import { quantity } from './result.ts';

export const LAT = quantity('lat', 'Latitude', 'lat');
export const LON = quantity('lon', 'Longitude', 'lon');
export const AZIMUTH = quantity('azimuthDeg', 'True azimuth', 'angle');
export const ELEVATION = quantity('elevationDeg', 'Elevation', 'angle');
export const SLANT_RANGE = quantity('rangeM', 'Slant range', 'distance');
export const AREA = quantity('areaM2', 'Area', 'area');
export const EARTH_SHARE = quantity('earthSharePercent', 'Share of the Earth', 'percent', 2);
