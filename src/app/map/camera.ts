import { MercatorCoordinate, type CenterZoomBearing, type Map as MapLibre } from 'maplibre-gl';
import { least, sampled } from '../../base/lists.ts';
import { DENSE_CROWD } from '../../cartography/weights.ts';
import type { Feature } from '../../engine/result.ts';
import { clamp, cosDeg, RADIANS_PER_DEGREE, wrap180, wrap360 } from '../../geodesy/angles.ts';
import { directionOf } from '../../geodesy/directions.ts';
import { localFrame } from '../../geodesy/frames.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { dot } from '../../geodesy/vector.ts';
import type { View } from '../../scenario/scenario.ts';
import type { Point } from '../../shapes/planar.ts';
import { boundsOf, centreOf, framedPoints, hasPatch } from './extent.ts';
import { MAX_MAP_LAT } from './map-scale.ts';

const MOVE_MS = 600;
/** The hint and the map's switches cover this much of its top, and of its right side. */
const CONTROLS_PX = 70;
/** On a phone the credits take two lines of the map's bottom. */
const CREDITS_PX = 44;
/** Room for a label between the legend and a point. */
const CLEAR_PX = 28;
/** From this zoom the globe is framed as the flat map is. */
const FLAT_ZOOM = 6;
const LAPTOP_MAP_PX = 900;
/** Sizes this close, in steps of zoom, are taken as the same. */
const SAME_SIZE_ZOOM = 0.1;
const VIEW_STEPS = 24;
const MAX_TESTED = 500;
const UNIT_SPHERE = { equatorialRadiusM: 1, flattening: 0 };

export function viewOf(map: MapLibre, globe: boolean): View {
  const { lat, lng } = map.getCenter();
  return {
    lat,
    lon: wrap180(lng),
    zoom: map.getZoom(),
    bearingDeg: map.getBearing(),
    pitchDeg: map.getPitch(),
    globe,
    // A map with no room has no size worth recording.
    widthPx: map.getCanvas().clientWidth || undefined,
    heightPx: map.getCanvas().clientHeight || undefined,
  };
}

/** The ground under a grid of the screen. */
export function sampleView(map: MapLibre): Point[] {
  const { clientWidth, clientHeight } = map.getCanvas();
  return spread(0, clientWidth, VIEW_STEPS).flatMap((x) =>
    spread(0, clientHeight, VIEW_STEPS).map((y): Point => {
      const { lat, lng } = map.unproject([x, y]);
      return [wrap180(lng), lat];
    }),
  );
}

/** On a map of another size, it zooms to show the same ground. */
export function showView(map: MapLibre, view: View): void {
  const { clientWidth, clientHeight } = map.getCanvas();
  const { lat, lon, zoom, bearingDeg, pitchDeg } = view;
  // A view that gives no size is most likely a laptop's.
  const { widthPx = Math.max(clientWidth, LAPTOP_MAP_PX), heightPx = clientHeight } = view;
  const scale = Math.min(clientWidth / widthPx, clientHeight / heightPx);
  const change = Math.abs(Math.log2(scale)) < SAME_SIZE_ZOOM ? 0 : Math.log2(scale);
  map.jumpTo({ center: [lon, lat], zoom: zoom + change, bearing: bearingDeg, pitch: pitchDeg });
}

function isOnScreen(map: MapLibre, [lon, lat]: Point): boolean {
  const { clientWidth, clientHeight } = map.getCanvas();
  const centreLon = map.getCenter().lng;
  const shownLat = clamp(lat, -MAX_MAP_LAT, MAX_MAP_LAT);
  const { x, y } = map.project([centreLon + wrap180(lon - centreLon), shownLat]);
  if (!(x >= 0 && y >= 0 && x <= clientWidth && y <= clientHeight)) return false;
  // A point behind the globe projects onto its near side too, but does not come back from there.
  const back = map.unproject([x, y]);
  return Math.abs(back.lat - shownLat) + Math.abs(wrap180(back.lng - lon)) < 1;
}

export function showsAll(map: MapLibre, features: readonly Feature[]): boolean {
  return sampled(framedPoints(features), MAX_TESTED).every((point) => isOnScreen(map, point));
}

/** Some of them are on the screen, or the screen is among them, as inside a coverage. */
export function showsSome(map: MapLibre, features: readonly Feature[]): boolean {
  const points = framedPoints(features);
  if (points.length === 0 || sampled(points, MAX_TESTED).some((point) => isOnScreen(map, point))) return true;
  const [[west, south, east, north], { lat, lng }] = [boundsOf(points), map.getCenter()];
  return lat >= south && lat <= north && wrap360(lng - west) <= east - west;
}

/** The zoom at which the globe's radius is so many pixels. */
function globeZoom(radiusPx: number, lat: number): number {
  return Math.log2((2 * Math.PI * radiusPx * cosDeg(lat)) / 512);
}

