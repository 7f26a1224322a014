import type { Kind } from '../../analyses/registry.ts';
import type { Feature } from '../../engine/result.ts';
import { accuracy } from './accuracy.ts';
import { alpha } from './alpha.ts';
import { approach } from './approach.ts';
import { epfd } from './epfd.ts';
import { footprint } from './footprint.ts';
import { places } from './places.ts';
import { radar } from './radar.ts';
import { ring } from './ring.ts';
import { route } from './route.ts';
import { shadow } from './shadow.ts';
import { station } from './station.ts';
import { within } from './within.ts';
import type { RoleStyle, StylesOf, Styling } from './role-style.ts';

const STYLES: { readonly [K in Kind]: StylesOf<K> } = {
  station,
  route,
  footprint,
  ring,
  radar,
  approach,
  within,
  alpha,
  epfd,
  shadow,
  envelope: {},
  triangle: {},
  accuracy,
  places,
};

export function styleOf({ properties }: Feature): RoleStyle {
  const styling = (STYLES[properties.kind as Kind] as Record<string, Styling>)[properties.role]!;
  return typeof styling === 'function' ? styling(properties) : styling;
}
