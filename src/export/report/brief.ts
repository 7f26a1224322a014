// The body of the report of one page: the map, its legend, and each layer's answer.
import { sum } from '../../base/lists.ts';
import { clamp } from '../../geodesy/angles.ts';
import { describeFiltering } from '../../scenario/filtered.ts';
import { counted, formatCell, type Units } from '../../text/display.ts';
import { readingOf } from '../reading.ts';
import { listLeads, type ReportContext, type Subject } from './article.ts';
import { flowLegend, flowText } from './flow.ts';
import { markup, shortened, type Content, type Markup } from './markup.ts';
import {
  describeEarths,
  describePartials,
  drawPageMap,
  listMapped,
  listSections,
  nameSubject,
} from './page-map.ts';
import { PAGE_WIDTH_PX } from './view.ts';

/** What Letter, which is shorter than A4, leaves under the masthead. */
const PAGE_HEIGHT_PX = 890;
const MAP_HEIGHT_PX = { least: 300, usual: 580, most: 640 };
const CAPTION_PX = 60;
const NAME_COLUMN_PX = 160;
const LONGEST = { sentence: 240, value: 40 };
/** From the fullest down. The first that fits is used. */
const DETAILS: readonly { figures: number; warnings: number; isTerse?: boolean }[] = [
  { figures: 3, warnings: 3 },
  { figures: 3, warnings: 1 },
  { figures: 1, warnings: 0, isTerse: true },
];

interface Answer {
  readonly heightPx: number;
  readonly content: Markup;
}

function measurePx(text: string, sizePx: number, widthPx = PAGE_WIDTH_PX - NAME_COLUMN_PX): number {
  return 1.1 * flowText(text, sizePx, widthPx, '').heightPx;
}

function writeAnswer(subject: Subject, detail: (typeof DETAILS)[number], units: Units): Answer {
  const { result, record } = subject;
  const { filter } = result;
  const name = nameSubject(subject);
  const lead = listLeads(result, units)
    .map((sentence) => shortened(sentence, LONGEST.sentence))
    .join(' ');
  const figures = readingOf(result)
    .figures.slice(0, detail.figures)
    .map(
      (figure) => [figure.label, shortened(formatCell(figure.value, figure, units), LONGEST.value)] as const,
    );
  const omittedCount = record.warnings.length - detail.warnings;
  const warnings = [
    ...record.warnings
      .slice(0, detail.warnings)
      .map((text) => `Warning. ${shortened(text, LONGEST.sentence)}`),
    ...(omittedCount > 0
      ? [`The full report has ${counted(omittedCount, detail.warnings > 0 ? 'more warning' : 'warning')}.`]
      : []),
  ].join(' ');
  const scope = filter ? shortened(describeFiltering(filter), LONGEST.sentence) : '';
  if (detail.isTerse) {
    const line = [lead, ...figures.map((pair) => `${pair.join(': ')}.`), scope, warnings]
      .filter(Boolean)
      .join(' ');
    return {
      heightPx: 4 + measurePx(`${name}. ${line}`, 10.5, PAGE_WIDTH_PX),
      content: markup`<p class="terse"><b>${name}.</b> ${line}</p>`,
    };
  }
  const bodyPx =
    measurePx(lead, 13) +
    measurePx(figures.flat().join(' — '), 13) +
    measurePx(scope, 10.5) +
    measurePx(warnings, 10.5);
  return {
    heightPx: 14 + Math.max(bodyPx, measurePx(name, 12, NAME_COLUMN_PX - 14)),
    content: markup`<section><h2>${name}</h2><div>${lead && markup`<p class="lead">${lead}</p>`}
      ${figures.length > 0 && markup`<dl>${figures.map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`}
      ${scope && markup`<p class="aside">${scope}</p>`}${warnings && markup`<p class="warned">${warnings}</p>`}</div></section>`,
  };
}

/** As much as fits: less of each layer first, and then fewer layers. */
function fitAnswers(subjects: readonly Subject[], roomPx: number, units: Units): Answer[] {
  const tries = DETAILS.map((detail) => subjects.map((subject) => writeAnswer(subject, detail, units)));
  const whole = tries.find((answers) => sum(answers.map(({ heightPx }) => heightPx)) <= roomPx);
  if (whole) return whole;
  let leftPx = roomPx - 24;
  const kept = tries.at(-1)!.filter(({ heightPx }) => (leftPx -= heightPx) >= 0);
  const rest = `The answers of ${counted(subjects.length - kept.length, 'more layer')} are in the full report.`;
  return [...kept, { heightPx: 24, content: markup`<p class="more">${rest}</p>` }];
}

async function drawFigure(
  mapped: readonly Subject[],
  context: ReportContext,
  roomPx: number,
): Promise<Markup> {
  const mostHeight = Math.round(clamp(roomPx, MAP_HEIGHT_PX.least, MAP_HEIGHT_PX.most));
  const frame = { width: PAGE_WIDTH_PX, leastHeight: Math.min(mostHeight, MAP_HEIGHT_PX.usual), mostHeight };
  const { svg, sections, caption } = await drawPageMap(mapped, context, frame);
  const legend = flowLegend(sections, PAGE_WIDTH_PX);
  return markup`<figure>${svg}<svg class="key" viewBox="0 -3 ${PAGE_WIDTH_PX} ${legend.heightPx + 3}">${legend.content}</svg>
    <figcaption>${[...caption, describeEarths(mapped)].join(' ')}</figcaption></figure>`;
}

/** `title` and `credits` are given for the room that they take. */
export async function writeBrief(
  subjects: readonly Subject[],
  context: ReportContext,
  { title, credits }: { title: string; credits: string },
): Promise<Content> {
  const mapped = listMapped(subjects);
  const partial = shortened(describePartials(subjects).join(' '), 2 * LONGEST.sentence);
  const keyPx = mapped.length > 0 ? flowLegend(listSections(mapped), PAGE_WIDTH_PX).heightPx + CAPTION_PX : 0;
  const roomPx =
    PAGE_HEIGHT_PX -
    keyPx -
    sum(
      (
        [
          [title, 22],
          [partial, 14],
          [credits, 8.5],
        ] as const
      ).map(([text, sizePx]) => measurePx(text, sizePx, PAGE_WIDTH_PX) + 8),
    );
  const answers = fitAnswers(subjects, roomPx - (mapped.length > 0 ? MAP_HEIGHT_PX.least : 0), context.units);
  const mapPx = roomPx - sum(answers.map(({ heightPx }) => heightPx));
  return markup`<h1>${title}</h1>${partial && markup`<p class="lead">${partial}</p>`}
    ${mapped.length > 0 ? await drawFigure(mapped, context, mapPx) : markup`<p class="earth">${describeEarths(subjects)}</p>`}
    ${answers.map(({ content }) => content)}`;
}
