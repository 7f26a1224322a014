// A beam for examples. No real satellite has it.
import { cosDeg, sinDeg } from '../../geodesy/angles.ts';
import { spread } from '../../geodesy/numeric.ts';

const [BORESIGHT_LON, BORESIGHT_LAT] = [138, -27];
/** Of the -3 dB ellipse, in degrees on the map. Its long axis dips to the south-east. */
const [HALF_LENGTH_DEG, HALF_WIDTH_DEG, TILT_DEG] = [14, 8.5, -15];
const GAINS_DB = [-1, -2, -3, -4, -6];
const STEPS = 72;

function writeContour(gainDb: number, index: number): string[] {
  // The loss in a main lobe grows with the square of the angle from its axis.
  const scale = Math.sqrt(gainDb / -3);
  const points = spread(0, 360, STEPS).map((angleDeg, at) => {
    const along = scale * HALF_LENGTH_DEG * cosDeg(angleDeg);
    const across = scale * HALF_WIDTH_DEG * sinDeg(angleDeg);
    const lon = BORESIGHT_LON + along * cosDeg(TILT_DEG) - across * sinDeg(TILT_DEG);
    const lat = BORESIGHT_LAT + along * sinDeg(TILT_DEG) + across * cosDeg(TILT_DEG);
    return `p${at + 1}=${lon.toFixed(3)};${lat.toFixed(3)}`;
  });
  return [`[C${index + 1}]`, `gain=${gainDb}`, `n_point=${points.length}`, ...points];
}

/** The text of a GXT file: elliptical contours over Australia, relative to the peak, from 150°E. */
export function writeMadeUpBeam(): string {
  return [
    ...['[FormatInfo]', 'format_ver=1'],
    ...['[GeoMain]', 'adm=XXX', 'sat_name=MADE-UP', 'long_nom=150', 'n_diag=1'],
    ...['[COHeader]', 'beam_id=AUS', 'emi_rcp=E', 'polar_disc=C', 'n_bore=1', `n_cont=${GAINS_DB.length}`],
    ...['[B1]', 'gain=0', `p=${BORESIGHT_LON};${BORESIGHT_LAT}`],
    ...GAINS_DB.flatMap(writeContour),
    '',
  ].join('\n');
}
