import type { MapLibreOverlay } from '@deck.gl/maplibre';
import type { Map as MapLibre } from 'maplibre-gl';
import type { Drawn } from '../../../layers/scene.ts';
import type { Reading } from '../../engine/analysis.ts';
import type { Target } from '../../engine/editing.ts';
import type { Feature, Figure } from '../../engine/result.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { outcomes } from '../state/results.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { entryIdOf } from './drawing.ts';
import { positionAt } from './handles.ts';

const REACH_PX = 7;
const MOST_FIGURES = 5;

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Pointed extends Target {
  readonly position: LatLon;
  readonly entryId?: string | undefined;
}

/** Undefined in the space round the globe. A click on a named point or an airport takes its exact position. */
export function pointedAt(map: MapLibre, overlay: MapLibreOverlay, { x, y }: Pixel): Pointed | undefined {
  const lngLat = map.unproject([x, y]);
  const back = map.project(lngLat);
  if (Math.hypot(back.x - x, back.y - y) > 3) return undefined;
  const position = positionAt(map, lngLat);
  const picked = overlay.pickObject({ x, y, radius: REACH_PX });
  const feature = (picked?.object as Drawn<unknown> | undefined)?.feature;
  const entryId = picked?.layer ? entryIdOf(picked.layer) : undefined;
  if (feature?.geometry.type === 'Point') {
    const { name, heightM, role } = feature.properties;
    const [lon = 0, lat = 0] = feature.geometry.coordinates;
    return {
      position,
      entryId,
      feature,
      place: {
        name,
        lat,
        lon,
        heightM: role === 'place' && typeof heightM === 'number' ? heightM : undefined,
      },
    };
  }
  const layers = ['airports', 'runways'].filter((id) => map.getLayer(id));
  const found = map.queryRenderedFeatures(
    [
      [x - REACH_PX, y - REACH_PX],
      [x + REACH_PX, y + REACH_PX],
    ],
    { layers },
  );
  const [airport, runway] = ['airports', 'runways'].map(
    (id) => found.find(({ layer }) => layer.id === id)?.properties,
  );
  const place = airport
    ? { name: String(airport.code), lat: Number(airport.lat), lon: Number(airport.lon) }
    : position;
  return { position, entryId, feature, place, runway: runway && String(runway.name) };
}

/** The feature's row, in whichever table has one. */
function figuresOf(entryId: string, { properties }: Feature): Figure[] {
  const table = outcomes
    .get(entryId)
    ?.result?.tables.find(
      ({ columns, rows }) =>
        columns[1] && columns[1].key in properties && rows.some(({ name }) => name === properties.name),
    );
  const places = outcomes.get(entryId)?.result?.tables.find(({ id }) => id === 'places');
  const columns =
    (table ?? places)?.columns
      .slice(1)
      .filter(({ key }) => properties[key] !== undefined && properties[key] !== null) ?? [];
  return columns.slice(0, MOST_FIGURES).map((column) => ({ ...column, value: properties[column.key]! }));
}

/** What to show beside the pointer: a point's own values, or what the selected analysis says of the spot. */
export async function readingAt({
  feature,
  entryId,
  position,
  place,
  runway,
}: Pointed): Promise<(Reading & { title?: string | undefined }) | undefined> {
  const { selected, work } = workspace;
  const isUsable = selected && !selected.hidden && outcomes.get(selected.id)?.error === undefined;
  if (isUsable && selected.analysis.probe && feature?.geometry.type !== 'Point') {
    const reading = await Promise.resolve(
      selected.analysis.probe(selected.input, { earth: getEarth(work.earth) }, position),
    ).catch(() => undefined);
    if (reading?.figures.length) return { ...reading, title: place.name };
  }
  if (feature && entryId) return { title: feature.properties.name, figures: figuresOf(entryId, feature) };
  return (runway ?? place.name) ? { title: runway ?? place.name, figures: [] } : undefined;
}
