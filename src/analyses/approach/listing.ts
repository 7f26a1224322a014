// The approaches that a file has at one airport.
import { figure, nameQuantity, placeFeature, quantity, rowsOf, type Part } from '../../engine/result.ts';
import type { Place } from '../../places/place.ts';
import type { Airport } from '../../procedures/airport.ts';
import { transitionsOf } from '../../procedures/procedure.ts';
import { titleOf } from '../../procedures/title.ts';

export function listingFindings(airport: Airport, place: Place): Part<'airport'> {
  const { code, idents } = airport;
  const items = idents.map((ident) => {
    const transitions = transitionsOf(airport, ident);
    return {
      identity: { key: ident },
      row: {
        name: `${code}/${ident}`,
        procedure: ident,
        title: titleOf(ident),
        transitions: transitions.join(' '),
      },
    };
  });
  const columns = [
    nameQuantity('Approach'),
    quantity('title', 'Title', 'text'),
    quantity('transitions', 'Transitions', 'text'),
  ];
  return {
    verdict: `${code} has ${idents.length} published ${idents.length === 1 ? 'approach' : 'approaches'}.`,
    figures: [figure('approachCount', 'Approaches', 'count', idents.length)],
    tables: [{ id: 'approaches', title: 'Approaches', columns, ...rowsOf(items) }],
    features: placeFeature('airport', { identity: { key: 'airport' }, value: place }),
  };
}
