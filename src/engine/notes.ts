// A place carries notes of the choices made in finding it, such as which city. Every result about it repeats them.
import * as z from 'zod';
import type { Note } from '../places/note.ts';
import { unwrapSchema, shapeOf, type Values } from './input/field.ts';

export function distinctNotes(notes: readonly Note[]): Note[] {
  return [...new Map(notes.map((note) => [note.text, note])).values()];
}

/** Gives the notes of the places in a value. The schema is walked once, however long its lists are. */
function readerOf(schema: z.ZodType): ((value: unknown) => readonly Note[]) | undefined {
  const inner = unwrapSchema(schema);
  if (inner instanceof z.ZodArray) {
    const read = readerOf(inner.element as z.ZodType);
    return read && ((items) => (items as unknown[] | undefined)?.flatMap(read) ?? []);
  }
  const shape = shapeOf(inner);
  if ('notes' in shape) return (place) => (place as { notes?: Note[] } | undefined)?.notes ?? [];
  const fields = Object.entries(shape).flatMap(([key, own]) => {
    const read = readerOf(own);
    return read ? [(value: unknown) => read((value as Values | undefined)?.[key])] : [];
  });
  return fields.length > 0 ? (value) => fields.flatMap((read) => read(value)) : undefined;
}

/** The notes of all the places in a checked input. */
export function notesIn(schema: z.ZodType, input: unknown): readonly Note[] {
  return readerOf(schema)?.(input) ?? [];
}
