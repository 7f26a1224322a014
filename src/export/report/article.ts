// One analysis in the report.
import { terrainIn } from '../../cartography/credits.ts';
import { wordVerdict } from '../../engine/verdicts.ts';
import { legendOf } from '../../cartography/legend.ts';
import type { Figure } from '../../engine/result.ts';
import type { Result } from '../../scenario/analyse.ts';
import { describeFiltering } from '../../scenario/filtered.ts';
import { paletteColour } from '../../text/colours.ts';
import { capitalised, counted, formatCell, formatNumber, type Units } from '../../text/display.ts';
import { earthPhrase } from '../../text/earth-names.ts';
import { formatChange, leadSentence, summarySentence } from '../differences.ts';
import { readingOf } from '../reading.ts';
import { describeEarth, recordOf, type ResultRecord } from '../record.ts';
import type { Extent } from './extent.ts';
import { legendMarkup } from './legend.ts';
import { mapOf, type MapLayer } from './map.ts';
import { markup, shortened, type Content, type Markup } from './markup.ts';
import { plotOf } from './plots.ts';
import { differencesMarkup, pairsMarkup, tableMarkup } from './tables.ts';
import type { AppFileReader } from './tiles.ts';

const LARGE_FIGURES = 3;
const MAX_SENTENCES = 30;
const LONGEST = { title: 120, sentence: 1000 };

export interface ReportContext {
  readonly units: Units;
  /** Makes the plots' elements. */
  readonly document: Document;
  readonly readAppFile: AppFileReader;
  readonly title?: string | undefined;
  /** One page: the map, the legend and each layer's answer. */
  readonly brief?: boolean | undefined;
  /** What the one map of a sheet or a brief shows. */
  readonly extent?: string | Extent | undefined;
  /** A sheet's paper. */
  readonly size?: string | undefined;
  readonly onWarning?: ((warning: string) => void) | undefined;
}

export interface Subject extends MapLayer {
  readonly record: ResultRecord;
  readonly title: string;
  /** Its place in the report, from 1. */
  readonly number: number;
}

export async function subjectOf(result: Result, index: number, units: Units): Promise<Subject> {
  const record = await recordOf(result, units);
  const { heading, title } = record;
  return {
    result,
    record,
    title: shortened(
      !title || title.startsWith(heading) ? title || heading : `${heading}: ${title}`,
      LONGEST.title,
    ),
    number: index + 1,
    colour: result.colour ?? paletteColour(index),
    terrain: terrainIn(result.input),
  };
}

export function figureMarkup(body: Content, name: string, caption: readonly string[]): Markup {
  return markup`<figure>${body}<figcaption><b>${name}.</b> ${caption.join(' ')}</figcaption></figure>`;
}

/** The verdict and the effect of a second Earth, as far as the result has them, each as a sentence. */
export function listLeads(result: Result, units: Units): string[] {
  const verdict = wordVerdict(result, units);
  const sentence = verdict ? capitalised(verdict.replace(/(?<!\.)$/, '.')) : '';
  return [sentence, leadSentence(result, units)].filter(Boolean);
}

function headline(figures: readonly Figure[], { comparison }: Result, units: Units): Markup {
  const valueOf = (figure: Figure): string =>
    shortened(formatCell(figure.value, figure, units), LONGEST.title);
  const large = figures.slice(0, LARGE_FIGURES).map((figure) => {
    const change = formatChange(figure, comparison?.figures, units);
    return markup`<div><dt>${figure.label}</dt><dd>${valueOf(figure)}</dd>${change && markup`<dd>${change} on ${earthPhrase(comparison!.earth)}</dd>`}</div>`;
  });
  return markup`${large.length > 0 && markup`<dl class="figures">${large}</dl>`}
    ${pairsMarkup(figures.slice(LARGE_FIGURES).map((figure) => [figure.label, valueOf(figure)]))}`;
}

