import type { Topology } from "../../engine/topology";
import { listOf } from "../../link/keys";

/**
 * Watch's failure, which names parts by their places, as it reads after an edit. Parts that have
 * gone are left out. An edit that keeps a list's length moves nothing in it, and one that does not
 * keeps the links' objects and the others' names.
 */
export function renumberedCut(cut: string, before: Topology, after: Topology): string {
  const parts = ({ links, nodes, risks = [] }: Topology, prefix: string): unknown[] =>
    prefix ? (prefix === "n" ? nodes : risks).map(({ name }) => name) : links;
  return listOf(cut)
    .flatMap((item) => {
      const [, prefix, place] = item.match(/^([ng]?)(\d+)$/) ?? [];
      if (!place) return item;
      const [old, now] = [parts(before, prefix), parts(after, prefix)];
      const index = old.length === now.length ? +place : now.indexOf(old[+place]);
      return index < 0 ? [] : prefix + index;
    })
    .join();
}
