import { encode } from 'fast-png';
import type { Map as MapLibre } from 'maplibre-gl';
import { describePartial } from '../../engine/verdicts.ts';
import { leadSentence } from '../../export/differences.ts';
import { provenanceOf } from '../../export/provenance.ts';
import { flowLegend, flowText, stack } from '../../export/report/flow.ts';
import { markup } from '../../export/report/markup.ts';
import { asciiJson } from '../../files/json.ts';
import { loadSvg } from '../files/raster.ts';
import { requireCurrent } from '../state/answers.ts';
import { download } from '../state/download.ts';
import { titleOf } from '../state/entry.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { currentCredits } from './credits.ts';
import { currentLegend } from './legend-sections.ts';
import { shownResults } from './shown.svelte.ts';

const SCALE_MARGIN_PX = 14;
const CAPTION_MARGIN_PX = 12;

/** It is laid out as a map sheet's is, in the page's own font and colours. */
function drawCaption(page: CSSStyleDeclaration, widthPx: number): Promise<HTMLImageElement> {
  const { earth, units } = workspace.work;
  const answering = shownResults().find(
    ({ isAnswering, result }) => isAnswering && result.features.length > 0,
  );
  const { own, others } = currentLegend();
  const partial = shownResults().flatMap(({ entry, result: { shareDone } }) =>
    shareDone === undefined ? [] : `${titleOf(entry)}. ${describePartial(shareDone)}`,
  );
  const [ink, soft] = ['--ink', '--soft'].map((name) => page.getPropertyValue(name));
  const items = [...own, ...others].map((item) =>
    item.shape === 'ramp' ? item : { ...item, colour: item.colour ?? ink },
  );
  const roomPx = widthPx - 2 * CAPTION_MARGIN_PX;
  const { heightPx, content } = stack([
    flowText(answering ? titleOf(answering.entry) : '', 14, roomPx, 'strong'),
    flowText(answering ? leadSentence(answering.result, units) : '', 13, roomPx, ''),
    flowText(partial.join(' '), 13, roomPx, ''),
    6,
    flowLegend([{ items }], roomPx),
    flowText(`Sightline. Earth: ${earth}. ${currentCredits()}`, 11, roomPx, 'soft'),
  ]);
  const svg = markup`<svg xmlns="http://www.w3.org/2000/svg" width="${widthPx}" height="${Math.ceil(heightPx) + 2 * CAPTION_MARGIN_PX}" font-family="${page.fontFamily}" fill="${ink}">
    <style>.strong { font-weight: 600 } .soft { fill: ${soft} }</style>
    <g transform="translate(${CAPTION_MARGIN_PX} ${CAPTION_MARGIN_PX})">${content}</g></svg>`;
  return loadSvg(svg.text);
}

/** The page's own scale bar is not on the map's canvas. */
function drawScaleBar(context: CanvasRenderingContext2D, map: MapLibre, page: CSSStyleDeclaration): void {
  const bar = map.getContainer().querySelector<HTMLElement>('.maplibregl-ctrl-scale');
  if (!bar?.offsetWidth) return;
  const { clientWidth, clientHeight } = map.getCanvas();
  const [left, bottom] = [clientWidth - SCALE_MARGIN_PX - bar.offsetWidth, clientHeight - SCALE_MARGIN_PX];
  context.fillStyle = page.getPropertyValue('--ink');
  context.font = `11px ${page.fontFamily}`;
  context.fillText(bar.textContent, left + 5, bottom - 5);
  context.fillRect(left, bottom, bar.offsetWidth, 1);
  for (const x of [left, left + bar.offsetWidth - 1]) context.fillRect(x, bottom - 6, 1, 6);
}

/** The map as it is shown, above its legend, its Earth and its credits. The inputs are in the file's text chunk. */
export async function exportPicture(map: MapLibre): Promise<void> {
  for (const { entry } of shownResults()) requireCurrent(entry);
  const source = map.getCanvas();
  const ratio = source.width / source.clientWidth;
  const page = getComputedStyle(document.documentElement);
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d')!;
  const caption = await drawCaption(page, source.clientWidth);

  canvas.width = source.width;
  canvas.height = source.height + Math.round(caption.height * ratio);
  context.fillStyle = page.getPropertyValue('--paper');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.fillStyle = page.getPropertyValue('--space');
  context.fillRect(0, 0, source.width, source.height);
  // WebGL discards its picture after each frame, so it is copied as one is drawn.
  await new Promise<void>((resolve) => {
    map.once('render', () => resolve(context.drawImage(source, 0, 0)));
    map.triggerRepaint();
  });
  context.scale(ratio, ratio);
  drawScaleBar(context, map, page);
  context.drawImage(caption, 0, source.clientHeight);

  const analyses = shownResults()
    .filter(({ result }) => result.features.length > 0)
    .map(({ entry, result }) => provenanceOf({ ...result, name: titleOf(entry) }));
  const { data, width, height } = context.getImageData(0, 0, canvas.width, canvas.height);
  // A PNG's text cannot hold all of Unicode.
  const record = asciiJson({ analyses });
  const bytes = encode({
    data,
    width,
    height,
    channels: 4,
    text: { Software: 'Sightline', Description: record, Copyright: currentCredits() },
  });
  download('sightline-map', 'png', new Blob([new Uint8Array(bytes)], { type: 'image/png' }));
}
