import { test } from 'vitest';
import { example } from '../../support/examples.ts';
import { expectWithin, rowsOf } from '../../support/reference.ts';

test('Volpe 4.7.3: the WAAS footprints reach 76.3°, and split the Earth by count', async () => {
  const result = await example('The three WAAS footprints', {}, 'sphere:6378137m');
  const [amr] = rowsOf(result, 'footprints');
  expectWithin(amr.centralAngleDeg, 76.3, 0.05);
  expectWithin(amr.earthSharePercent, 50 * (1 - Math.cos((amr.centralAngleDeg * Math.PI) / 180)), 1e-4);
  expectWithin(
    rowsOf(result, 'overlaps').reduce((total, row) => total + row.count * row.areaM2, 0) / amr.areaM2,
    3,
    1e-4,
  );
});