function listed(sentences: readonly string[]): string[] {
  const more = sentences.length - MAX_SENTENCES;
  return [
    ...sentences.slice(0, MAX_SENTENCES).map((sentence) => shortened(sentence, LONGEST.sentence)),
    ...(more > 0 ? [`There are ${formatNumber(more)} more, which the xlsx export lists.`] : []),
  ];
}

async function pictures(subject: Subject, context: ReportContext, prefix: string): Promise<Markup[]> {
  const { result, colour, title, number } = subject;
  const all = result.plots.map((plot) => plotOf(plot, { ...context, colour }));
  if (result.features.length > 0) {
    const map = await mapOf([subject], {
      ...context,
      extent: undefined,
      id: `earth-${number}`,
      title: `Map of ${title}`,
    });
    const factor = map.drawings[0]!.compared?.factor ?? 1;
    const magnified = `The dashed line is drawn ${formatNumber(factor)} times as far from the solid one as it truly is.`;
    all.unshift({
      svg: [map.svg, legendMarkup(legendOf(result, colour, factor))],
      caption: [...(factor > 1 ? [magnified] : []), ...map.caption],
    });
  }
  return all.map(({ svg, caption }, index) => figureMarkup(svg, `Figure ${prefix}${index + 1}`, caption));
}

function recordMarkup(
  lines: readonly { label: string; values: readonly string[]; isAbsent?: boolean }[],
): Markup {
  const entries = lines
    .filter(({ values }) => values.length > 0)
    .map(({ label, values, isAbsent }) => {
      const look = isAbsent && markup` class="absent"`;
      return markup`<div><dt>${label}</dt>${listed(values).map((value) => markup`<dd${look}>${isAbsent && 'Not given: '}${value}</dd>`)}</div>`;
    });
  return markup`<dl class="record">${entries}</dl>`;
}

function assumptions({ result: { earth, comparison }, record }: Subject): Markup {
  return recordMarkup([
    { label: `Earth, “${earth}”`, values: [describeEarth(earth)] },
    ...(comparison
      ? [{ label: `Compared with “${comparison.earth}”`, values: [describeEarth(comparison.earth)] }]
      : []),
    {
      label: 'Conventions',
      values: ['Azimuths are clockwise from true north, unless they are called magnetic.'],
    },
    { label: 'Notes', values: record.notes },
  ]);
}

export async function articleOf(subject: Subject, context: ReportContext, isAlone: boolean): Promise<Markup> {
  const { result, record, title, number } = subject;
  const { earth, comparison } = result;
  const { units } = context;
  const { figures, tables } = readingOf(result);
  const bulky = result.tables
    .filter((table) => table.bulky)
    .map(({ id, rows }) => `“${id}” (${counted(rows.length, 'row')})`);
  const printed = tables.filter(({ columns }) => columns.length > 0);
  return markup`<article id="analysis-${number}">
    <h1>${!isAlone && `${number}. `}${title}</h1>
    <p class="earth">On ${earthPhrase(earth)}${comparison && `, compared with ${earthPhrase(comparison.earth)}`}${result.filter && `. ${describeFiltering(result.filter)}`}</p>
    ${listLeads(result, units).map((lead) => markup`<p class="lead">${shortened(lead, LONGEST.sentence)}</p>`)}
    ${headline(figures, result, units)}
    ${record.warnings.length > 0 && markup`<ul class="warnings">${listed(record.warnings).map((warning) => markup`<li><b>Warning.</b> ${warning}</li>`)}</ul>`}
    ${await pictures(subject, context, isAlone ? '' : `${number}.`)}
    ${comparison && markup`<h2>Differences</h2><p class="aside">${summarySentence(comparison, units)}</p>${differencesMarkup(comparison, earth, units)}`}
    ${printed.length + bulky.length > 0 && markup`<h2>Tables</h2>${printed.map((table) => tableMarkup(table, units))}`}
    ${bulky.length > 0 && markup`<p class="more">Only in the xlsx and CSV exports: ${bulky.join(', ')}.</p>`}
    <h2>Inputs</h2>${recordMarkup(record.inputs)}
    <h2>Assumptions</h2>${assumptions(subject)}
    </article>`;
}
