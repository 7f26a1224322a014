// The one place where a role, a layer's style and a feature's columns become a look. The map, the legend, the report
// and every export read it.
import { createCellReader, readRowCell } from '../engine/feature-cells.ts';
import { identityAt, type Feature, type Findings, type Quantity } from '../engine/result.ts';
import type { Result } from '../scenario/analyse.ts';
import { findStyleColumn } from '../scenario/style.ts';
import { isRegion } from '../shapes/planar.ts';
import { levelColour, NEUTRAL } from '../text/colours.ts';
import { formatCell, type Cell } from '../text/display.ts';
import type { Swatch } from './legend-item.ts';
import { scaleColours, scaleShares } from './scales.ts';
import type { ChosenStyle, RoleStyle } from './styles/role-style.ts';
import { styleOf } from './styles/styles.ts';

/** The opacity of a region whose colour stands for a value. */
export const CHOSEN_FILL = 0.45;

export type Styled = Findings & Pick<Result, 'style' | 'units'>;

export interface Styling {
  /** For each feature, in order. */
  readonly styles: readonly RoleStyle[];
  /** Explains the colours and sizes that come from columns. */
  readonly key: readonly Swatch[];
}

/** Colours features by their level. If there is only one level, it keeps the analysis's colour. */
function withLevelColours(styles: RoleStyle[]): RoleStyle[] {
  const values = [...new Set(styles.filter(({ level }) => level).map(({ level }) => level!.value))].sort(
    (a, b) => a - b,
  );
  if (values.length < 2) return styles;
  const colours = new Map(values.map((value, rank) => [value, levelColour(rank, values.length)]));
  return styles.map((style) => (style.level ? { ...style, colour: colours.get(style.level.value)! } : style));
}

/** A dot's area grows with its share, and so does a line's width. What has no value is smaller than the least. */
function sizeFor(share: number | undefined, isPoint: boolean): number {
  if (share === undefined) return isPoint ? 1.5 : 0.5;
  return isPoint ? Math.sqrt(9 + 91 * share) : 1 + 6 * share;
}

/** Rows are counted where there are any, since a large network's repeated lines are not sent to the map. */
function readColumn({ tables, features }: Findings, { key }: Quantity): (Cell | undefined)[] {
  const holders = tables.filter(({ columns }) => columns.some((column) => column.key === key));
  const drawn = new Set(holders.length > 1 ? features.map(({ identity }) => identity.key) : []);
  const withFeatures = holders.filter(({ identities }) =>
    identities?.some((identity) => drawn.has(identity.key)),
  );
  const cells =
    holders.length > 0
      ? (withFeatures.length > 0 ? withFeatures : holders).flatMap((table) =>
          table.rows.map((row, index) => readRowCell(row, identityAt(table, index), key)),
        )
      : features.map(({ properties }) => properties[key]);
  return cells.filter((cell) => cell !== undefined);
}

/** For a feature that the colouring column is not about. It must not hide those that it is about, as a union would. */
function sendToBackground(style: RoleStyle): RoleStyle {
  const { width, inCrowd } = style;
  return {
    ...style,
    colour: NEUTRAL,
    layer: -1,
    ...(width && { width: Math.min(width, 1) }),
    inCrowd: inCrowd === 'bold' ? undefined : inCrowd,
  };
}

function withChosen(style: RoleStyle, chosen: ChosenStyle): RoleStyle {
  return {
    ...style,
    // The style's key explains this colour, so the role needs no line in the legend.
    ...(chosen.colour && { colour: chosen.colour, level: undefined, ramp: undefined, legend: undefined }),
    chosen,
  };
}

export function resolveStyles(findings: Styled): Styling {
  const { features, style, units = 'km' } = findings;
  const styles = withLevelColours(features.map(styleOf));
  if (!style) return { styles, key: [] };
  const [colourBy, sizeBy, labelBy] = [style.colourBy, style.sizeBy, style.labelBy].map((name) =>
    findStyleColumn(findings, name),
  );
  const colours = colourBy && scaleColours(readColumn(findings, colourBy), colourBy, units);
  const shares = sizeBy && scaleShares(readColumn(findings, sizeBy), sizeBy, units);
  const readCell = createCellReader(findings);
  const read = (feature: Feature, column: Quantity | undefined): Cell | undefined =>
    column && readCell(feature, column.key);

  function choose(feature: Feature, index: number): RoleStyle {
    const own = styles[index]!;
    const [ofColour, ofSize, ofLabel] = [
      read(feature, colourBy),
      read(feature, shares && sizeBy),
      read(feature, labelBy),
    ];
    // A colour that means something, such as an alert's, is kept. A feature with no value turns grey.
    const isOwnColour =
      !colours || (own.colour !== undefined && !own.level && !own.ramp && !own.yieldsColour);
    const chosen = {
      colour: isOwnColour || ofColour === undefined ? undefined : colours.lookOf(ofColour),
      sizePx:
        ofSize === undefined ? undefined : sizeFor(shares!.lookOf(ofSize), feature.geometry.type === 'Point'),
      label: ofLabel === undefined ? undefined : ofLabel === null ? '' : formatCell(ofLabel, labelBy!, units),
      opacity: style!.opacity,
      filled: style!.filled,
    };
    return withChosen(colours && ofColour === undefined && !own.colour ? sendToBackground(own) : own, chosen);
  }

  function findShape(column: Quantity): Swatch['shape'] {
    const { geometry } = features.find((feature) => read(feature, column) !== undefined) ?? {};
    if (!geometry || geometry.type === 'Point') return 'dot';
    return isRegion(geometry) && style!.filled !== false ? 'area' : 'line';
  }
  const heading = (column: Quantity): Swatch => ({
    label: column.label,
    shape: 'heading',
    colour: undefined,
  });
  const key: Swatch[] = [];
  if (colours) {
    const shape = findShape(colourBy);
    key.push(
      heading(colourBy),
      ...colours.key.map(({ label, look }) => ({
        label,
        shape,
        colour: look,
        opacity: shape === 'area' ? CHOSEN_FILL : 1,
      })),
    );
  }
  if (shares) {
    const shape = findShape(sizeBy) === 'dot' ? 'dot' : 'line';
    key.push(
      heading(sizeBy),
      ...shares.key.map(({ label, look }): Swatch => ({
        label,
        shape,
        colour: NEUTRAL,
        sizePx: sizeFor(look, shape === 'dot'),
      })),
    );
  }
  return { styles: features.map(choose), key };
}
