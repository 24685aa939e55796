import type { Parser, Printer } from 'prettier';
export declare const parsers: Record<string, Parser>;
export declare const printers: Record<string, Printer>;
