// Most of a large network is never drawn, and need not be sent to the page.
import { sceneOf } from '../../cartography/scene.ts';
import { DENSE_CROWD } from '../../cartography/weights.ts';
import type { Identity } from '../../engine/identity.ts';
import type { Findings, Table } from '../../engine/result.ts';
import type { Result } from '../../scenario/analyse.ts';

/** The page needs no more of an identity. It reads a file's columns from the rows and the properties. */
function withoutColumns({ key, member }: Identity): Identity {
  return { key, member };
}

function trimmed<Found extends Findings>(findings: Found): Found {
  if (findings.features.length <= DENSE_CROWD) return findings;
  const { fills, strokes, dashes, points } = sceneOf(findings);
  const drawn = new Set([...fills, ...strokes, ...dashes, ...points].map(({ feature }) => feature));
  return {
    ...findings,
    features: findings.features
      .filter((feature) => drawn.has(feature))
      .map((feature) => ({ ...feature, identity: withoutColumns(feature.identity) })),
    tables: findings.tables.map((table): Table =>
      table.identities ? { ...table, identities: table.identities.map(withoutColumns) } : table,
    ),
  };
}

/** Keeps every row, but only the features that the map draws. Geometry must not be exported from this. */
export function forScreen(result: Result): Result {
  return { ...trimmed(result), comparison: result.comparison && trimmed(result.comparison) };
}
