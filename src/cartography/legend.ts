import type { ValueScale } from '../engine/result.ts';
import type { Result } from '../scenario/analyse.ts';
import { ALERT, RAMP } from '../text/colours.ts';
import { formatCell } from '../text/display.ts';
import { gapLegend } from './gap-legend.ts';
import type { LegendItem, Swatch } from './legend-item.ts';
import { hexOpacity } from './map-colours.ts';
import { sceneOf, type Drawn, type Scene } from './scene.ts';
import { sightTracks } from './sights.ts';
import type { RoleStyle } from './styles/role-style.ts';

const MAX_SWATCHES = 12;
/** As many letters as fit under a colour bar. */
const MAX_TICK_LETTERS = 30;

/** Keeps every nth tick, so that their texts fit under the bar. */
function thinned(ticks: readonly { at: number; text: string }[]): { at: number; text: string }[] {
  const letters = Math.max(...ticks.map(({ text }) => text.length)) + 1;
  const least = Math.ceil((ticks.length * letters) / MAX_TICK_LETTERS);
  // Both ends are written where a stride allows it, and the zero of a diverging scale always is.
  const stride = [least, least + 1].find((each) => (ticks.length - 1) % each === 0) ?? least;
  const zero = Math.max(
    0,
    ticks.findIndex(({ text }) => text === '0'),
  );
  return ticks.filter((_, index) => (index - zero) % stride === 0);
}

function scaleItems({ label, measure, end, alert }: ValueScale): LegendItem[] {
  const ticks = RAMP.map((_, index) => {
    const value = formatCell((index * end) / (RAMP.length - 1), { measure, decimals: 0 }, 'km');
    return { at: (index + 0.5) / RAMP.length, text: index > 0 ? `±${value}` : value };
  });
  const bar: LegendItem = { label, shape: 'ramp', colours: RAMP, ticks };
  return alert ? [{ label: alert.label, shape: 'dot', colour: ALERT }, bar] : [bar];
}

function distinctInOrder(styles: readonly RoleStyle[], orderOf: (style: RoleStyle) => number): RoleStyle[] {
  return [...new Map(styles.map((style) => [orderOf(style), style]))]
    .sort(([a], [b]) => a - b)
    .map(([, style]) => style);
}

/** The colour bar of features that are steps of a scale. */
function rampItems({ fills }: Scene): LegendItem[] {
  const styles = fills.map(({ style }) => style).filter(({ ramp }) => ramp);
  const steps = distinctInOrder(styles, ({ order = 0 }) => order);
  if (steps.length === 0) return [];
  const { from, to } = steps[0]!.ramp!;
  const ticks =
    to === undefined
      ? steps.map(({ ramp }, index) => ({ at: (index + 0.5) / steps.length, text: ramp!.from }))
      : [from, ...steps.map(({ ramp }) => ramp!.to!)].map((text, index) => ({
          at: index / steps.length,
          text,
        }));
  return [
    {
      label: steps[0]!.ramp!.title,
      shape: 'ramp',
      // Each step has an opacity of its own.
      colours: steps.map(({ colour, fill = 1 }) => colour! + hexOpacity(fill)),
      ticks: thinned(ticks),
    },
  ];
}

function levelItems({ fills, strokes }: Scene, colour: string): LegendItem[] {
  const styles = [...fills, ...strokes].map(({ style }) => style).filter(({ level }) => level);
  const steps = distinctInOrder(styles, ({ level }) => level!.value);
  const [first] = steps;
  if (!first || (steps.length === 1 && first.legend)) return [];
  const ticks = steps.map(({ level }, index) => ({ at: (index + 0.5) / steps.length, text: level!.label }));
  return [
    {
      label: first.level!.title,
      shape: 'ramp',
      colours: steps.map((style) => style.colour ?? colour),
      opacity: first.width ? 1 : first.fill,
      ticks: thinned(ticks),
    },
  ];
}

function swatches({ fills, strokes, dashes, points }: Scene, colour: string): Swatch[] {
  const items = new Map<string, Swatch>();
  const roles = new Set(strokes.map(({ feature }) => feature.properties.role));
  for (const [shape, drawn] of [
    ['area', fills],
    ['line', strokes],
    ['dashes', dashes],
    ['dot', points],
  ] as const) {
    for (const { style } of drawn) {
      const label = roles.has(style.unlistedBeside ?? '') ? undefined : style.legend;
      // The colour bar says what a level's colour means, so its swatch shows only the form.
      const own = style.level && style.colour ? undefined : (style.colour ?? colour);
      if (label && !style.ramp && !items.has(label))
        items.set(label, { label, shape, colour: own, opacity: style.fill });
    }
  }
  return [...items.values()].slice(0, MAX_SWATCHES);
}

/** For a layer that is not the subject of the map: one line in its colour, or the key to the colours of its style. */
export function asideLegend(scene: Scene, label: string, colour: string): LegendItem[] {
  const { strokes, dashes, points, key } = scene;
  const [heading, ...rest] = key;
  const isColoured = [strokes, dashes, points].some((all) => all.some(({ style }) => style.chosen?.colour));
  if (isColoured)
    return [{ ...heading!, label: `${label}: ${heading!.label}` }, ...rest, ...rampItems(scene)];
  const verdicts = <Shape>(all: Drawn<Shape>[]): Drawn<Shape>[] =>
    all.filter(({ style }) => style.yieldsColour);
  const judged = swatches(
    { key, fills: verdicts(scene.fills), strokes: verdicts(strokes), dashes: [], points: verdicts(points) },
    colour,
  );
  if (judged.length > 0) return [{ label, shape: 'heading', colour: undefined }, ...judged, ...key];
  return [
    { label, shape: strokes.length + dashes.length > 0 ? 'line' : 'dot', colour },
    ...key,
    ...rampItems(scene),
  ];
}

/** Single lines come first, since after a heading they would seem to be under it. */
export function joinLegends(legends: readonly LegendItem[][]): LegendItem[] {
  return legends.toSorted((a, b) => Number(a.length > 1) - Number(b.length > 1)).flat();
}

/** `gapFactor` is how many times a comparison's gap is magnified. `scene` may be only what is in view. */
export function legendOf(
  result: Result,
  colour: string,
  gapFactor = 1,
  scene = sceneOf(result),
): LegendItem[] {
  return [
    ...swatches(scene, colour),
    ...(sightTracks(result.spaceLines).length > 0
      ? [{ label: 'Line of sight', shape: 'hairline', colour } as const]
      : []),
    ...scene.key,
    ...rampItems(scene),
    ...levelItems(scene, colour),
    ...result.swarms.flatMap(({ scale }) => scaleItems(scale)),
    ...(result.comparison ? gapLegend(result.comparison, gapFactor) : []),
  ];
}
