// A file of several layers: a GeoPackage, a TopoJSON topology or a zip of shapefiles.
import { InputError, quoted } from '../../base/input-error.ts';
import { LIMITS } from '../../files/source-file.ts';
import { quotedList } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { AmbiguousTable, type ImportedPlaces, type ImportOptions, type Sheets } from './imported.ts';

const MAX_LAYERS = 1000;
const MAX_NAMED = 20;

export interface FileLayer {
  /** The parts of one layer share its name. */
  readonly name: string;
  /** Another name, by which this part can be chosen alone. */
  readonly partName?: string;
  read(): Promise<ImportedPlaces>;
}

const listNames = (names: readonly string[]): string => quotedList(names, MAX_NAMED);

/** With `isMarked`, a column says which layer each feature is from. */
function mergeLayers(
  read: readonly ImportedPlaces[],
  names: readonly string[],
  isMarked: boolean,
): ImportedPlaces {
  const isTaken = read.some(({ places, shapes }) =>
    [...places, ...shapes].some(({ properties }) => properties && 'layer' in properties),
  );
  const heading = isTaken ? 'source_layer' : 'layer';
  const mark = <Item extends { properties?: object | undefined }>(items: Item[], index: number): Item[] =>
    isMarked
      ? items.map((item) => ({ ...item, properties: { [heading]: names[index], ...item.properties } }))
      : items;
  const distinct = [...new Set(names)];
  const said = `All ${distinct.length} layers are read: ${listNames(distinct)}. The column "${heading}" says which each feature is from. One can be chosen${mention('layer')}.`;
  return {
    type: 'places',
    places: read.flatMap(({ places }, index) => mark(places, index)),
    shapes: read.flatMap(({ shapes }, index) => mark(shapes, index)),
    problems: read.flatMap(({ problems }, index) =>
      problems.map((problem) =>
        isMarked ? { ...problem, cause: `${problem.cause} It is in ${quoted(names[index])}.` } : problem,
      ),
    ),
    warnings: [...(isMarked ? [said] : []), ...new Set(read.flatMap(({ warnings }) => warnings))],
  };
}

function chooseLayers(layers: readonly FileLayer[], names: readonly string[], wanted: string): FileLayer[] {
  const isWanted = (name = ''): boolean => name.trim().toLowerCase() === wanted.trim().toLowerCase();
  const name = names.find((each) => each === wanted) ?? names.find(isWanted) ?? names[Number(wanted) - 1];
  return layers.filter((layer) => (name === undefined ? isWanted(layer.partName) : layer.name === name));
}

/** Reads the layer that the options name, or else all of them as one. */
export async function readLayers(
  fileName: string,
  layers: readonly FileLayer[],
  options: ImportOptions,
): Promise<ImportedPlaces> {
  const names = [...new Set(layers.map(({ name }) => name))];
  const wanted = (options.layer ?? options.sheet)?.toString() || undefined;
  const chosen = wanted === undefined ? layers : chooseLayers(layers, names, wanted);
  if (!chosen[0])
    throw new InputError(
      `${quoted(fileName)} has no layer ${quoted(wanted)}. Choose one of ${listNames(names)}.`,
      {
        fields: ['layer'],
      },
    );
  const sheets: Sheets = { noun: 'layer', names, read: chosen[0].name };
  const areSeveral = wanted === undefined && names.length > 1;
  const read: ImportedPlaces[] = [];
  let count = 0;
  try {
    if (chosen.length > MAX_LAYERS)
      throw new InputError(`${quoted(fileName)} has more than ${MAX_LAYERS} layers, which is the limit.`);
    for (const layer of chosen) {
      const imported = await layer.read();
      read.push(imported);
      if ((count += imported.places.length + imported.shapes.length) > LIMITS.rows)
        throw new InputError(`${quoted(fileName)} has more than a million features, which is the limit.`);
    }
  } catch (error) {
    if (!areSeveral || !(error instanceof InputError) || error.fields.length > 0) throw error;
    // Choosing one layer may solve it, so the error carries their names.
    const preview = { header: [], rows: [], suggested: {}, sheets };
    throw new AmbiguousTable(`${error.sentence} One layer can be read alone: ${listNames(names)}.`, preview, [
      'layer',
    ]);
  }
  return {
    ...mergeLayers(
      read,
      chosen.map(({ name }) => name),
      areSeveral,
    ),
    sheets,
  };
}
