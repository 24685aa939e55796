import { LIMITS } from '../diagnostics/limits.js';
import { refOf } from '../openapi/address.js';
import type { Node } from '../tree/node.js';
import { get } from '../tree/query.js';
import type { Finding } from './finding.js';

/**
 * References that lead only to more references: in a circle, or for too long. Each is followed once.
 * `next` has the target of each Reference Object whose target is another one.
 */
export function endlessChains(next: ReadonlyMap<Node, Node>): Finding[] {
  const findings: Finding[] = [];
  const report = (holder: Node, problem: string): void =>
    void findings.push({ message: `"${refOf(holder)}" ${problem}`, where: get(holder, '$ref') });
  const lengths = new Map<Node, number>();
  for (const start of next.keys()) {
    const trail = new Set<Node>();
    let end: Node | undefined = start;
    for (; end && !lengths.has(end) && !trail.has(end); end = next.get(end)) trail.add(end);
    const isCircle = end !== undefined && trail.has(end);
    if (end && isCircle) report(end, 'leads back here, through references alone. Point one of them at a definition.');
    let length = isCircle ? Number.POSITIVE_INFINITY : ((end && lengths.get(end)) ?? 0);
    for (const holder of [...trail].reverse()) {
      lengths.set(holder, ++length);
      if (length !== LIMITS.referenceChain + 1) continue;
      report(holder, `starts a chain of over ${LIMITS.referenceChain} references. Point it at the last one.`);
    }
  }
  return findings;
}
