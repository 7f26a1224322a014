import { GeoJSONVT } from '@maplibre/geojson-vt';
import { fromGeojsonVt } from '@maplibre/vt-pbf';
import type { Feature } from 'geojson';
import { mkdirSync, writeFileSync } from 'node:fs';

/** At zoom 5 a step is about 150 m. */
const EXTENT = 8192;

/** Vector tiles for some zooms. Empty tiles are written too, so that a static host never answers 404. */
export function writeTiles(
  folder: string,
  zooms: readonly number[],
  layersAt: (zoom: number) => Record<string, Feature[]>,
): void {
  for (const zoom of zooms) {
    const options = { extent: EXTENT, buffer: 64, tolerance: 3, maxZoom: 14, indexMaxZoom: 0 };
    const indexes = Object.entries(layersAt(zoom)).map(
      ([name, features]) => [name, new GeoJSONVT({ type: 'FeatureCollection', features }, options)] as const,
    );
    for (let x = 0; x < 2 ** zoom; x++) {
      mkdirSync(`${folder}/${zoom}/${x}`, { recursive: true });
      for (let y = 0; y < 2 ** zoom; y++) {
        const layers = indexes.flatMap(([name, index]) => {
          const tile = index.getTile(zoom, x, y);
          return tile?.features.length ? [[name, tile] as const] : [];
        });
        writeFileSync(
          `${folder}/${zoom}/${x}/${y}.pbf`,
          fromGeojsonVt(Object.fromEntries(layers), { version: 2, extent: EXTENT }),
        );
      }
    }
  }
}
