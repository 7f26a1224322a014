/** No estimate is given before this, since start-up time would distort it. */
const SETTLED_S = 2;

/** Such as `40 s left`, if the rest goes as fast as the fraction that is done. Undefined while it is too soon to say. */
export function timeLeft(fraction: number, elapsedS: number): string | undefined {
  if (elapsedS < SETTLED_S || fraction <= 0) return undefined;
  const leftS = (elapsedS * (1 - fraction)) / fraction;
  const [unitS, symbol] =
    leftS < 90 ? [1, 's'] : leftS < 7200 ? [60, 'min'] : leftS < 172_800 ? [3600, 'h'] : [86_400, 'days'];
  return `${Math.max(1, Math.round(leftS / unitS))} ${symbol} left`;
}
