import { METRES_PER } from '../../geodesy/lengths.ts';
import type { Limits } from '../../procedures/leg.ts';
import { formatNumber } from '../../text/display.ts';

/** `≥2,000`, `≤6,000`, `2,000–6,000`, or `2,900` for exactly that. In feet, and empty if there is no limit. */
export function limitText({ minimumM, maximumM }: Limits): string {
  const [least, most] = [minimumM, maximumM].map((each) =>
    each === undefined ? '' : formatNumber(each / METRES_PER.ft),
  );
  if (least && most) return least === most ? least : `${least}–${most}`;
  return least ? `≥${least}` : most ? `≤${most}` : '';
}
