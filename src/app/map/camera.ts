import { coordEach } from '@turf/turf';
import type { Map as MapLibre } from 'maplibre-gl';
import { styleOf } from '../../cartography/styles/styles.ts';
import type { Feature } from '../../engine/result.ts';
import { clamp, cosDeg, wrap180 } from '../../geodesy/angles.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { View } from '../../scenario/scenario.ts';

const MOVE_MS = 600;
/** The hint and the map's switches cover this much of its top. */
const CONTROLS_PX = 76;
const MOST_FEATURES_FITTED = 3000;

export function viewOf(map: MapLibre, globe: boolean): View {
  const { lat, lng } = map.getCenter();
  return {
    lat,
    lon: wrap180(lng),
    zoom: map.getZoom(),
    bearingDeg: map.getBearing(),
    pitchDeg: map.getPitch(),
    globe,
  };
}

export function showView(map: MapLibre, { lat, lon, zoom, bearingDeg, pitchDeg }: View): void {
  map.jumpTo({ center: [lon, lat], zoom, bearing: bearingDeg, pitch: pitchDeg });
}

/** The narrowest box round some features. It leaves out the widest empty stretch of longitude, which may not be at 180°. */
function boundsOf(features: readonly Feature[]): [west: number, south: number, east: number, north: number] {
  const lons: number[] = [];
  let [south, north] = [90, -90];
  const stride = Math.ceil(features.length / MOST_FEATURES_FITTED);
  coordEach(
    { type: 'FeatureCollection', features: features.filter((_, index) => index % stride === 0) },
    ([lon = 0, lat = 0]) => {
      lons.push(lon);
      [south, north] = [Math.min(south, lat), Math.max(north, lat)];
    },
  );
  const sorted = Float64Array.from(lons).sort();
  let [west, east] = [sorted[0]!, sorted.at(-1)!];
  for (let index = 1; index < sorted.length; index++) {
    const gapDeg = sorted[index]! - sorted[index - 1]!;
    if (gapDeg > 20 && gapDeg > 360 - (east - west))
      [west, east] = [sorted[index]!, sorted[index - 1]! + 360];
  }
  return [west, clamp(south, -78, 78), east, clamp(north, -78, 78)];
}

/** The zoom at which the globe's radius is so many pixels. */
function globeZoom(radiusPx: number, lat: number): number {
  return Math.log2((2 * Math.PI * radiusPx * cosDeg(lat)) / 512);
}

export function frameFeatures(
  map: MapLibre,
  features: readonly Feature[],
  isGlobe: boolean,
  pitchDeg = 0,
  bearingDeg = 0,
): void {
  if (features.length === 0) return;
  const hasPatch = features.some((feature) => styleOf(feature).framing === 'patch');
  const [west, south, east, north] = boundsOf(
    hasPatch ? features.filter((feature) => styleOf(feature).framing !== 'outlying') : features,
  );
  const sizePx = Math.min(map.getCanvas().clientWidth, map.getCanvas().clientHeight);
  if (isGlobe && Math.max(east - west, north - south) > 70) {
    const lat = clamp((south + north) / 2, -75, 75);
    map.easeTo({
      center: [wrap180((west + east) / 2), lat],
      zoom: globeZoom(0.54 * sizePx, lat),
      pitch: 0,
      bearing: 0,
      duration: MOVE_MS,
    });
    return;
  }
  const marginPx = (hasPatch ? 0.24 : 0.12) * sizePx;
  const maxZoom = features.length === 1 ? Math.max(3, map.getZoom()) : 13;
  map.fitBounds([west, south, east, north], {
    padding: { left: marginPx, right: marginPx, top: Math.max(marginPx, CONTROLS_PX), bottom: marginPx },
    maxZoom,
    pitch: pitchDeg,
    bearing: bearingDeg,
    linear: true,
    duration: MOVE_MS,
  });
}

/** From high over the station's side of the Earth, far enough out to hold the whole ring. */
export function frameRing(map: MapLibre, { lat, lon }: LatLon): void {
  const { clientWidth, clientHeight } = map.getCanvas();
  const fromLat = lat < 0 ? -50 : 50;
  map.easeTo({
    center: [lon, fromLat],
    zoom: globeZoom(Math.min(clientWidth / 16.5, clientHeight / 16), fromLat),
    pitch: 0,
    bearing: 0,
    duration: MOVE_MS,
  });
}
