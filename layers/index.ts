export { SightlineLayer, type SightlineLayerProps, type SightlinePickingInfo } from './sightline-layer.ts';
