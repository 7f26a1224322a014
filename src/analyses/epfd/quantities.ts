import { withExplanation, quantity, type Quantity } from '../../engine/result.ts';

/** A power flux-density. */
export function flux(key: string, label: string, decimals = 1): Quantity {
  return { ...quantity(key, label, 'decibels', decimals), symbol: 'dB(W/m²)' };
}

export function seconds(key: string, label: string): Quantity {
  return { ...quantity(key, label, 'number', 3), symbol: 's' };
}

export const EPFD_AXIS = { label: 'EPFD in 40 kHz, dB(W/m²)', measure: 'number' } as const;

export const MARGIN = withExplanation(
  quantity('marginDb', 'Margin', 'decibels', 1),
  'The least by which the run is under the limit, at the points that Article 22 tabulates. Positive is within the limit.',
);
export const MARGIN_PERCENT = withExplanation(
  quantity('marginPercent', 'At % of time', 'percent', 3),
  'The point with the least margin: the percentage of time for which its level may not be exceeded.',
);
export const MAX_EPFD = withExplanation(
  flux('maxEpfdDbwM2', 'Greatest EPFD'),
  'The equivalent power flux-density in 40 kHz: the flux on the dish’s axis that would give the same interference as all the satellites do.',
);
export const PASSES = { ...quantity('passes', 'Within the limit', 'text'), alertIf: false };
