// What the user's files give, and the run leaves out. Any of it could raise the EPFD, so each withholds a pass.
import { quoted } from '../../base/input-error.ts';
import type { OperatingParameters } from '../../radio/operating.ts';
import type { FiledMask } from '../../radio/read-pfd-mask.ts';
import { counted } from '../../text/display.ts';
import { holdsTracks } from './rules.ts';
import type { Fleet } from './system.ts';
import type { Doubt } from './evidence.ts';

function unknownIn(owner: string, names: readonly string[] = []): Doubt[] {
  return names.map((name) => ({
    brief: `No verdict: ${quoted(name)} is not modelled`,
    text: `${quoted(name)}, in the ${owner}, is not modelled, so the run gives no pass. Remove it if it does not affect the downlink.`,
  }));
}

export function findOmissions(
  { skippedCount }: Fleet,
  mask: FiledMask | undefined,
  operating: OperatingParameters | undefined,
  lat: number,
): Doubt[] {
  const tracks = {
    brief: 'No verdict: track duration is not modelled',
    text: 'The operating parameters give a min_duration, which is not modelled: the strongest satellites are chosen afresh at each step. Holding them can raise a step as well as lower it, so the run gives no pass. Beside it, min_angle_at_es does not apply.',
  };
  const skipped = {
    brief: 'No verdict: satellites are missing',
    text: `The run lacks the ${counted(skippedCount, 'skipped record')}, so it gives no pass. Mend each, or remove it from the file.`,
  };
  return [
    ...(operating && holdsTracks(operating, lat) ? [tracks] : []),
    ...unknownIn('operating parameters', operating?.unknown),
    ...unknownIn('mask', mask?.unknown),
    ...(skippedCount > 0 ? [skipped] : []),
  ];
}
