/** a t⁴ + b t³ + c t² + d t + e */
export type Quartic = readonly [a: number, b: number, c: number, d: number, e: number];

function valueAt(polynomial: Quartic, t: number): number {
  return (((polynomial[0] * t + polynomial[1]) * t + polynomial[2]) * t + polynomial[3]) * t + polynomial[4];
}

function derivative(polynomial: Quartic): Quartic {
  return [0, 4 * polynomial[0], 3 * polynomial[1], 2 * polynomial[2], polynomial[3]];
}

/** Newton's method, kept inside a bracket in which the sign changes. */
function rootBetween(polynomial: Quartic, slope: Quartic, low: number, high: number): number {
  const negativeAtLow = valueAt(polynomial, low) < 0;
  let t = (low + high) / 2;
  for (let pass = 0; pass < 80; pass++) {
    const value = valueAt(polynomial, t);
    if (value < 0 === negativeAtLow) low = t;
    else high = t;
    const step = value / valueAt(slope, t);
    if (value === 0 || Math.abs(step) < 1e-15) break;
    t = t - step > low && t - step < high ? t - step : (low + high) / 2;
  }
  return t;
}

/** `turns` are the polynomial's stationary points in order, so each stretch between them holds one root at most. */
function rootsAmong(polynomial: Quartic, slope: Quartic, limit: number, turns: readonly number[]): number[] {
  const roots: number[] = [];
  let low = -limit;
  for (let index = 0; index <= turns.length; index++) {
    const high = index < turns.length ? turns[index]! : limit;
    if (!(high > low && high <= limit)) continue;
    if (valueAt(polynomial, low) < 0 !== valueAt(polynomial, high) < 0)
      roots.push(rootBetween(polynomial, slope, low, high));
    low = high;
  }
  return roots;
}

/**
 * An upper bound on the roots between -limit and limit: the sign changes among the Bernstein coefficients
 * (Descartes' rule).
 */
function rootCountBound(a: number, b: number, d: number, e: number, limit: number): number {
  const even = a * limit * limit * limit * limit;
  const [cubic, linear] = [b * limit * limit * limit, d * limit];
  const first = e + even - cubic - linear < 0;
  const second = e - even + (cubic - linear) / 2 < 0;
  const third = e + even < 0;
  const fourth = e - even - (cubic - linear) / 2 < 0;
  const fifth = e + even + cubic + linear < 0;
  return (
    Number(first !== second) + Number(second !== third) + Number(third !== fourth) + Number(fourth !== fifth)
  );
}

/**
 * The roots between -limit and limit of a quartic with no t² term. They are isolated by the roots
 * of its derivatives: Ferrari's formula loses all accuracy as the leading coefficient nears zero.
 */
export function quarticRoots(a: number, b: number, d: number, e: number, limit: number): number[] {
  const quartic: Quartic = [a, b, 0, d, e];
  const cubic = derivative(quartic);
  const most = rootCountBound(a, b, d, e, limit);
  if (most < 2) return most === 0 ? [] : [rootBetween(quartic, cubic, -limit, limit)];
  const inflection = -b / (2 * a);
  const turns = rootsAmong(
    cubic,
    derivative(cubic),
    limit,
    inflection < 0 ? [inflection, 0] : [0, inflection],
  );
  return rootsAmong(quartic, cubic, limit, turns);
}
