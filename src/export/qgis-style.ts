// A table's looks as a QGIS style (QML): a class for each line of the legend, and labels.
import { greatest, grouped } from '../base/lists.ts';
import { RING_PX } from '../cartography/dots.ts';
import { LIGHT } from '../cartography/map-colours.ts';
import { rgbOf } from '../text/colours.ts';
import type { Look } from './looks.ts';
import { escapeAttribute } from './xml-text.ts';

export type Form = 'marker' | 'line' | 'fill';

/** Gives the name of a column that has these cells, and adds one if the table has none. */
export type ColumnFinder = (purpose: string, cells: readonly (string | number)[]) => string;

const MM_PER_PX = 25.4 / 96;
/** More points than this are named only close in, as on our own map. */
const FEW_LABELS = 40;
const CROWD_LABEL_SCALE = 3_000_000;
/** QGIS's codes. */
const PLACEMENT = { aroundPoint: 0, alongLine: 2, horizontal: 4, alongEdge: 7 };
const FROM_FIELD = 2;

type Attributes = Readonly<Record<string, string | number | boolean>>;

function element(name: string, attributes: Attributes, ...children: string[]): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escapeAttribute(String(value))}"`,
  );
  return `<${name}${pairs.join('')}>${children.join('')}</${name}>`;
}

interface Options {
  readonly [name: string]: string | number | boolean | Options;
}

function writeOptions(options: Options, name?: string): string {
  const children = Object.entries(options).map(([key, value]) =>
    typeof value === 'object'
      ? writeOptions(value, key)
      : element('Option', { name: key, type: typeof value === 'boolean' ? 'bool' : 'QString', value }),
  );
  return element('Option', { type: 'Map', ...(name && { name }) }, ...children);
}

const toMm = (px: number): number => Number((px * MM_PER_PX).toFixed(3));
const toRgba = (colour: string, opacity = 1): string => [...rgbOf(colour), Math.round(255 * opacity)].join();

/** A marker's size is its diameter. */
function measureMm(form: Form, { sizePx, isRing }: Look): number {
  return toMm(form === 'marker' ? 2 * sizePx - (isRing ? RING_PX / 2 : 0) : sizePx);
}

function describeSymbol(
  form: Form,
  look: Look,
): { type: string; options: Options; size: string; colour: string } {
  const [ink, sizeMm] = [toRgba(look.colour, look.opacity), measureMm(form, look)];
  const dashes = look.isDashed ? 'dash' : 'solid';
  if (form === 'line')
    return {
      type: 'SimpleLine',
      options: {
        line_color: ink,
        line_width: sizeMm,
        line_style: dashes,
        capstyle: look.isDashed ? 'flat' : 'round',
        joinstyle: 'round',
      },
      size: 'outlineWidth',
      colour: 'outlineColor',
    };
  if (form === 'fill')
    return {
      type: 'SimpleFill',
      options: {
        color: toRgba(look.colour, look.fillOpacity),
        outline_color: ink,
        outline_width: sizeMm,
        outline_style: sizeMm > 0 ? dashes : 'no',
        joinstyle: 'round',
      },
      size: 'outlineWidth',
      colour: 'outlineColor',
    };
  const options = look.isRing
    ? { color: toRgba(look.colour, 0), outline_color: ink, outline_width: toMm(RING_PX - 0.5) }
    : {
        color: ink,
        outline_color: toRgba('#ffffff', look.opacity),
        outline_width: toMm(Math.min(1, look.sizePx / 4)),
      };
  return {
    type: 'SimpleMarker',
    options: { name: 'circle', size: sizeMm, ...options },
    size: 'size',
    colour: look.isRing ? 'outlineColor' : 'fillColor',
  };
}

