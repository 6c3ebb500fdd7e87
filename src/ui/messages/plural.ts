/** A number with its English noun: "1 note", "1,200 notes". */
export function counted(count: number, one: string, other = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : other}`;
}
