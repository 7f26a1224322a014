import type { Layer } from '@deck.gl/core';
import type { Look } from '../../../layers/look.ts';
import { SightlineLayer } from '../../../layers/sightline-layer.ts';
import type { Scene } from '../../cartography/scene.ts';
import type { Result } from '../../scenario/analyse.ts';

interface AppProps {
  look: Look;
  /** In place of the result's own, when the gap to a second Earth is shown. */
  scene: Scene | undefined;
  /** That gap, and what is highlighted. */
  marks: Layer[];
  adapt: ((layer: Layer) => Layer) | undefined;
}

/** The library's layer, with what only the app knows: the selection, the highlight and the magnified gap. */
export class ResultLayer extends SightlineLayer<AppProps> {
  static override layerName = 'ResultLayer';

  protected override chooseLook(): Look {
    return this.props.look;
  }

  protected override drawFeatures(result: Result, look: Look): Layer[] {
    return [...super.drawFeatures(result, look, this.props.scene), ...this.props.marks];
  }

  override renderLayers(): Layer[] {
    const [layers, { adapt }] = [super.renderLayers(), this.props];
    return adapt ? layers.map(adapt) : layers;
  }
}
