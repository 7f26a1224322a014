// Results as one page that needs nothing else: no script, no font and no network.
import metadata from '../../../package.json' with { type: 'json' };
import {
  AIRPORTS_CREDIT,
  OFFLINE_MAP_CREDIT,
  TERRAIN_NOTICES_FILE,
  terrainCredits,
} from '../../cartography/credits.ts';
import { asideLegend, joinLegends } from '../../cartography/legend.ts';
import { sceneOf } from '../../cartography/scene.ts';
import type { Result } from '../../scenario/analyse.ts';
import { usesWorldGround } from '../../terrain/ground-model.ts';
import { listOf } from '../geojson.ts';
import { articleOf, figureMarkup, subjectOf, type ReportContext, type Subject } from './article.ts';
import { writeBrief } from './brief.ts';
import { legendMarkup } from './legend.ts';
import { mapOf } from './map.ts';
import { markup, type Content, type Markup } from './markup.ts';
import { chooseTitle } from './page-map.ts';
import { drawSheet } from './sheet.ts';
import { STYLE } from './style.ts';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

async function creditsOf(subjects: readonly Subject[], { readAppFile }: ReportContext): Promise<string> {
  const hasMap = subjects.some(({ result }) => result.features.length > 0);
  const ofTerrain = terrainCredits(
    subjects.flatMap(({ terrain }) => terrain),
    subjects.some(({ result }) => usesWorldGround(result.input)),
  );
  const notices =
    ofTerrain.length > 0
      ? [new TextDecoder().decode(await readAppFile(TERRAIN_NOTICES_FILE)).split(/\r?\n\r?\n/)[1]!]
      : [];
  return [...(hasMap ? [OFFLINE_MAP_CREDIT, AIRPORTS_CREDIT] : []), ...ofTerrain, ...notices].join(' ');
}

/** Each analysis in its own colour alone, and on its first Earth, so that one line of the legend explains it. */
async function overviewOf(subjects: readonly Subject[], context: ReportContext): Promise<Content> {
  const mapped = subjects.filter(({ result }) => result.features.length > 0);
  if (mapped.length < 2) return false;
  const layers = mapped.map((subject) => ({ ...subject, isAside: true }));
  const map = await mapOf(layers, {
    ...context,
    extent: undefined,
    id: 'earth-0',
    title: 'Map of all the analyses',
  });
  const legend = legendMarkup(
    joinLegends(
      mapped.map(({ result, number, title, colour }) =>
        asideLegend(sceneOf(result), `${number}. ${title}`, colour),
      ),
    ),
  );
  return figureMarkup([map.svg, legend], 'Overview', map.caption);
}

async function frontOf(subjects: readonly Subject[], title: string, context: ReportContext): Promise<Markup> {
  const entries = subjects.map(
    ({ number, title: own }) => markup`<li><a href="#analysis-${number}">${own}</a></li>`,
  );
  return markup`<h1>${title}</h1>${await overviewOf(subjects, context)}
    <nav aria-label="Contents"><h2>Contents</h2><ol>${entries}</ol></nav>`;
}

async function writeArticles(
  subjects: readonly Subject[],
  title: string,
  context: ReportContext,
): Promise<Content> {
  const isAlone = subjects.length === 1;
  const articles: Markup[] = [];
  for (const subject of subjects) articles.push(await articleOf(subject, context, isAlone));
  if (!isAlone) return [await frontOf(subjects, title, context), articles];
  return [title !== subjects[0]!.title && markup`<h1 class="title">${title}</h1>`, articles];
}

const MAKER = `Sightline ${metadata.version}`;

/** What every page starts from. */
async function prepare(
  results: Result | readonly Result[],
  context: ReportContext,
): Promise<{ subjects: Subject[]; credits: string; date: string }> {
  const subjects = await Promise.all(
    listOf(results).map((result, index) => subjectOf(result, index, context.units)),
  );
  const credits = `Computed and drawn by ${MAKER}. ${await creditsOf(subjects, context)}`;
  return { subjects, credits, date: new Date().toISOString().slice(0, 10) };
}

export async function reportOf(results: Result | readonly Result[], context: ReportContext): Promise<string> {
  const { subjects, credits, date } = await prepare(results, context);
  const isUntitled = !context.brief && !context.title?.trim() && subjects.length !== 1;
  const title = isUntitled ? `Report on ${subjects.length} analyses` : chooseTitle(subjects, context);
  const body = await (context.brief
    ? writeBrief(subjects, context, { title, credits })
    : writeArticles(subjects, title, context));
  return markup`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <meta name="generator" content="${MAKER}">
    <title>${title}</title><style>${STYLE}</style></head><body${context.brief && markup` class="brief"`}>
    <header class="masthead"><b>Sightline report</b><time>${date}</time></header>
    <main>${body}</main>
    <footer><b>Credits.</b> ${credits}</footer>
    </body></html>\n`.text;
}

export async function createMapSheet(
  results: Result | readonly Result[],
  context: ReportContext,
): Promise<string> {
  const { subjects, credits, date } = await prepare(results, context);
  return drawSheet(subjects, context, `${date}. ${credits}`);
}
