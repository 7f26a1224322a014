// One quick input for each analysis. Names repeat, as they do in real files.
const PLACES = [
  { name: 'Teleport', lat: 49.9, lon: 0, properties: { callsign: 'E1' } },
  { name: 'Teleport', lat: 0.5, lon: 20, properties: { callsign: 'E2' } },
  { name: 'Teleport', lat: 49.9, lon: 0, properties: { callsign: 'E3' } },
  { name: 'Suva', lat: -18.1, lon: 178.4, properties: { callsign: 'E4' } },
];
const [FIRST, SECOND, , LAST] = PLACES;
const HORIZON = [0, 140, 150, 160, 200, 210, 220].map((azimuthDeg, index) => ({
  azimuthDeg,
  elevationDeg: index % 3 === 2 ? 50 : 1,
}));

const box = (west, south, east, north) => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
  ],
});

export const USUAL_INPUTS = {
  station: {
    places: PLACES,
    satellites: [{ lon: 10 }, { name: 'A', lon: -20 }, { name: 'A', lon: 170 }],
    wellKnown: true,
    maskDeg: 5,
    horizon: HORIZON,
    time: '2026-01-01',
  },
  route: {
    paths: [
      [FIRST, SECOND, LAST],
      [SECOND, FIRST],
      [FIRST, LAST],
      [FIRST, LAST],
    ],
    crossingLat: 55,
    crossingLon: 10,
  },
  footprint: { satellites: PLACES, heightM: 2e6, elevationsDeg: [5, 20] },
  ring: { places: PLACES, rangesM: [1e6, 3e5] },
  radar: {
    places: PLACES,
    antennaM: 50,
    altitudesM: [1000, 3000],
    coverRangeM: 2e5,
    targets: [
      { name: 'T', lat: 50.5, lon: 1 },
      { name: 'T', lat: 1, lon: 21 },
    ],
  },
  approach: {
    threshold: FIRST,
    thresholdM: 100,
    courseDeg: 90,
    fixes: [
      { name: 'F', distanceM: 9000 },
      { name: 'F', altitudeM: 571.3 },
      { name: 'G', distanceM: 20_000 },
    ],
  },
  within: {
    members: [...PLACES, { waypoints: [FIRST, SECOND] }, { name: 'Box', geometry: box(-5, 40, 5, 55) }],
    areas: [
      { name: 'A', geometry: box(-10, 45, 10, 60) },
      { name: 'A', geometry: box(0, -5, 30, 50) },
    ],
  },
  alpha: { place: FIRST, walker: 'iridium', exclusionDeg: 10, durationS: 7200, stepS: 60 },
  epfd: {
    place: FIRST,
    satelliteLon: 10,
    dishM: 1,
    frequencyHz: 18e9,
    walker: 'iridium',
    madeUpMask: true,
    durationS: 6000,
    stepS: 20,
    map: true,
    mapSpacingDeg: 45,
  },
  shadow: { place: FIRST, satelliteLon: 30, mount: 'az-el' },
  envelope: { mount: 'aligned', southLat: 50, northLat: 51 },
  triangle: { altitudeM: 100, elevationDeg: -1, observerM: 1000 },
  accuracy: { places: [...PLACES, ...[10, 40, 70].map((lat) => ({ name: 'P', lat, lon: -2 * lat }))] },
  places: { places: PLACES },
};
