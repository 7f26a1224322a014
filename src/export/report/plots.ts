import { sampled } from '../../base/lists.ts';
import type { Plot, PlotPoint, Series } from '../../engine/result.ts';
import { pngAddress } from '../../plots/png.ts';
import { renderPlot } from '../../plots/render.ts';
import { formatNumber, type Units } from '../../text/display.ts';
import { markup, type Content } from './markup.ts';
import { PAGE_WIDTH_PX } from './view.ts';

/** Each dot is an SVG element, so more would bloat the file. */
const MAX_DOTS = 2500;
const MAX_LINE_POINTS = 4000;
const HEIGHT_PX = { xy: 250, diagram: 300, sky: 330, pattern: 520 };

/** The least and the greatest of each run of points, so that no peak is lost. */
function extremes(part: readonly PlotPoint[]): readonly PlotPoint[] {
  if (part.length <= MAX_LINE_POINTS) return part;
  const length = Math.ceil((2 * part.length) / MAX_LINE_POINTS);
  const kept = Array.from({ length: Math.ceil(part.length / length) }, (_, index) => {
    const run = part.slice(index * length, (index + 1) * length);
    const ends = [run.reduce((a, b) => (b.y < a.y ? b : a)), run.reduce((a, b) => (b.y > a.y ? b : a))];
    return run.filter((point) => ends.includes(point));
  });
  return [part[0]!, ...kept.flat(), part.at(-1)!];
}

function lightened(series: Series, { view }: Plot): Series {
  if (series.mark === 'dots') return { ...series, parts: [sampled(series.parts.flat(), MAX_DOTS)] };
  return view === 'xy' && series.mark !== 'region'
    ? { ...series, parts: series.parts.map(extremes) }
    : series;
}

/** Serialised here, since a DOM other than a browser's may not escape text correctly. */
function markupOf(node: Node): Content {
  if (node.nodeType !== node.ELEMENT_NODE) return node.textContent ?? '';
  const { localName, attributes, childNodes } = node as Element;
  const pairs = [...attributes].map(({ name, value }) => markup` ${name}="${value}"`);
  // Each plot has the same <style>, whose rules are already in the report's style sheet.
  return (
    localName !== 'style' && markup`<${localName}${pairs}>${[...childNodes].map(markupOf)}</${localName}>`
  );
}

export function plotOf(
  plot: Plot,
  look: { colour: string; units: Units; document: Document },
): { svg: Content; caption: string[] } {
  const series = plot.series.map((each) => lightened(each, plot));
  const svg = renderPlot(
    { ...plot, series },
    { ...look, width: PAGE_WIDTH_PX, height: HEIGHT_PX[plot.view], isDark: false, encodeImage: pngAddress },
  );
  const omissions = plot.series.flatMap(({ mark, parts }) => {
    const count = parts.flat().length;
    return mark === 'dots' && count > MAX_DOTS
      ? `An even sample of ${formatNumber(MAX_DOTS)} of the ${formatNumber(count)} points is drawn.`
      : [];
  });
  return { svg: markupOf(svg), caption: [`${plot.title}.`, ...omissions] };
}
