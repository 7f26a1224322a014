import { encode } from 'fast-png';
import type { Map as MapLibre } from 'maplibre-gl';
import type { Swatch as LegendItem } from '../../cartography/legend-item.ts';
import { legendOf } from '../../cartography/legend.ts';
import { provenanceOf } from '../../export/provenance.ts';
import { asciiJson } from '../../files/json.ts';
import { download } from '../state/download.ts';
import { shownColour } from '../state/theme.ts';
import { titleOf, workspace } from '../state/workspace.svelte.ts';
import { currentCredits } from './credits.ts';
import { isBackdrop, shownResults } from './drawing.ts';

const ROW_PX = 20;
const MARGIN_PX = 12;

function drawSwatch(
  context: CanvasRenderingContext2D,
  { shape, colour, opacity = 1 }: LegendItem,
  ink: string,
  x: number,
  y: number,
): void {
  context.save();
  context.strokeStyle = context.fillStyle = colour ?? ink;
  context.lineWidth = shape === 'area' ? 1 : 2.5;
  context.setLineDash(shape === 'dashes' ? [5, 3] : []);
  context.beginPath();
  if (shape === 'dot') context.arc(x + 9, y, 4, 0, 2 * Math.PI);
  else context.rect(x, y - (shape === 'area' ? 5 : 0), 18, shape === 'area' ? 10 : 0);
  if (shape !== 'dot') context.stroke();
  context.globalAlpha = opacity;
  context.fill();
  context.restore();
}

/** The map as it is shown, above its legend, its Earth and its credits. The inputs are in the file's text chunk. */
export async function exportPicture(map: MapLibre): Promise<void> {
  const source = map.getCanvas();
  const ratio = source.width / source.clientWidth;
  const page = getComputedStyle(document.documentElement);
  const [paper, ink, soft, space] = ['--paper', '--ink', '--soft', '--space'].map((name) =>
    page.getPropertyValue(name),
  ) as [string, string, string, string];
  const shown = shownResults()
    .filter(({ result }) => result.features.length > 0)
    .map(({ entry, result }) => ({
      result: { ...result, name: titleOf(entry) },
      items: isBackdrop(entry)
        ? []
        : legendOf(result, shownColour(entry.colour)).flatMap((item) =>
            item.shape === 'ramp'
              ? item.ticks.map(({ at, text }): LegendItem => ({
                  label: `${item.label} ${text}`,
                  shape: 'area',
                  colour:
                    item.colours[Math.min(item.colours.length - 1, Math.floor(at * item.colours.length))],
                  opacity: item.opacity,
                }))
              : [item],
          ),
    }));

  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d')!;
  const font = (weight: number): string => `${weight} 12px ${page.fontFamily}`;
  const words: { text: string; weight: number; colour: string; item?: LegendItem; x: number; row: number }[] =
    [];
  let row = -1;
  function flow(
    line: { text: string; weight: number; colour: string; item?: LegendItem }[],
    gapPx: number,
  ): void {
    let x = Infinity;
    for (const word of line) {
      context.font = font(word.weight);
      const widthPx = context.measureText(word.text).width + (word.item ? 24 : 0);
      if (x + widthPx > source.clientWidth - MARGIN_PX) [x, row] = [MARGIN_PX, row + 1];
      words.push({ ...word, x, row });
      x += widthPx + gapPx;
    }
  }
  for (const { result, items } of shown)
    flow(
      [
        { text: result.name, weight: 600, colour: ink },
        ...items.map((item) => ({ text: item.label, weight: 400, colour: ink, item })),
      ],
      16,
    );
  const credits = `Sightline. Earth: ${workspace.work.earth}. ${currentCredits()}`;
  flow(
    credits.split(' ').map((text) => ({ text, weight: 400, colour: soft })),
    3.5,
  );

  canvas.width = source.width;
  canvas.height = source.height + Math.round(((row + 1) * ROW_PX + MARGIN_PX) * ratio);
  context.fillStyle = paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.fillStyle = space;
  context.fillRect(0, 0, source.width, source.height);
  // WebGL discards its picture after each frame, so it is copied as one is drawn.
  await new Promise<void>((resolve) => {
    map.once('render', () => resolve(context.drawImage(source, 0, 0)));
    map.triggerRepaint();
  });
  context.scale(ratio, ratio);
  context.textBaseline = 'middle';
  for (const word of words) {
    const y = source.clientHeight + MARGIN_PX / 2 + (word.row + 0.5) * ROW_PX;
    if (word.item) drawSwatch(context, word.item, ink, word.x, y);
    context.font = font(word.weight);
    context.fillStyle = word.colour;
    context.fillText(word.text, word.x + (word.item ? 24 : 0), y);
  }

  const { data, width, height } = context.getImageData(0, 0, canvas.width, canvas.height);
  // A PNG's text cannot hold all of Unicode.
  const record = asciiJson({ analyses: shown.map(({ result }) => provenanceOf(result)) });
  const bytes = encode({
    data,
    width,
    height,
    channels: 4,
    text: { Software: 'Sightline', Description: record, Copyright: currentCredits() },
  });
  download('sightline-map', 'png', new Blob([new Uint8Array(bytes)], { type: 'image/png' }));
}
