import {
  CompositeLayer,
  type CompositeLayerProps,
  type DefaultProps,
  type GetPickingInfoParams,
  type Layer,
  type PickingInfo,
  type UpdateParameters,
  type Viewport,
} from '@deck.gl/core';
import { InputError, quoted } from '../src/base/input-error.ts';
import { linesOf, sceneOf, type Drawn, type Scene } from '../src/cartography/scene.ts';
import type { Feature } from '../src/engine/result.ts';
import type { Result } from '../src/scenario/analyse.ts';
import { paletteColour, rgbOf, themedColour } from '../src/text/colours.ts';
import { plainLines } from './lines.ts';
import { inkOf, withOpacity, type Look } from './look.ts';
import { spaceLayers } from './space.ts';
import { sightLayers, surfaceLayers } from './surface.ts';
import { swarmLayers } from './swarm.ts';

/** Steeper than this, the map shows a glide path in the air. */
export const TILTED_DEG = 5;

interface OwnProps {
  /** A result, or a scenario's results, each drawn over those before it. */
  data: Result | readonly Result[] | Promise<Result | readonly Result[]> | null;
  /** As `#rrggbb`. When absent, each result has its scenario's colour, or the next of ours. */
  colour?: string | null;
  /** The map under it is dark, so its colours are lightened. */
  isDark?: boolean;
  /** For an interleaved overlay: the id of the map's layer that it goes under. */
  beforeId?: string;
}

export type SightlineLayerProps = OwnProps & Omit<CompositeLayerProps, 'data'>;

/** `object` is the GeoJSON feature that was picked. */
export type SightlinePickingInfo = PickingInfo<Feature, { result?: Result | undefined }>;

/** Only a globe's viewport has a resolution, to which shapes are subdivided. */
function describeView(viewport: Viewport & { pitch?: number }): Pick<Look, 'isGlobe' | 'isTilted'> {
  return { isGlobe: viewport.resolution !== undefined, isTilted: (viewport.pitch ?? 0) > TILTED_DEG };
}

/** Draws results with Sightline's styles, on any deck.gl map, flat or globe. */
export class SightlineLayer<MoreProps extends object = object> extends CompositeLayer<MoreProps & OwnProps> {
  static override layerName = 'SightlineLayer';
  static override defaultProps: DefaultProps<Omit<SightlineLayerProps, 'data'>> = {
    colour: null,
    isDark: false,
  };
  declare state: { view?: string; results: Map<string, Result> };

  override shouldUpdateState({ changeFlags, context }: UpdateParameters<this>): boolean {
    return (
      changeFlags.propsOrDataChanged || JSON.stringify(describeView(context.viewport)) !== this.state.view
    );
  }

  override updateState({ context }: UpdateParameters<this>): void {
    this.state.view = JSON.stringify(describeView(context.viewport));
  }

  protected chooseLook(result: Result, index: number): Look {
    const { id, colour: given, isDark = false } = this.props;
    const colour = given ?? result.colour ?? paletteColour(index);
    if (!/^#[0-9a-f]{6}$/i.test(colour))
      throw new InputError(`The colour ${quoted(colour)} cannot be used. Give it as #rrggbb.`);
    const view = describeView(this.context.viewport);
    return {
      ...view,
      // deck.gl subdivides shapes for the globe only when it makes a layer, so each projection has its own.
      id: `${id}-${index}-${view.isGlobe ? 'globe' : 'flat'}`,
      colour: rgbOf(themedColour(colour, isDark)),
      isDark,
      pixelRatio: globalThis.devicePixelRatio ?? 1,
      isSelected: true,
      isBackdrop: false,
      isPickedInside: true,
    };
  }

  /** Its own features, and over them the lines of a second Earth. */
  protected drawFeatures(result: Result, look: Look, scene?: Scene): Layer[] {
    const compared =
      result.comparison && look.isSelected && !scene ? linesOf(sceneOf(result.comparison)) : [];
    const stroke = { colour: withOpacity(inkOf(look), 0.9), widthPx: 1.5, isDashed: true };
    return [
      ...surfaceLayers(result, look, scene),
      ...plainLines(
        'compared',
        compared.map(({ shape }) => shape),
        look,
        stroke,
      ),
    ];
  }

  override renderLayers(): Layer[] {
    const { data, opacity, pickable } = this.props;
    // Until a promise is kept, deck.gl gives an empty list in its place.
    const results = [data ?? []].flat() as Result[];
    this.state.results = new Map();
    return results.flatMap((result, index) => {
      if (!Array.isArray(result?.features) || !result.kind)
        throw new InputError('The layer’s data is not a result. Give what analyse or runScenario gave.');
      const look = this.chooseLook(result, index);
      const layers = [
        ...swarmLayers(result, look),
        ...sightLayers(result, look),
        ...this.drawFeatures(result, look),
        ...spaceLayers(result, look),
      ];
      return layers.map((layer) => {
        this.state.results.set(layer.id, result);
        return layer.clone({
          opacity: opacity * layer.props.opacity,
          pickable: pickable && layer.props.pickable,
        });
      });
    });
  }

  override getPickingInfo({ info, sourceLayer }: GetPickingInfoParams): SightlinePickingInfo {
    const object = (info.object as Drawn<unknown> | undefined)?.feature;
    return Object.assign(info, { object, result: object && this.state.results.get(sourceLayer!.id) });
  }
}
