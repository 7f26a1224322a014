// Properties that results had in the first release, kept for compatibility. Each is derived from a more general one.
import type { Findings, Series } from '../engine/result.ts';

export interface ReleasedNames {
  /** The same as `data.polygons`. */
  readonly polygons?: number[][][][] | undefined;
  /** The same as the first of `swarms`. */
  readonly cloud?:
    | { readonly positions: Float32Array; readonly alphasDeg: Float32Array; readonly exclusionDeg: number }
    | undefined;
}

/** A point's `value` also stands under the key of its scale, such as `alphaDeg`. */
function withValuesByKey(series: Series): Series {
  const { scale, parts } = series;
  return scale
    ? { ...series, parts: parts.map((part) => part.map((point) => ({ ...point, [scale.key]: point.value }))) }
    : series;
}

export function withReleasedNames(findings: Findings): Findings & ReleasedNames {
  const [swarm] = findings.swarms;
  return {
    ...findings,
    plots: findings.plots.map((plot) => ({ ...plot, series: plot.series.map(withValuesByKey) })),
    polygons: findings.data.polygons as ReleasedNames['polygons'],
    cloud: swarm && {
      positions: swarm.positions,
      alphasDeg: swarm.values,
      exclusionDeg: swarm.scale.alert?.limit ?? 0,
    },
  };
}
