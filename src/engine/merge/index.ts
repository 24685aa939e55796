// Merges two branches' versions of a file by its structure, so that moves and layout never conflict.

import { type Diagnostic, diagnostic, fail } from '../diagnostics/diagnostic.js';
import type { FileLayout } from '../format.js';
import { printDocument } from '../syntax/print.js';
import { readDocument } from '../syntax/read.js';
import { commentsIn } from '../tree/comments.js';
import type { Document } from '../tree/document.js';
import { item } from '../tree/node.js';
import { detachedAliases } from './aliases.js';
import { CommentHistory } from './comments.js';
import { markConflicts, type Settled } from './markers.js';
import { type Conflict, mergeTrees } from './merger.js';
import { changedSide, mapSides, type Side, type Sides } from './sides.js';

export interface MergedFile {
  /** Sorted, printed and verified. If there are conflicts, it has git's markers around each. */
  readonly text: string;
  readonly conflicts: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** The tree of `text`, if there is no conflict. */
  readonly document?: Document;
}

/**
 * With `showsBase`, conflict markers show the base's version too.
 * Throws a `Failure` if the merged text does not read back as the merged tree, or lacks a comment that a side added.
 */
export function mergeFile(versions: Sides<Document>, layout: FileLayout, showsBase = false): MergedFile {
  const { path, shape, print, sort } = layout;
  const indent = print.indent ?? changedSide(versions, ({ style }) => style.indent).style.indent;
  const comparable = mapSides(versions, (version) => asFormatted(version, layout, indent));
  const history = new CommentHistory(comparable);
  const settledBy = (side: Side): Settled => {
    const merged = mergeTrees(comparable, history, shape, side);
    const document = sort(merged.document);
    return { document, text: printDocument(document, path, print), conflicts: merged.conflicts };
  };
  const ours = settledBy('ours');
  const theirs = ours.conflicts.length > 0 ? settledBy('theirs') : undefined;
  const lost = history.lostIn(theirs ? [ours.document, theirs.document] : [ours.document]);
  if (lost !== undefined) fail(`Merging would lose the comment "${lost}", so this file is left to you.`, path);
  // An alias that is detached on one side only is part of a conflict, which has its own message.
  const onTheirs = theirs && detachedAliases(theirs.document.root);
  const warnings = detachedAliases(ours.document.root)
    .filter((message) => onTheirs?.includes(message) ?? true)
    .map((message) => diagnostic('warning', message, path));
  if (!theirs) return { text: ours.text, conflicts: [], warnings, document: ours.document };

  const base = showsBase && versions.base ? settledBy('base') : undefined;
  const { text, hunks } = markConflicts({ base, ours, theirs }, path);
  const conflicts = hunks.flatMap(({ line, conflicts: indexes }) => {
    const messages = indexes.flatMap((index) => ours.conflicts[index] ?? []).map(describe);
    return (messages.length > 0 ? messages : [FOLLOWS_FROM_ANOTHER]).map(
      (message): Diagnostic => ({ severity: 'error', message, path, line, column: 1 }),
    );
  });
  return { text, conflicts, warnings };
}

/** A version as a run would leave it. A side that only reformatted the file then has no difference from the base. */
function asFormatted(version: Document, { path, print, sort }: FileLayout, indent: number | undefined): Document {
  const sorted = sort(version);
  const { syntax, style } = version;
  // The later lines of a text or of brackets follow a new indent only when their own file is printed with it.
  if (syntax === 'yaml' && indent !== undefined && indent !== (style.indent ?? indent)) {
    const reread = readDocument(printDocument(sorted, path, { ...print, indent }), path, syntax);
    // It keeps its own widths on record, by which the merge tells which side changed them.
    return { ...reread, style: { ...reread.style, indent: style.indent, listIndent: style.listIndent } };
  }
  // A comment that has moved may have another owner when it is read again. Nothing else needs this slow round trip.
  if (commentsIn(item(sorted.root)).length === 0) return sorted;
  return readDocument(printDocument(sorted, path, print), path, syntax);
}

const FOLLOWS_FROM_ANOTHER = 'These lines depend on how a conflict in this file is settled. Keep the same side here.';

function describe({ kind, names }: Conflict): string {
  const what = names.length > 0 ? `"${names.join(' > ')}"` : 'this file';
  return {
    changed: `Both sides changed ${what}, in different ways. Keep one version.`,
    added: `Both sides added ${what}, with different content. Keep one, or rename one.`,
    list: `Both sides changed the list ${what}, whose order matters. Combine the two versions.`,
    deletedByUs: `Our side deleted ${what}, and theirs changed it. Keep it or delete it.`,
    deletedByThem: `Their side deleted ${what}, and ours changed it. Keep it or delete it.`,
  }[kind];
}
