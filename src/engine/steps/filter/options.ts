import * as z from 'zod';

export const filterSetSchema = z.looseObject({});

export type FilterSet = z.infer<typeof filterSetSchema>;
