/** `fresh`, with each kept id that it has lost put back before the id that followed it in `shown`. */
export function keepInPlace(shown: string[], fresh: string[], kept: ReadonlySet<string>): string[] {
  if (kept.size === 0) return fresh;
  const stillThere = new Set(fresh);
  const before = new Map<string, string[]>();
  let lost: string[] = [];
  for (const id of shown) {
    if (stillThere.has(id)) {
      before.set(id, lost);
      lost = [];
    } else if (kept.has(id)) {
      lost.push(id);
    }
  }
  return [...fresh.flatMap((id) => [...(before.get(id) ?? []), id]), ...lost];
}
