import type { Request } from './request.js';
/** Every file that a full run reads as part of a description, or derives from one. It formats nothing. */
export declare function ownedFiles(request: Request): Promise<Set<string>>;
