export * from './geodesy/index.ts';

export { analyse, type Comparison, type Options } from './scenario/analyse.ts';
export type { Analysed, FeatureOf, Result, ValuesOf } from './scenario/typed-result.ts';
export type { GeoJsonInput } from './scenario/geojson-input.ts';
export type { CheckedInput, Input, Kind, RoleOf } from './analyses/registry.ts';
export type { Difference } from './engine/compare.ts';
export type { Feature, Figure, Plot, Row, Table } from './engine/result.ts';
export type { SourceFile } from './files/source-file.ts';
export type { Imported, ImportOptions } from './places/import/imported.ts';
export type { Note } from './places/note.ts';
export type { LayerStyle } from './scenario/style.ts';
export type { ElevationGrid } from './terrain/grid.ts';
export type { Cell, Units } from './text/display.ts';
export { runScenario, type Scenario } from './scenario/scenario.ts';
export { readScenario, writeScenario } from './scenario/scenario-file.ts';

export { radarPlot } from './analyses/radar/plot.ts';
export { antennaAngles } from './antenna/coordinates.ts';
export { alphaAngle } from './orbit/alpha.ts';
export { lookAtGso, visibleArc } from './orbit/gso.ts';

export { parseCoordinates } from './text/coordinates.ts';
export { readBuiltIn } from './places/built-in.ts';
export { findPlace } from './places/find.ts';
export { findPaths } from './places/paths.ts';
export type { Place } from './places/place.ts';
export { findRunway } from './places/runways.ts';
export { findApproach } from './procedures/find.ts';

export { readHorizon, readHorizonFile } from './terrain/read-horizon.ts';
export { tracePaths } from './places/import/file-paths.ts';
export { readSatellites } from './orbit/satellite-list.ts';
export { readPlaces } from './places/import/read.ts';
export { readTerrain } from './terrain/read.ts';

export { toIcs } from './export/calendar.ts';
export { toCsv } from './export/csv.ts';
export { toGeoJson } from './export/geojson.ts';
export { toGeoPackage } from './export/geopackage.ts';
export { toKml } from './export/kml.ts';
export { toXlsx } from './export/xlsx.ts';
