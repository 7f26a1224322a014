// A pattern as a square of cells on the (φ cos α, φ sin α) plane. A cell has the greatest gain that falls in it.
import { atan2Deg, DEGREES_PER_RADIAN } from '../../geodesy/angles.ts';
import { WIDEST_GAP_DEG, type Excess } from './judge.ts';
import { eachStretch } from './ring.ts';
import type { Ring } from './samples.ts';

const SECTORS = 720;
/** A lone cut or a small excess is drawn this far to either side, in cells, so that it can be seen. */
const MIN_HALF_WIDTH = 1.6;

/** A polar grid of gains. Its circles are one cell of the final picture apart. */
class Polar {
  readonly gainsDb: Float32Array;

  constructor(private readonly circles: number) {
    this.gainsDb = new Float32Array(circles * SECTORS).fill(-Infinity);
  }

  paint(circle: number, fromDeg: number, toDeg: number, fromDb: number, toDb: number): void {
    const perDeg = SECTORS / 360;
    const slope = toDb === fromDb ? 0 : (toDb - fromDb) / (toDeg - fromDeg);
    const last = Math.floor(toDeg * perDeg);
    for (let sector = Math.ceil(fromDeg * perDeg); sector <= last; sector++) {
      const at = circle * SECTORS + ((sector + SECTORS) % SECTORS);
      const gainDb = fromDb + slope * (sector / perDeg - fromDeg);
      if (gainDb > this.gainsDb[at]!) this.gainsDb[at] = gainDb;
    }
  }

  /** Paints one gain, widened if it would be too narrow to see. */
  mark(circle: number, fromDeg: number, toDeg: number, gainDb: number): void {
    const moreDeg = Math.max(
      0,
      Math.min(180, (MIN_HALF_WIDTH * DEGREES_PER_RADIAN) / (circle + 0.5)) - (toDeg - fromDeg) / 2,
    );
    this.paint(circle, fromDeg - moreDeg, toDeg + moreDeg, gainDb, gainDb);
  }

  toCartesian(): Float32Array {
    const { circles, gainsDb } = this;
    const side = 2 * circles;
    const cells = new Float32Array(side * side).fill(-Infinity);
    for (let row = 0; row < circles; row++) {
      for (let column = 0; column < circles; column++) {
        const circle = Math.floor(Math.sqrt((row + 0.5) ** 2 + (column + 0.5) ** 2));
        if (circle >= circles) break;
        const sector = Math.round((atan2Deg(row + 0.5, column + 0.5) * SECTORS) / 360);
        const [start, above, below] = [
          circle * SECTORS,
          (circles - 1 - row) * side + circles,
          (circles + row) * side + circles,
        ];
        cells[above + column] = gainsDb[start + sector]!;
        cells[above - 1 - column] = gainsDb[start + SECTORS / 2 - sector]!;
        cells[below - 1 - column] = gainsDb[start + SECTORS / 2 + sector]!;
        cells[below + column] = gainsDb[start + ((SECTORS - sector) % SECTORS)]!;
      }
    }
    return cells;
  }
}

/**
 * Row by row from the top: -Infinity where nothing was measured, and Infinity where the limit is exceeded.
 * `side` is even.
 */
export function pictureOf(
  rings: readonly Ring[],
  excesses: readonly Excess[],
  reachDeg: number,
  side: number,
): Float32Array {
  const circles = side / 2;
  const polar = new Polar(circles);
  const spans = new Map(
    rings.map(({ offAxisDeg }, index) => {
      const [innerDeg, outerDeg] = [rings[index - 1], rings[index + 1]].map((other) =>
        other && Math.abs(other.offAxisDeg - offAxisDeg) <= WIDEST_GAP_DEG
          ? (other.offAxisDeg + offAxisDeg) / 2
          : offAxisDeg,
      ) as [number, number];
      return [
        offAxisDeg,
        [Math.floor((innerDeg * circles) / reachDeg), Math.floor((outerDeg * circles) / reachDeg)] as const,
      ];
    }),
  );
  const eachCircle = (offAxisDeg: number, more: number, visit: (circle: number) => void): void => {
    const [first, end] = spans.get(offAxisDeg)!;
    const last = Math.min(circles - 1, Math.max(first + more, end - 1));
    for (let circle = first; circle <= last; circle++) visit(circle);
  };
  for (const ring of rings) {
    eachCircle(ring.offAxisDeg, 0, (circle) =>
      eachStretch(ring, 0, 360, (fromDeg, toDeg, fromDb, toDb) =>
        fromDeg < toDeg
          ? polar.paint(circle, fromDeg, toDeg, fromDb, toDb)
          : polar.mark(circle, fromDeg, toDeg, fromDb),
      ),
    );
  }
  for (const { offAxisDeg, planesDeg } of excesses) {
    eachCircle(offAxisDeg, 1, (circle) => {
      for (let at = 0; at < planesDeg.length; at += 2)
        polar.mark(circle, planesDeg[at]!, planesDeg[at + 1]!, Infinity);
    });
  }
  return polar.toCartesian();
}
