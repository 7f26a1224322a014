// Which limit and pattern were taken, and what the result is not.
import type { Part } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { ITU_RADIUS_M } from '../../orbit/kepler.ts';
import { facts, type Note } from '../../places/note.ts';
import { ARTICLE_22, type LimitTable } from '../../radio/article22.ts';
import type { Band } from '../../radio/filing.ts';
import { judgedFrequencyHz, serviceOf, tablesAt, type Limit } from '../../radio/limit.ts';
import type { PatternName } from '../../radio/receive-pattern.ts';
import { formatFrequency, trimmed } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import type { EpfdInput } from './input.ts';

const SCOPE =
  'This is an engineering check at one geometry that you chose. It is not the Bureau’s examination, which searches for the worst case. It leaves out track duration, filed precession rates, and uplink and inter-satellite EPFD.';
const UNCONFIRMED =
  'Unconfirmed against the ITU’s own text: the dish’s pattern, the beamwidth of 70 λ/D that sets the step, the angles of an azimuth_elevation mask, and the line between the limit’s points.';

function dishesOf(table: LimitTable): string {
  const sizes = [...new Set(table.curves.map(([dishM]) => dishM))];
  return `${sizes.join(', ')} m (Table ${table.name}, ${serviceOf(table).toUpperCase()})`;
}

export function describeBands(): string {
  const spans = ARTICLE_22.map(({ bands }) =>
    [bands[0]![0], bands.at(-1)![1]].map((mhz) => mhz / 1000).join(' to '),
  );
  return spans.join(', ');
}

/** For a dish that has no curve. */
export function noLimitPart({ dishM, frequencyHz }: EpfdInput): Part {
  const tables = tablesAt(frequencyHz);
  const at = `at ${formatFrequency(frequencyHz)}`;
  const isLaterBand = frequencyHz >= 17.3e9 && frequencyHz <= 17.7e9;
  const others =
    tables.length > 0
      ? `The dishes that have one ${at} are ${tables.map(dishesOf).join(', and ')}.`
      : `The tables here cover ${describeBands()} GHz.${isLaterBand ? ' A later edition is said to add 17.3 to 17.7 GHz to Table 22-1B, which is unconfirmed.' : ''}`;
  return {
    verdict: `No verdict: Article 22 has no curve for a ${trimmed(dishM, 3)} m dish ${at}`,
    warnings: [`No limit applies, so the distribution is given alone. ${others}`],
  };
}

/** A dish has least gain at the bottom of a band, so the side lobes count for most there. */
export function frequencyPenaltyOf(
  { frequencyHz }: EpfdInput,
  limit: Limit | undefined,
  bands: readonly Band[],
): { penaltyDb: number; warnings: string[] } {
  const judgedHz =
    (limit && judgedFrequencyHz(limit.table, limit.curves[0]!.bandwidthKhz, ...bands)) ?? frequencyHz;
  const penaltyDb = Math.round(200 * Math.log10(frequencyHz / judgedHz)) / 10;
  const text = `The Recommendation judges this mask at ${formatFrequency(judgedHz)}, the bottom of its band (D2.1). The dish has less gain there, so the EPFD is about ${trimmed(penaltyDb, 1)} dB worse. Give that frequency${mention('frequencyHz')}.`;
  return { penaltyDb, warnings: penaltyDb > 0 ? [text] : [] };
}

function limitNotes([limit, other]: readonly Limit[]): Note[] {
  if (!limit) return [];
  const { table, regions, curves, isLoweredByLatitude } = limit;
  const bandwidths = curves.map(({ bandwidthKhz }) => bandwidthKhz).join(' and ');
  const isEverywhere = regions.length === 3;
  const where = isEverywhere
    ? ''
    : ` At this frequency it applies in ITU Region ${regions.join(' and ')} only, which is not checked.`;
  const lowered = isLoweredByLatitude
    ? ` At this latitude its 100% level is lowered to ${trimmed(curves[0]!.points.at(-1)![0], 2)}.`
    : '';
  const notes: Note[] = [
    {
      text: `The limit is Table ${table.name} of Article 22, as of WRC-07, in ${bandwidths} kHz.${where}${lowered}`,
      level: isEverywhere ? 'fact' : 'guess',
    },
  ];
  if (other)
    notes.push({
      text: `Table ${other.table.name} has a curve for this dish too. Choose the broadcasting service to check against it${mention('service')}.`,
      level: 'doubt',
    });
  return notes;
}

export function assumptionsPart(
  earth: Earth,
  limits: readonly Limit[],
  pattern: PatternName,
  peakDbi: number,
): Part {
  const isItu = earth.equatorialRadiusM === ITU_RADIUS_M && earth.flattening === 0;

  return {
    notes: [
      ...facts(SCOPE),
      ...limitNotes(limits),
      ...facts(
        `The dish has the ${pattern} pattern, with a peak of ${trimmed(peakDbi, 1)} dBi.`,
        !isItu &&
          `The station stands on ${earth.name}. The Recommendation’s own Earth is the one called itu.`,
        UNCONFIRMED,
      ),
    ],
  };
}