/** The largest globe that shows all the points with a margin, or failing that the whole globe. */
function globeView(
  map: MapLibre,
  points: readonly Point[],
  marks: readonly Point[],
  marginPx: number,
): LatLon & { zoom: number } {
  const middle =
    centreOf(points) ?? centreOf(marks) ?? centreOf((marks.length > 0 ? marks : points).slice(0, 1))!;
  const centre = { ...middle, lat: clamp(middle.lat, -MAX_MAP_LAT, MAX_MAP_LAT) };
  const { east, north, up } = localFrame(UNIT_SPHERE, centre);
  const { clientWidth, clientHeight } = map.getCanvas();
  const eyePx = clientHeight / 2 / Math.tan((map.getVerticalFieldOfView() * RADIANS_PER_DEGREE) / 2);
  // In perspective, a point that is x radii across and `sag` radii behind the nearest is seen at
  // x R eye / (eye + sag R) from the middle.
  const radiiPx = points.flatMap(([lon, lat]) => {
    const direction = directionOf({ lat, lon });
    const sag = 1 - dot(direction, up);
    const within = (across: number, halfPx: number): number =>
      (halfPx * eyePx) / Math.max(0, eyePx * Math.abs(across) - halfPx * sag);
    const beforeLimb = (eyePx * (1 - sag)) / Math.max(sag, 1e-12);
    return [
      beforeLimb,
      within(dot(direction, east), clientWidth / 2 - Math.max(marginPx, CONTROLS_PX)),
      within(dot(direction, north), clientHeight / 2 - marginPx),
    ];
  });
  const limbPx = 0.46 * Math.min(clientWidth, clientHeight);
  const wholePx = (limbPx * (limbPx + Math.hypot(limbPx, eyePx))) / eyePx;
  return { ...centre, zoom: globeZoom(Math.max(wholePx, least(radiiPx)), centre.lat) };
}

/** With a margin, and clear of the legend if that would hide any of the points. */
function flatView(
  map: MapLibre,
  points: readonly Point[],
  marginPx: number,
  bearing: number,
): CenterZoomBearing | undefined {
  const base = {
    left: marginPx,
    right: Math.max(marginPx, CONTROLS_PX),
    top: Math.max(marginPx, CONTROLS_PX),
    bottom: Math.max(marginPx, CREDITS_PX),
  };
  const maxZoom = points.length === 1 ? Math.max(3, map.getZoom()) : 13;
  const bounds = boundsOf(points);
  const fitted = (padding: typeof base): CenterZoomBearing | undefined =>
    map.cameraForBounds(bounds, { padding, maxZoom, bearing });
  const plain = fitted(base);
  const frame = map.getCanvas().getBoundingClientRect();
  const legend = document.querySelector('[aria-label=Legend]')?.getBoundingClientRect();
  if (!plain || !legend) return plain;

  const [left, bottom] = [legend.right - frame.left + CLEAR_PX, frame.bottom - legend.top + CLEAR_PX];
  const centre = MercatorCoordinate.fromLngLat(plain.center!);
  const worldPx = 512 * 2 ** plain.zoom!;
  const isHidden = ([lon, lat]: Point): boolean => {
    const { x, y } = MercatorCoordinate.fromLngLat([lon, clamp(lat, -MAX_MAP_LAT, MAX_MAP_LAT)]);
    const eastPx = (wrap180(360 * (x - centre.x)) / 360) * worldPx;
    return frame.width / 2 + eastPx < left && frame.height / 2 - (y - centre.y) * worldPx < bottom;
  };
  if (!points.some(isHidden)) return plain;
  const clear = [
    ...(left < frame.width / 2 ? [{ left }] : []),
    ...(bottom < frame.height / 2 ? [{ bottom }] : []),
  ];
  return clear.map((side) => fitted({ ...base, ...side })!).sort((a, b) => b.zoom! - a.zoom!)[0] ?? plain;
}

export function frameFeatures(
  map: MapLibre,
  features: readonly Feature[],
  isGlobe: boolean,
  { pitchDeg = 0, bearingDeg = 0, maxZoom = Infinity } = {},
): void {
  const points = framedPoints(features);
  if (points.length === 0) return;
  const duration = features.length > DENSE_CROWD ? 0 : MOVE_MS;
  const marginPx =
    (hasPatch(features) ? 0.2 : 0.1) * Math.min(map.getCanvas().clientWidth, map.getCanvas().clientHeight);
  const marks = framedPoints(features.filter(({ geometry }) => geometry.type === 'Point'));
  const onGlobe = isGlobe ? globeView(map, points, marks, marginPx) : undefined;
  if (onGlobe && (onGlobe.zoom < FLAT_ZOOM || Math.abs(onGlobe.lat) === MAX_MAP_LAT)) {
    map.easeTo({
      center: onGlobe,
      zoom: Math.min(onGlobe.zoom, maxZoom),
      pitch: 0,
      bearing: 0,
      duration,
    });
    return;
  }
  const flat = flatView(map, points, marginPx, bearingDeg);
  const zoom = Math.min(flat?.zoom ?? map.getZoom(), maxZoom);
  map.easeTo({ ...flat, zoom, pitch: pitchDeg, duration });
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
