import { type Document, type Syntax, withRoot } from '../tree/document.js';
import { printJson } from './json/print.js';
import type { PrintOptions } from './print-options.js';
import { BYTE_ORDER_MARK } from './read.js';
import { verify } from './verify.js';
import { placeAnchors } from './yaml/anchors.js';
import { printYaml } from './yaml/print.js';

/** The document as the other syntax would hold it. What only its own syntax can say is left behind. */
export function withSyntax(document: Document, syntax: Syntax): Document {
  if (syntax === document.syntax) return document;
  const { restoreLineEnds } = document.style;
  return { syntax, root: document.root, head: '', tail: '\n', style: { restoreLineEnds } };
}

/**
 * Prints a document, reads the text back and compares it with the tree. A mismatch is a `Failure`.
 * Text that is the same as the document's source needs no second reading.
 */
export function printDocument(document: Document, path: string, options: PrintOptions = {}): string {
  const { syntax, style } = document;
  const text =
    syntax === 'yaml'
      ? printYaml(withRoot(document, placeAnchors(document.root)), options)
      : printJson(document, options);
  verify(document, text, path, !options.dropComments);
  return (style.byteOrderMark ? BYTE_ORDER_MARK : '') + (style.restoreLineEnds?.(text) ?? text);
}
