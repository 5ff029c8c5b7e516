/** The options that a table of loads gives for each combination. */
import { attempt, Refusal } from "../../messages";
import type { Cell, Row } from "../cells/cells";
import { switchIn } from "../cells/words";
import { getOrAdd } from "../maps";
import type { Options, OptionSpec } from "../options/options";
import { readOptionCell } from "../options/read";
import type { Column, Layout } from "../tables/layout";
import { takesFlag } from "../tables/option-columns";
import { COMBINATION_OPTIONS } from "./kinds";
import type { Accident } from "./row-kinds";

interface Own {
  /** It is `undefined` if the row gives no option. */
  readonly options: Options | undefined;
  /** The columns that hold a plain yes, which asks for the plate's category or rating. */
  readonly ticked: readonly Accident[];
}

/** A node holds the options of the columns read so far. Rows with the same cells reach the same node and share it. */
interface Node {
  readonly own: Own | Refusal;
  readonly next: Map<Cell, Node>;
}

function withCell(earlier: Own, spec: OptionSpec, column: Column, cell: Cell): Own {
  if (takesFlag(spec) && switchIn(cell)) return { ...earlier, ticked: [...earlier.ticked, spec.name as Accident] };
  const options = { ...earlier.options };
  readOptionCell(options, spec, cell, column);
  return spec.name in options ? { ...earlier, options } : earlier;
}

export class RowOptions {
  private readonly columns: readonly { spec: OptionSpec; column: Column }[];
  private readonly root: Node = { own: { options: undefined, ticked: [] }, next: new Map() };

  constructor(layout: Layout<string> | undefined) {
    this.columns = COMBINATION_OPTIONS.flatMap((spec) => {
      const column = layout?.columns.get(spec.name);
      return column ? [{ spec, column }] : [];
    });
  }

  of(row: Row): Own {
    let node = this.root;
    for (const { spec, column } of this.columns) {
      const { own, next } = node;
      if (own instanceof Refusal) break;
      const cell = row[column.index];
      node = getOrAdd(next, cell, () => ({ own: attempt(() => withCell(own, spec, column, cell)), next: new Map() }));
    }
    if (node.own instanceof Refusal) throw node.own;
    return node.own;
  }
}
