/** The ids that belong among those `shown`, which are the whole list or only its top, but have not joined them. */
export function notYetShown(shown: string[], stored: string[], isWhole: boolean): string[] {
  const seen = new Set(shown);
  const end = isWhole ? stored.length : stored.findLastIndex((id) => seen.has(id)) + 1;
  return stored.slice(0, end).filter((id) => !seen.has(id));
}
