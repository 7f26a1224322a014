// A network's tens of thousands of thin lines, as one list of WebGL's own lines. deck.gl's line layers draw an
// instance for each segment, which takes a software renderer many seconds a frame.
import {
  Layer,
  picking,
  project32,
  type Color,
  type GetPickingInfoParams,
  type PickingInfo,
  type UpdateParameters,
} from '@deck.gl/core';
import { Model } from '@luma.gl/engine';
import type { Point } from '../src/shapes/planar.ts';

const VERTEX = `#version 300 es
in vec3 positions;
in vec3 positions64Low;
in vec4 colours;
in float lineIndexes;
out vec4 colour;
void main() {
  gl_Position = project_position_to_clipspace(positions, positions64Low, vec3(0));
  colour = colours;
  picking_setPickingColor(picking_getPickingColorFromIndex(lineIndexes));
}`;

const FRAGMENT = `#version 300 es
precision highp float;
in vec4 colour;
out vec4 result;
void main() {
  result = picking_filterPickingColor(picking_filterHighlightColor(colour));
}`;

/** deck.gl's binary form of data, with two vertices for each segment. */
export interface Segments {
  readonly length: number;
  /** What is picked with each line. */
  readonly objects: readonly unknown[];
  readonly attributes: {
    readonly positions: Float64Array;
    readonly colours: { value: Uint8Array; normalized: true };
    readonly lineIndexes: Float32Array;
  };
}

export function segmentsOf(lines: readonly { object: unknown; points: Point[]; colour: Color }[]): Segments {
  const length = lines.reduce((count, { points }) => count + 2 * (points.length - 1), 0);
  const [positions, colours] = [new Float64Array(3 * length), new Uint8Array(4 * length)];
  const lineIndexes = new Float32Array(length);
  let vertex = 0;
  for (const [index, { points, colour }] of lines.entries()) {
    // The points in the order 0, 1, 1, 2, 2, 3 and so on.
    for (let end = 1; end < 2 * points.length - 1; end++, vertex++) {
      const point = points[end >> 1]!;
      positions[3 * vertex] = point[0];
      positions[3 * vertex + 1] = point[1];
      lineIndexes[vertex] = index;
      for (let channel = 0; channel < 4; channel++) colours[4 * vertex + channel] = colour[channel] ?? 255;
    }
  }
  return {
    length,
    objects: lines.map(({ object }) => object),
    attributes: { positions, colours: { value: colours, normalized: true }, lineIndexes },
  };
}

/** Its lines are one device pixel wide, and do not bend round the globe. */
export class HairlineLayer extends Layer<{ data: Segments }> {
  static override layerName = 'HairlineLayer';
  declare state: { model: Model };

  override initializeState(): void {
    const attributes = this.getAttributeManager()!;
    attributes.add({
      positions: { size: 3, type: 'float64', fp64: true, noAlloc: true },
      colours: { size: 4, type: 'unorm8', noAlloc: true },
      lineIndexes: { size: 1, noAlloc: true },
    });
    this.state.model = new Model(this.context.device, {
      ...this.getShaders({ vs: VERTEX, fs: FRAGMENT, modules: [project32, picking] }),
      id: this.id,
      bufferLayout: attributes.getBufferLayouts(),
      topology: 'line-list',
      isInstanced: false,
    });
  }

  override updateState({ props }: UpdateParameters<this>): void {
    this.state.model.setVertexCount(props.data.length);
  }

  override getPickingInfo({ info }: GetPickingInfoParams): PickingInfo {
    return Object.assign(info, { object: this.props.data.objects[info.index] });
  }
}
