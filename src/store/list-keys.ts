/** A row's place in one list: the list's name, then what it sorts by, ending in the row's id. */
export type ListKey = [name: string, ...order: (string | number)[]];

export interface Listed {
  id: string;
  lists: ListKey[];
}
