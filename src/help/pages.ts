import { OPTIONS } from "../input/options/options";
import { helpOf } from "../input/options/declare";
import { OWN_COLUMNS } from "../input/own-products/columns";
import type { Block, Inline, Page } from "./blocks";
import { EXAMPLES, OPTION_EXAMPLES, OWN_PRODUCT_EXAMPLE } from "./examples";
import { CONVENTIONS, notesOn } from "./notes";
import { columnHelp } from "./own-columns";

interface Parameter {
  name: string;
  description?: string;
  optional?: boolean;
  repeating?: boolean;
}

/** An entry of functions.json. */
export interface FunctionMetadata {
  id: string;
  description?: string;
  parameters: Parameter[];
}

const paragraph = (...text: Inline[]): Block => ({ kind: "paragraph", text });
const heading = (text: string): Block => ({ kind: "heading", text });

function written({ name, optional, repeating }: Parameter): string {
  if (repeating) return `[${name}…]`;
  return optional ? `[${name}]` : name;
}

function functionPage({ id, description = "", parameters }: FunctionMetadata): Page {
  const blocks: Block[] = [
    paragraph(description),
    { kind: "code", text: `ANCHOR.${id}(${parameters.map(written).join(", ")})` },
  ];
  if (parameters.length > 0) {
    const rows = parameters.map((parameter) => [{ code: written(parameter) }, parameter.description ?? ""]);
    blocks.push({ kind: "table", headings: ["Argument", "Meaning"], rows });
  }
  const seeAlso: Inline[] = [{ link: "units, edges and errors", page: "index" }];
  if (parameters.some(({ repeating }) => repeating)) seeAlso.push(", and the ", { link: "options", page: "options" });
  blocks.push(
    ...notesOn(id).map((note) => paragraph(note)),
    ...(EXAMPLES[id] ?? []).map((example): Block => ({ kind: "example", example })),
    paragraph("See also ", ...seeAlso, "."),
  );
  return { name: id, title: `ANCHOR.${id}`, blocks };
}

function indexPage(functions: FunctionMetadata[]): Page {
  const rows = functions.map(({ id, description = "" }) => [{ link: id, page: id }, description]);
  const blocks: Block[] = [
    paragraph("Type ", { code: "ANCHOR." }, " before each name. Arguments in square brackets may be left out."),
    { kind: "table", headings: ["Function", "Gives"], rows },
    ...CONVENTIONS,
  ];
  return { name: "index", title: "Function reference", blocks };
}

function optionsPage(): Page {
  const rows = OPTIONS.map((option) => [{ code: option.name }, helpOf(option), option.values, option.default]);
  const blocks: Block[] = [
    paragraph(
      "Options come last, in any order and any mix of three forms: a name and then its value, text of name=value pairs parted by semicolons, or a " +
        "range with names in its first column and values in its second. Names ignore case, and a blank value means " +
        "the default. An unknown name, two values for one name, and a value that the product or the method cannot " +
        "honour are errors.",
    ),
    { kind: "table", headings: ["Name", "Meaning", "Values", "Default"], rows },
    heading("Examples of options"),
    ...OPTION_EXAMPLES.map((example): Block => ({ kind: "example", example })),
  ];
  return { name: "options", title: "Options", blocks };
}

function ownProductsPage(): Page {
  const rows = OWN_COLUMNS.map(({ name, need, unit }) => [{ code: name }, need, unit, columnHelp(name)]);
  const blocks: Block[] = [
    paragraph(
      "To design with any maker's anchor, copy the characteristic values of its assessment (ETA) into a table with a " +
        "heading row and one row for each size, and pass the table as the option ",
      { code: "catalog" },
      ". The method is EN1992-4, or ETAG if you ask for it. The task pane inserts an empty table.",
    ),
    { kind: "table", headings: ["Column", "Needed", "Unit", "Holds"], rows },
    heading("Example of an own product"),
    { kind: "example", example: OWN_PRODUCT_EXAMPLE },
  ];
  return { name: "own-products", title: "Own products", blocks };
}

/** The functions come in the order of their examples, which is the order in which to learn them. */
export function helpPages(metadata: FunctionMetadata[]): Page[] {
  const order = Object.keys(EXAMPLES);
  const functions = [...metadata].sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  return [indexPage(functions), optionsPage(), ownProductsPage(), ...functions.map(functionPage)];
}
