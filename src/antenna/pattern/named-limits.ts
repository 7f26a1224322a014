import { fccDensityLimit, fccGainLimit } from './fcc-limits.ts';
import { ituDensityLimit, ituGainLimit } from './itu-limits.ts';
import type { Limit } from './limit.ts';
import type { LimitName } from './names.ts';
import type { Station } from './published.ts';

export function namedLimit(name: LimitName, station: Station): Limit {
  if (name === 'fcc-25.209') return fccGainLimit(station);
  if (name === 'fcc-25.218') return fccDensityLimit(station);
  const limit =
    name === 's580' || name === 's465' ? ituGainLimit(name, station) : ituDensityLimit(name, station);
  const doubt = `${limit.title} is applied in its co-polar form, to cross-polar gains.`;
  const obstacles = [...(limit.obstacles ?? []), 'the limit is co-polar, and the gains are cross-polar'];
  return station.isCrossPolar ? { ...limit, doubts: [...limit.doubts, doubt], obstacles } : limit;
}
