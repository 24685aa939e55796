// Puts the members of a collection in the wanted order, as far as the file's anchors and comments allow.
import type { Place } from '../../openapi/walk.js';
import { isIgnored } from '../../tree/comments.js';
import type { Document } from '../../tree/document.js';
import { withEntries, withItems } from '../../tree/edit.js';
import {
  type Collection,
  type Entry,
  type Item,
  isMergeKey,
  type KeySorter,
  type List,
  type Mapping,
  membersOf,
} from '../../tree/node.js';
import { packedOf } from '../../tree/packed.js';
import { entryOf } from '../../tree/query.js';
import { AnchorUses } from './anchor-uses.js';
import { gathered, LintPairs, regionPrecedences } from './lint-regions.js';
import { respecting } from './precedence.js';

/** Gives members in the wanted order, and the very array that it was given if they have it already. */
export type Sorter<Member> = (members: readonly Member[]) => readonly Member[];

/** A key that is placed next to another may have to follow it when that one is pulled up. This bounds the retries. */
const MOST_ROUNDS = 8;

export class Arranger {
  /** Undefined in an output, where an anchor goes to whichever copy comes first. */
  readonly anchors: AnchorUses | undefined;
  private readonly lintPairs: LintPairs | undefined;

  constructor(document: Document, inPlace: boolean, keepsComments: boolean) {
    const { root, syntax } = document;
    // Searching the text is much cheaper than walking the tree. An output may hold parts of other files, though.
    const mayHold = (word: string): boolean =>
      !inPlace || (syntax === 'yaml' && (root.source?.text ?? word).includes(word));
    this.anchors = inPlace && mayHold('&') ? AnchorUses.of(root) : undefined;
    this.lintPairs = keepsComments && mayHold('yamllint') ? new LintPairs(document) : undefined;
  }

  list(node: List, place: Place, sort: Sorter<Item>): List {
    if (isWithinIgnored(place)) return node;
    return withItems(node, this.arrange(node.items, membersOf(place.node), sort));
  }

  mapping(node: Mapping, place: Place, sort: KeySorter): Collection {
    // What is packed holds no anchors or comments.
    const packed = packedOf(node);
    const sorted = packed?.sorted(sort);
    if (sorted) return sorted === packed || isWithinIgnored(place) ? node : sorted;
    const wanted = sort(node.entries);
    if (wanted === node.entries || isWithinIgnored(place)) return node;
    if (!this.anchors && !this.lintPairs) return withEntries(node, wanted);
    const written = this.anchors?.written(place.node);
    if (written?.kind === 'mapping' && written.marks?.merge) return this.merging(node, written, sort);
    return withEntries(node, this.arrange(node.entries, membersOf(place.node), sort));
  }

  /** A merge key keeps its index among the entries that are written out, unless an anchor requires otherwise. */
  private merging(node: Mapping, written: Mapping, sort: Sorter<Entry>): Mapping {
    const merge = node.marks?.merge;
    if (!merge) return node;
    const members = written.entries.map((entry) =>
      isMergeKey(entry) ? merge.entry : (entryOf(node, entry.key) ?? entry),
    );
    const own = new Set(members);
    const inherited = node.entries.filter((entry) => !own.has(entry));
    const expanded = (entries: readonly Entry[]): Entry[] =>
      entries.toSpliced(entries.findIndex(isMergeKey), 1, ...inherited);
    const arranged = this.arrange(members, written.entries, (entries) =>
      sort(expanded(entries))
        .filter((entry) => own.has(entry))
        .toSpliced(entries.indexOf(merge.entry), 0, merge.entry),
    );
    const { entries } = withEntries({ ...node, entries: members }, arranged);
    const index = entries.findIndex(isMergeKey);
    const marks = { ...node.marks, merge: { entry: entries[index] ?? merge.entry, index } };
    return { ...node, entries: expanded(entries), marks };
  }

  /** `unsorted` holds the same members as they were before anything within them was sorted. */
  private arrange<Member extends Item>(
    members: readonly Member[],
    unsorted: readonly Item[],
    sort: Sorter<Member>,
  ): readonly Member[] {
    const regions = this.lintPairs?.regionsIn(unsorted) ?? [];
    const precedences = [...(this.anchors?.precedences(unsorted) ?? []), ...regionPrecedences(regions, members.length)];
    if (precedences.length + regions.length === 0) return sort(members);
    // A list may hold one item twice, and only distinct objects can be told apart by identity.
    const isDistinct = new Set(members).size === members.length;
    if (!isDistinct)
      return this.arrange(
        members.map((member) => ({ ...member })),
        unsorted,
        sort,
      );
    const indexes = new Map(members.map((member, index) => [member, index]));
    let current = members;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const wanted = sort(current).map((member) => indexes.get(member) ?? 0);
      const next = respecting(precedences, gathered(regions, wanted)).flatMap((index) => members[index] ?? []);
      if (next.every((member, index) => member === current[index])) break;
      current = next;
    }
    return current;
  }
}

function isWithinIgnored(place: Place): boolean {
  for (let at = place; at.parent; at = at.parent) {
    const { node } = at.parent;
    if (packedOf(node)) continue;
    if (isIgnored(node.kind === 'list' ? node.items[Number(at.key)] : entryOf(node, String(at.key)))) return true;
  }
  return false;
}
