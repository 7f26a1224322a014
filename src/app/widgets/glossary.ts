/** By the key of a figure, or by a field's `term`. */
export const GLOSSARY: Record<string, string> = {
  mask: 'The lowest elevation that counts as usable. Make it negative for a station that looks down to its horizon.',
  azimuthDeg: 'The direction to turn to, clockwise from true north.',
  elevationDeg: 'The angle up from the horizontal, with no refraction.',
  skewDeg:
    'How far to turn the feed (LNB) to match the satellite’s polarisation. Positive is clockwise, seen from behind the dish.',
  magneticAzimuthDeg: 'The same direction as a compass reads it, from the World Magnetic Model.',
  delayMs: 'The time that a signal takes from the station to the satellite.',
  widthDeg: 'How much of the geostationary (GSO) ring is above the mask, in longitude.',
  clearanceDeg: 'How far the satellite stands above the hills or buildings in its direction.',
  azimuth1Deg: 'The true course on leaving. It changes along the way.',
  azimuth2Deg: 'The true course on arriving.',
  k: 'Air bends radio waves as if the Earth were k times larger. 4/3 is the standard atmosphere, and 1 is no bending.',
  cone: 'A radar cannot see straight up. Give the elevation above which it is blind; 26.6° is a common rule of thumb.',
  lowestAltitudeM: 'An aircraft below this altitude is hidden from the radar there.',
  tch: 'Threshold crossing height: how high the glide path is above the runway’s threshold.',
  alphaDeg:
    'The angle, seen from the station, between a satellite and the nearest point of the visible GSO arc. Positive is south of the arc.',
  exclusion: 'A satellite closer to the GSO arc than this angle (alpha) must not serve the station.',
  deltaLonDeg: 'The longitude of the nearest arc point less the satellite’s.',
  noneUsablePercent:
    'The share of the time with no satellite both above the mask and outside the exclusion angle.',
  walker:
    'Inclination : satellites / planes / phasing @ height. Put “star:” first for a polar pattern, and join shells with +.',
  mount: 'How the antenna turns as it is aimed, which decides where the arc falls on its pattern.',
  marker:
    'φ is the angle from the main beam. α is the pattern cut, turned from the antenna’s Az-axis; it is not the ITU’s alpha.',
  inclinationDeg: 'How far the mount turns the antenna’s Az-axis from the horizontal.',
  horizon: 'The lowest elevation of a satellite that must be protected. It is negative for a high station.',
  leastOffAxisDeg: 'The nearest to the main beam that a neighbouring satellite can appear.',
  compare: 'Runs every analysis on a second Earth too, draws it dashed, and lists the differences.',
};
