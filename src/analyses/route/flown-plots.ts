// One flown track against distance: its altitude, and how far it is off the direct line.
import { grouped } from '../../base/lists.ts';
import { quantity, type Plot, type PlotPoint, type Series } from '../../engine/result.ts';
import { spread } from '../../geodesy/numeric.ts';
import { hasAltitudes } from '../../places/flown.ts';
import type { PathPlace } from '../../places/place.ts';
import { formatTime } from '../../text/times.ts';
import { ALONG } from './flight.ts';
import type { Gauge } from './gauge.ts';
import type { Track } from './track.ts';

/** A plot keeps the highest and lowest points of each of this many lengths of the track. */
const BINS = 300;

export const ALTITUDE = quantity('altitudeM', 'Altitude', 'altitude');
export const OFFSET = quantity('offsetM', 'Right of direct', 'distance');

/** A point of a track. */
export interface Station {
  readonly alongM: number;
  /** Undefined on a round trip. */
  readonly offsetM: number | undefined;
  /** Absent between fixes. */
  readonly fix?: PathPlace;
}

interface Plotted {
  readonly path: readonly PathPlace[];
  readonly track: Track;
  readonly timesMs: Gauge | undefined;
  readonly stations: readonly Station[];
}

function thin(points: readonly PlotPoint[], lengthM: number): PlotPoint[] {
  return grouped(points, ({ x }) => Math.floor((BINS * x) / lengthM)).flatMap((bin) => {
    const lowest = bin.reduce((a, b) => (b.y < a.y ? b : a));
    const highest = bin.reduce((a, b) => (b.y > a.y ? b : a));
    return bin.filter((point) => [lowest, highest, points[0], points.at(-1)].includes(point));
  });
}

async function traceGround({ lengthM, pointAt }: Track): Promise<Series> {
  const { surface } = await (await import('../../terrain/world.ts')).loadWorld();
  const points = spread(0, lengthM, 2 * BINS).map((x) => {
    const { lat, lon } = pointAt(x);
    return { x, y: surface.at(lat, lon) };
  });
  return { name: 'The world’s ground', mark: 'area', tone: 'ground', parts: [points] };
}

export async function plotFlown(
  { path, track, timesMs, stations }: Plotted,
  isOverWorld: boolean,
): Promise<Plot[]> {
  const { lengthM } = track;
  if (lengthM === 0) return [];
  function trace(read: (station: Station) => number | undefined): Series {
    const points = stations.flatMap((station) => {
      const y = read(station);
      return y === undefined ? [] : { x: station.alongM, y };
    });
    const located = thin(points, lengthM).map((point) => ({
      ...point,
      at: track.pointAt(point.x),
      ...(timesMs && { name: `${formatTime(timesMs.at(point.x)).slice(11, 19)} UTC` }),
    }));
    return { name: 'Flown', mark: 'line', tone: 'main', parts: [located] };
  }
  const x = { label: ALONG.label, measure: ALONG.measure, domain: [0, lengthM] } as const;
  const plots: Plot[] = [];
  if (hasAltitudes(path))
    plots.push({
      id: 'altitude',
      title: 'Altitude',
      view: 'xy',
      x,
      y: { label: ALTITUDE.label, measure: ALTITUDE.measure },
      series: [...(isOverWorld ? [await traceGround(track)] : []), trace(({ fix }) => fix?.heightM)],
    });
  if (stations[0]!.offsetM !== undefined)
    plots.push({
      id: 'offset',
      title: 'Off the direct line',
      view: 'xy',
      x,
      y: { label: OFFSET.label, measure: OFFSET.measure },
      series: [
        trace(({ offsetM }) => offsetM),
        { name: 'Direct', mark: 'dashes', tone: 'muted', parts: [x.domain.map((end) => ({ x: end, y: 0 }))] },
      ],
    });
  return plots;
}
