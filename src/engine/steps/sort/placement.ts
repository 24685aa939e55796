import type { Entry } from '../../tree/node.js';
import { type KeyOrder, sortEntries } from './key-order.js';
import type { KeyPlacement } from './options.js';

/** Keys that stand next to another key, wherever the order of their object puts that. */
export class KeyPlacements {
  /** For each key, the keys that it moves with, in order, and the one that gives them their place. */
  private readonly groups = new Map<string, { readonly anchor: string; readonly keys: string[] }>();

  constructor(placements: readonly KeyPlacement[]) {
    const lastAfter = new Map<string, string>();
    for (const { key, before, after = '' } of placements) {
      const neighbour = before ?? lastAfter.get(after) ?? after;
      const group = this.groups.get(neighbour) ?? { anchor: neighbour, keys: [neighbour] };
      const moving = this.groups.get(key)?.keys ?? [key];
      if (group.keys.includes(key)) continue;
      group.keys.splice(group.keys.indexOf(neighbour) + Number(before === undefined), 0, ...moving);
      for (const member of group.keys) this.groups.set(member, group);
      if (before === undefined) lastAfter.set(after, key);
    }
  }

  /** Without `compare`, the other keys stay as they are, and so does a key whose neighbour is absent. */
  sort<Keyed extends Pick<Entry, 'key'>>(entries: readonly Keyed[], compare: KeyOrder | undefined): readonly Keyed[] {
    const standIn = (key: string): string => this.groups.get(key)?.anchor ?? key;
    const offset = (key: string): number => this.groups.get(key)?.keys.indexOf(key) ?? 0;
    if (compare) return sortEntries(entries, (a, b) => compare(standIn(a), standIn(b)) || offset(a) - offset(b));
    const indexes = new Map(entries.map(({ key }, index) => [key, index]));
    const index = (key: string): number => indexes.get(standIn(key)) ?? indexes.get(key) ?? 0;
    return sortEntries(entries, (a, b) => index(a) - index(b) || offset(a) - offset(b));
  }
}
