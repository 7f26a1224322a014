// The one map of a sheet or a brief, which has every layer in its own colours.
import { InputError } from '../../base/input-error.ts';
import type { LegendItem } from '../../cartography/legend-item.ts';
import { asideLegend, legendOf } from '../../cartography/legend.ts';
import { sceneOf } from '../../cartography/scene.ts';
import { describePartial } from '../../engine/verdicts.ts';
import { earthPhrase } from '../../text/earth-names.ts';
import type { ReportContext, Subject } from './article.ts';
import type { Drawing } from './drawing.ts';
import { findExtent } from './extent.ts';
import { mapOf, type DrawnMap } from './map.ts';
import { shortened } from './markup.ts';
import type { Frame } from './view.ts';

const MAX_IN_FULL = 6;
const LONGEST_NAME = 60;
const LONGEST_TITLE = 200;

export interface LegendSection {
  /** Absent where the items need none. */
  readonly title?: string;
  readonly items: readonly LegendItem[];
}

export interface PageMap extends DrawnMap {
  readonly sections: readonly LegendSection[];
}

export function nameSubject({ result: { name, kind }, title }: Subject): string {
  return shortened(name && name !== kind ? name : title, LONGEST_NAME);
}

/** The user's, or else the layers' names. */
export function chooseTitle(subjects: readonly Subject[], { title }: ReportContext): string {
  const names = subjects.length > 3 ? [`${subjects.length} layers`] : subjects.map(nameSubject);
  const own = subjects.length === 1 ? subjects[0]!.title : new Intl.ListFormat('en-GB').format(names);
  return shortened(title?.trim() || own, LONGEST_TITLE);
}

function createSection(subject: Subject, drawing: Drawing | undefined): LegendSection[] {
  const { result, colour } = subject;
  const { shown = sceneOf(result), compared, hasRings = false } = drawing ?? {};
  const { fills, strokes, dashes, points } = shown;
  if (fills.length + strokes.length + dashes.length + points.length === 0) return [];
  const title = nameSubject(subject);
  if (subject.isAside) {
    const aside = asideLegend(sceneOf(result), title, colour);
    return [aside.length > 1 ? { title, items: aside } : { items: aside }];
  }
  const items = legendOf(result, colour, compared?.factor, shown).map((item) =>
    hasRings && item.shape === 'dot' ? { ...item, isRing: true } : item,
  );
  if (items.length > 1) return [{ title, items }];
  // A lone swatch, such as "Place", says less than the layer's name.
  const [only = { label: '', shape: points.length > 0 ? 'dot' : 'line', colour, isRing: hasRings } as const] =
    items;
  const isPlain =
    only.shape !== 'ramp' && only.colour === colour && ['', 'Place', 'Shape'].includes(only.label);
  return isPlain ? [{ items: [{ ...only, label: title }] }] : [{ title, items }];
}

/** Lone swatches share the first line. With no map yet, it has all that the map might show. */
export function listSections(subjects: readonly Subject[], map?: DrawnMap): LegendSection[] {
  const all = subjects.flatMap((subject, index) => createSection(subject, map?.drawings[index]));
  const lone = all.filter(({ title }) => !title).flatMap(({ items }) => items);
  const titled = all
    .filter(({ title }) => title)
    .map((each) => (subjects.length > 1 ? each : { items: each.items }));
  return [...(lone.length > 0 ? [{ items: lone }] : []), ...titled];
}

/** The layers that have something to draw. If they are many, each keeps to one colour, so that they can be told apart. */
export function listMapped(subjects: readonly Subject[]): Subject[] {
  const mapped = subjects.filter(({ result }) => result.features.length > 0);
  return mapped.map((subject) => ({ ...subject, isAside: mapped.length > MAX_IN_FULL }));
}

export function describeEarths(subjects: readonly Subject[]): string {
  const earths = new Set(subjects.map(({ result }) => earthPhrase(result.earth)));
  return `Computed on ${[...earths].join(' and ')}.`;
}

export function describePartials(subjects: readonly Subject[]): string[] {
  return subjects.flatMap((subject) => {
    const { shareDone } = subject.result;
    return shareDone === undefined ? [] : `${nameSubject(subject)}. ${describePartial(shareDone)}`;
  });
}

export async function drawPageMap(
  mapped: readonly Subject[],
  context: ReportContext,
  frame: Frame,
): Promise<PageMap> {
  if (mapped.length === 0) throw new InputError('These results have nothing to put on a map.');
  const asked = context.extent;
  const results = mapped.map(({ result }) => result);
  const extent = typeof asked === 'string' ? await findExtent(asked, results) : asked;
  const title = `Map: ${chooseTitle(mapped, context)}`;
  const map = await mapOf(mapped, { ...context, id: 'earth', title, frame, extent });
  const sections = listSections(mapped, map);
  const empty = sections.length === 0 ? ['Nothing of the results lies in the extent.'] : [];
  for (const warning of [...(extent?.warnings ?? []), ...empty]) context.onWarning?.(warning);
  return { ...map, sections, caption: [...map.caption, ...empty] };
}
