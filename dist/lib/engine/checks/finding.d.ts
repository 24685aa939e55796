import type { Where } from '../diagnostic.js';
export interface Finding {
    readonly message: string;
    readonly where: Where;
}
