import * as z from 'zod';

export const sortPathsBySchema = z.enum(['original', 'path', 'tags']).describe('The order of the paths.');

export const sortSetSchema = z
  .object({ sortPathsBy: sortPathsBySchema.optional() })
  .catchall(z.array(z.string()))
  .describe('For each key, the order of the keys of the object that stands under it.');

/** The config keys that choose an order. */
export const sortKeys = {
  sortSet: sortSetSchema,
  sortPathsBy: sortPathsBySchema,
  sortComponentsSet: z.array(z.string()).describe('The kinds of component to sort by name, such as schemas.'),
  sortComponentsProps: z.boolean().describe('Sorts the properties of the schemas in components by name.'),
};

export type SortSet = z.infer<typeof sortSetSchema>;

export type SortOptions = { readonly [Key in keyof typeof sortKeys]?: z.infer<(typeof sortKeys)[Key]> } & {
  /** What `sortFile` holds. It replaces the default lists, and `sortSet` overrides it. */
  readonly baseSortSet?: SortSet;
};
