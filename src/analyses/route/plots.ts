// One path against distance and time: its stretches as strips, and the profile of the best site.
import type { Feature, Part, Plot, PlotAxis, PlotPoint, Row, Series } from '../../engine/result.ts';
import { spread } from '../../geodesy/numeric.ts';
import { capitalised } from '../../text/display.ts';
import type { Condition, Ranking, Site, Survey } from './condition.ts';
import { ALONG, listTimeColumns, ELAPSED, readClock, TIME, type Flight } from './flight.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import { COVERED_TONE, GAP_TONES, WORDS, type By } from './roles.ts';
import type { Span } from './score.ts';
import { indexAt } from './track.ts';

/** Across a whole path. They are only for showing: every edge and extreme is solved for. */
const SAMPLES = 120;
const PROFILE_ROWS = 200;

function samplesM({ track }: Flight, { fromM, toM }: Span): number[] {
  return spread(fromM, toM, Math.ceil((SAMPLES * (toM - fromM)) / track.lengthM) || 1);
}

function alongAxis({ track, speedMps }: Flight): PlotAxis {
  const also = speedMps
    ? { label: ELAPSED.label, measure: ELAPSED.measure, factor: 1 / speedMps }
    : undefined;
  return { label: ALONG.label, measure: 'distance', domain: [0, track.lengthM], also };
}

/** `stretches` are the features, whose keys link the strips to the map and the table. */
function stripsPlot(flight: Flight, kinds: readonly By[], stretches: readonly Feature[]): Plot {
  const stripsWhere = (isWanted: (row: Row) => boolean): PlotPoint[][] =>
    stretches
      .filter(({ properties }) => isWanted(properties))
      .map(({ identity: { key, span }, properties: { by, covered } }) => {
        const name = capitalised(WORDS[by as By][covered ? 'covered' : 'gap']);
        const y = kinds.indexOf(by as By);
        return samplesM(flight, { fromM: span!.from, toM: span!.to }).map((x) => ({
          x,
          y,
          name,
          key,
          at: flight.track.pointAt(x),
        }));
      });
  const gaps = kinds.map((by): Series => ({
    name: capitalised(WORDS[by].gap),
    mark: 'strips',
    tone: GAP_TONES[by],
    parts: stripsWhere((row) => row.by === by && !row.covered),
  }));
  return {
    id: 'stretches',
    title: 'Stretches',
    view: 'xy',
    x: alongAxis(flight),
    y: { label: 'By', measure: 'count', lanes: kinds.map((by) => WORDS[by].title) },
    series: [
      {
        name: 'Covered',
        mark: 'thin-strips',
        tone: COVERED_TONE,
        parts: stripsWhere((row) => row.covered === true),
      },
      ...gaps,
    ],
  };
}

function profilePlot(flight: Flight, by: By, { profile }: Ranking, { best = [], worst }: Survey): Plot {
  const { id, title, column, siteColumn, limit, valueAt } = profile;
  const { lengthM, legs, pointAt } = flight.track;
  const pointOf = (site: Site, x: number): PlotPoint => ({
    x,
    y: valueAt(site, flight.track, x),
    at: pointAt(x),
  });
  // The line has a corner at each waypoint.
  const cornersM = [worst!.alongM, ...(legs.length <= SAMPLES ? legs.map(({ toM }) => toM) : [])];
  const parts = best.map((stretch) =>
    [...samplesM(flight, stretch), ...cornersM.filter((x) => x > stretch.fromM && x < stretch.toM)]
      .sort((a, b) => a - b)
      .map((x) => ({ ...pointOf(stretch.state, x), name: stretch.state.name })),
  );
  return {
    id,
    title,
    view: 'xy',
    x: alongAxis(flight),
    y: { label: column.label, measure: column.measure, rounding: column.rounding },
    series: [
      { name: siteColumn.label, mark: 'line', tone: 'main', parts },
      {
        name: limit.name,
        mark: 'dashes',
        tone: GAP_TONES[by],
        parts: [[0, lengthM].map((x) => ({ x, y: limit.value }))],
      },
      { name: 'Sites', mark: 'labels', tone: 'main', parts: [parts.map((part) => part[part.length >> 1]!)] },
    ],
  };
}

/** The same at even steps, for export. */
function profileTable(flight: Flight, conditions: readonly Condition[]): Part {
  const { track, surveys } = flight;
  const profiles = conditions.flatMap(({ ranking }, index) =>
    ranking ? { ...ranking.profile, best: surveys[index]!.best! } : [],
  );
  const rows = spread(0, track.lengthM, PROFILE_ROWS).map((alongM) => {
    const { lat, lon } = track.pointAt(alongM);
    const row: Row = { alongM, ...readClock(flight, alongM), lat, lon };
    for (const { best, siteColumn, column, valueAt } of profiles) {
      const site = best[indexAt(best, alongM)]!.state;
      row[siteColumn.key] = site.name;
      row[column.key] = valueAt(site, track, alongM);
    }
    return row;
  });
  const columns = [
    ALONG,
    ...listTimeColumns([flight], [ELAPSED], [TIME]),
    LAT,
    LON,
    ...profiles.flatMap(({ siteColumn, column }) => [siteColumn, column]),
  ];
  return {
    tables:
      profiles.length > 0
        ? [{ id: 'profile', title: 'Along the way', columns, rows, keyedBy: 'alongM', bulky: true }]
        : [],
  };
}

/** The path must have some length. */
export function profilesOf(
  flight: Flight,
  conditions: readonly Condition[],
  stretches: readonly Feature[],
): Part {
  return {
    ...profileTable(flight, conditions),
    plots: [
      stripsPlot(
        flight,
        conditions.map(({ by }) => by),
        stretches,
      ),
      ...conditions.flatMap(({ by, ranking }, index) =>
        ranking ? profilePlot(flight, by, ranking, flight.surveys[index]!) : [],
      ),
    ],
  };
}
