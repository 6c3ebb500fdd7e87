/**
 * `fresh`, with each kept id that it has lost put back where it stood in `shown`: after the id above it, or, at the
 * top of the list, before the id below it.
 */
export function keepInPlace(shown: string[], fresh: string[], kept: ReadonlySet<string>): string[] {
  if (kept.size === 0) return fresh;
  const stillThere = new Set(fresh);
  const groups = new Map<string, string[]>();
  let group: string[] = [];
  for (const id of shown) {
    if (stillThere.has(id)) {
      group = groups.size === 0 ? [...group, id] : [id];
      groups.set(id, group);
    } else if (kept.has(id)) {
      group.push(id);
    }
  }
  return groups.size === 0 ? [...fresh, ...group] : fresh.flatMap((id) => groups.get(id) ?? id);
}
