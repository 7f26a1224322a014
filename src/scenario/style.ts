import * as z from 'zod';

/** How a layer is drawn, beyond its colour. Each `…By` names a column of its file or of its result. */
export const styleSchema = z.object({
  colourBy: z.string().optional(),
  sizeBy: z.string().optional(),
  labelBy: z.string().optional(),
  opacity: z.number().min(0).max(1).optional(),
  /** Its regions are filled always, or never. When absent, they are filled while it is selected. */
  filled: z.boolean().optional(),
});

export type LayerStyle = z.output<typeof styleSchema>;
