import { getEarth } from '../geodesy/earth-models.ts';
import { formatLength } from './display.ts';

const PHRASES: Readonly<Record<string, string>> = {
  wgs84: 'WGS-84',
  vincenty: 'Vincenty’s WGS-84',
  sphere: 'the sphere',
  terps: 'the TERPS sphere',
  itu: 'the ITU sphere',
  etsi: 'the ETSI sphere',
};

/** An Earth's name as it stands in a sentence. */
export function earthPhrase(name: string): string {
  if (PHRASES[name]) return PHRASES[name];
  const { equatorialRadiusM, flattening } = getEarth(name);
  return `${flattening ? 'an ellipsoid' : 'a sphere'} of ${formatLength(equatorialRadiusM)}`;
}
