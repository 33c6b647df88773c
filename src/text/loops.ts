import { groupBy } from './collect.js';

export interface Edge<Node> {
  readonly from: Node;
  readonly to: Node;
}

/** Loops in a graph, each as its edges in order. Without the last edge of each, no loop is left. */
export function findLoops<Link extends Edge<unknown>>(edges: readonly Link[]): Link[][] {
  const leaving = groupBy(edges, ({ from }) => from);
  const loops: Link[][] = [];
  const done = new Set<unknown>();
  for (const start of leaving.keys()) {
    // No recursion: a chain may be as long as the bibliography.
    const trail: Link[] = [];
    const depths = new Map<unknown, number>([[start, 0]]);
    while (!done.has(start)) {
      const node = trail.at(-1)?.to ?? start;
      const edge = leaving.get(node)?.pop();
      if (!edge) {
        done.add(node);
        depths.delete(node);
        trail.pop();
      } else if (depths.has(edge.to)) loops.push([...trail.slice(depths.get(edge.to)), edge]);
      else if (!done.has(edge.to)) depths.set(edge.to, trail.push(edge));
    }
  }
  return loops;
}
