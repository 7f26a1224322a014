// The map alone on a sheet of paper, as SVG: its title, legend, scale and credits.
import { InputError } from '../../base/input-error.ts';
import { LIGHT } from '../../cartography/map-colours.ts';
import { describeFiltering } from '../../scenario/filtered.ts';
import { counted } from '../../text/display.ts';
import { provenanceOf } from '../provenance.ts';
import type { ReportContext, Subject } from './article.ts';
import { flowLegend, flowText, stack, type Block } from './flow.ts';
import { markup, shortened } from './markup.ts';
import {
  chooseTitle,
  describeEarths,
  describePartials,
  drawPageMap,
  listMapped,
  listSections,
  nameSubject,
  type LegendSection,
} from './page-map.ts';
import { MM_PER, parsePaper } from './paper.ts';
import { SHEET_STYLE } from './style.ts';

const PX_PER_MM = 96 / MM_PER.in;
/** Printers cannot reach the outer few millimetres. */
const MARGIN_PX = 10 * PX_PER_MM;
/** Between the areas of A5 and A3, type has one size. Beyond them it grows and shrinks with the paper. */
const PLAIN_AREA_MM2 = { least: 210 * 148, most: 420 * 297 };
const LEAST_MAP_SHARE = 0.4;
const [MAX_WARNINGS, LONGEST_WARNING] = [2, 240];
const SIZE_PX = { title: 22, caption: 9.5, credits: 8 };
/** Stands for the caption until the map is drawn. */
const USUAL_CAPTION = 'n'.repeat(40).concat(' ').repeat(3);

/** `credits` are whole sentences. */
export async function drawSheet(
  subjects: readonly Subject[],
  context: ReportContext,
  credits: string,
): Promise<string> {
  const { widthMm, heightMm } = parsePaper(context.size);
  const areaMm2 = widthMm * heightMm;
  const zoom = Math.sqrt(
    Math.max(1, areaMm2 / PLAIN_AREA_MM2.most) * Math.min(1, areaMm2 / PLAIN_AREA_MM2.least),
  );
  const [paperWidth, paperHeight] = [(widthMm * PX_PER_MM) / zoom, (heightMm * PX_PER_MM) / zoom];
  const [width, height] = [Math.floor(paperWidth - 2 * MARGIN_PX), paperHeight - 2 * MARGIN_PX];
  const mapped = listMapped(subjects);
  const title = chooseTitle(mapped, context);
  const head = stack([
    flowText(title, SIZE_PX.title, width, 'strong'),
    flowText(describePartials(mapped).join(' '), 12, width, 'strong'),
    6,
  ]);
  const filters = mapped.flatMap((subject) =>
    subject.result.filter ? `${nameSubject(subject)}: ${describeFiltering(subject.result.filter)}` : [],
  );
  const warnings = [...new Set(mapped.flatMap(({ record }) => record.warnings))];
  const doubts = [
    ...warnings.slice(0, MAX_WARNINGS).map((text) => `Warning: ${shortened(text, LONGEST_WARNING)}`),
    ...(warnings.length > MAX_WARNINGS
      ? [`The report has ${counted(warnings.length - MAX_WARNINGS, 'more warning')}.`]
      : []),
  ];
  const layOutFoot = (sections: readonly LegendSection[], caption: readonly string[]): Block =>
    stack([
      10,
      flowLegend(sections, width),
      flowText(doubts.join(' '), SIZE_PX.caption, width, 'warned'),
      2,
      flowText([...caption, ...filters, describeEarths(mapped)].join(' '), SIZE_PX.caption, width, 'soft'),
      2,
      flowText(credits, SIZE_PX.credits, width, 'soft'),
    ]);

  // The legend and the caption depend on the map, whose height is what they leave.
  async function fit(reservedPx: number, isFirst: boolean): Promise<Block> {
    const heightPx = Math.floor(height - head.heightPx - reservedPx);
    if (heightPx < LEAST_MAP_SHARE * height)
      throw new InputError(
        `The title, legend and credits leave no room for the map on ${widthMm} × ${heightMm} mm. Choose larger paper, or show fewer layers.`,
        { fields: ['size'] },
      );
    const frame = { width, leastHeight: heightPx, mostHeight: heightPx };
    const map = await drawPageMap(mapped, isFirst ? context : { ...context, onWarning: undefined }, frame);
    const foot = layOutFoot(map.sections, map.caption);
    const sparePx = reservedPx - foot.heightPx;
    if (sparePx < 0 || (isFirst && sparePx > 2 * SIZE_PX.title)) return fit(foot.heightPx, false);
    const border = markup`<rect width="${width}" height="${heightPx}" fill="none" stroke="${LIGHT.coast}"/>`;
    return stack([head, { heightPx, content: [map.svg, border] }, foot]);
  }
  const { content } = await fit(layOutFoot(listSections(mapped), [USUAL_CAPTION]).heightPx, true);
  const record = JSON.stringify({ analyses: mapped.map(({ result }) => provenanceOf(result)) });
  return markup`<?xml version="1.0" encoding="UTF-8"?>
    <svg xmlns="http://www.w3.org/2000/svg" width="${widthMm}mm" height="${heightMm}mm" viewBox="0 0 ${paperWidth} ${paperHeight}" font-family="Helvetica, Arial, sans-serif" fill="${LIGHT.ink}">
    <title>${title}</title><metadata>${record}</metadata><style>${SHEET_STYLE}</style>
    <rect width="${paperWidth}" height="${paperHeight}" fill="#fff"/>
    <g transform="translate(${MARGIN_PX} ${MARGIN_PX})">${content}</g></svg>\n`.text;
}
