const rules = new Intl.PluralRules('en');

/** A number with its English noun: "1 note", "1,200 notes". */
export function counted(count: number, one: string, other = `${one}s`): string {
  return `${count.toLocaleString()} ${rules.select(count) === 'one' ? one : other}`;
}
