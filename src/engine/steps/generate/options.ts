import * as z from 'zod';

export const generateSetSchema = z.looseObject({});

export type GenerateSet = z.infer<typeof generateSetSchema>;
