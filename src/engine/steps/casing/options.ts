import * as z from 'zod';

export const casingSetSchema = z.looseObject({});

export type CasingSet = z.infer<typeof casingSetSchema>;
