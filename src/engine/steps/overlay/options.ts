import * as z from 'zod';

export const overlaySetSchema = z.looseObject({});

export type OverlaySet = z.infer<typeof overlaySetSchema>;
