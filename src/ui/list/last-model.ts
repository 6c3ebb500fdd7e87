import { ListModel } from './list-model';
import type { ListSource } from './list-source';

/** Makes a function that gives a source's model, the same one as last time if it can, so that a return is instant. */
export function keepingLastModel<
  Row extends { id: string },
  Source extends ListSource<Row> = ListSource<Row>,
>(): (source: Source) => ListModel<Row> & { source: Source } {
  let last: ListModel<Row> | undefined;
  return (source) => {
    if (last?.source.key !== source.key) last = new ListModel(source);
    return last as ListModel<Row> & { source: Source };
  };
}