function writeRenderer(form: Form, looks: readonly Look[], findColumn: ColumnFinder): string {
  // Rings and dots of one class are two symbols.
  const isMixed = new Set(looks.map(({ isRing }) => isRing)).size > 1;
  const classify = ({ legend, isRing }: Look): string => (isMixed && isRing ? `${legend} (ring)` : legend);
  const classes = grouped(looks, classify).sort(([a], [b]) => a!.rank - b!.rank);
  const varies = (key: 'sizePx' | 'colour'): boolean =>
    classes.some((members) => members.some((look) => look[key] !== members[0]![key]));
  const fields = {
    size:
      varies('sizePx') &&
      findColumn(
        'size_mm',
        looks.map((look) => measureMm(form, look)),
      ),
    colour:
      varies('colour') &&
      findColumn(
        'colour',
        looks.map(({ colour }) => colour),
      ),
  };
  const symbols = classes.map(([look], index) => {
    const symbol = describeSymbol(form, look!);
    const properties = Object.fromEntries(
      (['size', 'colour'] as const).flatMap((key) =>
        fields[key] ? [[symbol[key], { active: true, field: fields[key], type: FROM_FIELD }]] : [],
      ),
    );
    const defined = element('data_defined_properties', {}, writeOptions({ properties, type: 'collection' }));
    const layer = element(
      'layer',
      { class: symbol.type, enabled: 1, pass: look!.layer },
      writeOptions(symbol.options),
      defined,
    );
    return element('symbol', { name: index, type: form, alpha: 1, clip_to_extent: 1 }, layer);
  });
  if (classes.length === 1 && !looks[0]!.isHidden)
    return element('renderer-v2', { type: 'singleSymbol' }, element('symbols', {}, ...symbols));
  const categories = classes.map(([look], symbol) =>
    element('category', { value: classify(look!), label: classify(look!), symbol, render: !look!.isHidden }),
  );
  return element(
    'renderer-v2',
    {
      type: 'categorizedSymbol',
      attr: findColumn('class', looks.map(classify)),
      symbollevels: Number(looks.some(({ layer }) => layer > 0)),
    },
    element('categories', {}, ...categories),
    element('symbols', {}, ...symbols),
  );
}

function writeLabels(form: Form, looks: readonly Look[], findColumn: ColumnFinder): string {
  const labelled = looks.filter(({ label }) => label);
  if (labelled.length === 0) return '';
  const { isLabelOnEdge } = labelled[0]!;
  const placement = {
    marker: PLACEMENT.aroundPoint,
    line: PLACEMENT.alongLine,
    fill: isLabelOnEdge ? PLACEMENT.alongEdge : PLACEMENT.horizontal,
  }[form];
  const fieldName = findColumn(
    'label',
    looks.map(({ label }) => label),
  );
  // A label from the layer's style was asked for, and is always written.
  const isCloseInOnly = isLabelOnEdge && labelled.length > FEW_LABELS;
  const settings = element(
    'settings',
    {},
    element(
      'text-style',
      {
        fieldName,
        isExpression: 0,
        fontFamily: 'Arial',
        fontSize: 8,
        fontSizeUnit: 'Point',
        textColor: toRgba(LIGHT.ink),
        textOpacity: 1,
      },
      element('text-buffer', {
        bufferDraw: 1,
        bufferSize: 0.6,
        bufferSizeUnits: 'MM',
        bufferColor: toRgba(LIGHT.halo),
        bufferOpacity: 0.85,
      }),
    ),
    element('placement', {
      placement,
      placementFlags: 2,
      dist: form === 'marker' ? toMm(greatest(labelled.map(({ sizePx }) => sizePx)) + RING_PX) : 0.5,
      distUnits: 'MM',
      priority: 5,
    }),
    element('rendering', {
      drawLabels: 1,
      scaleVisibility: Number(isCloseInOnly),
      scaleMin: 0,
      scaleMax: CROWD_LABEL_SCALE,
    }),
  );
  return element('labeling', { type: 'simple' }, settings);
}

export function writeQgisStyle(form: Form, looks: readonly Look[], findColumn: ColumnFinder): string {
  const [renderer, labels] = [writeRenderer(form, looks, findColumn), writeLabels(form, looks, findColumn)];
  return element(
    'qgis',
    { version: '3.22.0', styleCategories: 'Symbology|Labeling', labelsEnabled: Number(labels !== '') },
    renderer,
    labels,
  );
}
