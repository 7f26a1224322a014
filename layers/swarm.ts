import type { Layer } from '@deck.gl/core';
import { ScatterplotLayer } from '@deck.gl/layers';
import { memoisedWeakly } from '../src/base/memoised.ts';
import type { Findings, Swarm } from '../src/engine/result.ts';
import { rampColour } from '../src/text/colours.ts';
import { onSurface, type Look } from './look.ts';

/** Kept for as long as its swarm is, so that deck.gl sends it to the GPU once. */
const pack = memoisedWeakly(({ positions, values, scale: { end } }: Swarm) => {
  const colours = new Uint8Array(3 * values.length);
  values.forEach((value, index) => colours.set(rampColour(value, { end }), 3 * index));
  return {
    length: values.length,
    attributes: {
      getPosition: { value: positions.map((value, index) => (index % 3 === 2 ? 0 : value)), size: 3 },
      getFillColor: { value: colours, size: 3, normalized: true },
    },
  };
});

/** Every point of a swarm, on the ground below it. Those that are features too are drawn over these, larger. */
export function swarmLayers({ swarms }: Findings, look: Look): Layer[] {
  return (look.isSelected ? swarms : []).map(
    (swarm, index) =>
      new ScatterplotLayer({
        ...onSurface(look),
        id: `${look.id}-swarm-${index}`,
        data: pack(swarm),
        getRadius: swarm.values.length > 3000 ? 1.4 : 2,
        radiusUnits: 'pixels',
        opacity: 0.4,
      }),
  );
}
