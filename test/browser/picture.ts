// Holds the painted map against the results' coordinates.
import { decode } from 'fast-png';
import { expect } from 'vitest';

const REACH_PX = 2;
const COLOUR_TOLERANCE = 60;
/** Labels and translucent fills are drawn over some of a line. */
const MOST_COVERED = 0.2;
const ONLY_THE_CANVAS =
  '.map ~ *, .map-area ~ *, .maplibregl-marker, .maplibregl-ctrl, :popover-open { visibility: hidden !important }';

/** Runs in the page. Gives some points of each result's lines and dots, where MapLibre projects them. */
function projectResults() {
  const container = document.querySelector('.map');
  const { map, overlay, shownResults } = container.sightline;
  const { clientWidth: width, clientHeight: height } = container;
  const layers = (overlay._props.layers ?? []).flatMap((layer) => layer.getSubLayers());
  const shown = shownResults();
  const isOf = (layer, { entry }) => layer.id.startsWith(`${entry.id}-`);
  const valueOf = (accessor, item) => (typeof accessor === 'function' ? accessor(item) : accessor);
  const few = (all, most) => all.filter((_, index) => index % Math.ceil(all.length / most) === 0);

  function pixelOf([lon, lat]) {
    const nearLon = lon + 360 * Math.round((map.getCenter().lng - lon) / 360);
    const { x, y } = map.project([nearLon, lat]);
    if (Math.abs(lat) > 84 || !(x > 4 && y > 4 && x < width - 4 && y < height - 4)) return [];
    // What is behind the globe or beyond the horizon does not come back from its pixel.
    const back = map.unproject([x, y]);
    const isInFront = Math.abs(back.lat - lat) < 0.01 && Math.abs(Math.sin((back.lng - lon) / 114.6)) < 1e-4;
    return isInFront ? [[x, y]] : [];
  }

  /** Another result's fills, drawn later, change a line's colour. */
  function isUnderFill([lon, lat], later) {
    const crossings = (ring) =>
      ring.slice(1).filter(([x, y], at) => {
        const [fromX, fromY] = ring[at];
        return y > lat !== fromY > lat && lon < x + ((lat - y) * (fromX - x)) / (fromY - y);
      });
    return later.some(({ props }) =>
      props.data.some(({ shape }) => shape.flatMap(crossings).length % 2 === 1),
    );
  }

  // Zoomed in to the greatest gap, the mark at its end can hide the only vertex in view.
  const gapEnds = layers
    .flatMap(({ id, props }) => (id.endsWith('-gap-ends') ? props.data : []))
    .flatMap(pixelOf);
  const isUnderGapEnd = ([x, y]) => gapEnds.some((end) => Math.hypot(end[0] - x, end[1] - y) < 4);

  const faults = layers
    .filter((layer) => /^a\d/.test(layer.id) && !shown.some((each) => isOf(layer, each)))
    .map(({ id }) => `${id} is drawn for no result`);
  const colours = new Set();
  const results = shown.map((each) => {
    const own = layers.filter((layer) => isOf(layer, each));
    const features = new Set(each.result.features);
    if (features.size > 0 && own.length === 0 && !each.isBackdrop)
      faults.push(`${each.entry.kind} is not drawn`);
    const laterFills = layers.slice(layers.indexOf(own.at(-1)) + 1).filter(({ id }) => id.endsWith('-fills'));
    const pixels = own
      .filter(({ id }) => /(?<!-lit)-(strokes|points)(-level)?$/.test(id))
      .flatMap(({ id, props }) =>
        few(props.data, 40).flatMap((item) => {
          if (!features.has(item.feature)) faults.push(`${id} draws another result's feature`);
          const isLine = props.getPath !== undefined;
          const [red, green, blue, alpha = 255] = valueOf(isLine ? props.getColor : props.getFillColor, item);
          // Fainter marks take too much of their colour from the basemap.
          if (alpha < 255) return [];
          if (isLine && valueOf(props.getWidth, item) < 1) return [];
          colours.add([red, green, blue].join());
          // So does one small dot, but a crowd of them hides the lines below it.
          if (!isLine && valueOf(props.getRadius, item) < 2) return [];
          return few(isLine ? item.shape : [item.shape], 25)
            .filter((point) => !isUnderFill(point, laterFills))
            .flatMap(pixelOf)
            .filter((pixel) => !isUnderGapEnd(pixel));
        }),
      );
    return { kind: each.entry.kind, pixels };
  });
  const canvas = map.getCanvas();
  const sizes = [canvas.clientWidth, canvas.clientHeight, canvas.width, canvas.height];
  const wanted = [width, height, Math.floor(width * devicePixelRatio), Math.floor(height * devicePixelRatio)];
  if (sizes.join() !== wanted.join()) faults.push(`the canvas is ${sizes} where its box needs ${wanted}`);
  return { faults, results, colours: [...colours].map((each) => each.split(',').map(Number)) };
}

function hasColourNear({ data, width, channels }, [x, y], colours) {
  for (let row = Math.floor(y - REACH_PX); row <= y + REACH_PX; row++)
    for (let column = Math.floor(x - REACH_PX); column <= x + REACH_PX; column++) {
      const at = (row * width + column) * channels;
      const isClose = (value, channel) => Math.abs(data[at + channel] - value) < COLOUR_TOLERANCE;
      if (colours.some((colour) => colour.every(isClose))) return true;
    }
  return false;
}

/**
 * Fails unless each result is painted where the map projects its coordinates, on a canvas of the right size. Checks
 * the screen, or a PNG that the map has saved. Returns how many points were in view.
 */
export async function expectRightPicture(app, savedPng) {
  if (!app.isPainted) throw new Error('Open the app with isPainted to check its picture.');
  if (await app.page.locator('main.covered').count()) return 0;
  const { faults, results, colours } = await app.page.evaluate(projectResults);
  const clip = await app.page.locator('.map').boundingBox();
  const picture = decode(savedPng ?? (await app.page.screenshot({ clip, style: ONLY_THE_CANVAS })));
  // On a busy machine the map can begin to frame its answer after it has seemed to settle.
  if (JSON.stringify((await app.page.evaluate(projectResults)).results) !== JSON.stringify(results)) {
    await app.settled();
    return expectRightPicture(app, savedPng);
  }
  for (const { kind, pixels } of results) {
    const missed = pixels.filter((pixel) => !hasColourNear(picture, pixel, colours));
    if (missed.length > MOST_COVERED * pixels.length)
      faults.push(
        `${kind} is missing at ${missed.length} of ${pixels.length} points, such as ${missed[0].map(Math.round)}`,
      );
  }
  expect(faults).toEqual([]);
  return results.reduce((count, { pixels }) => count + pixels.length, 0);
}
