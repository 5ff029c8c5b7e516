/** A help text as data, so that the pages which Excel opens and the Markdown reference say the same. */

export type Inline = string | { code: string } | { link: string; page: string };

export type Block =
  | { kind: "heading"; text: string }
  | { kind: "paragraph"; text: Inline[] }
  | { kind: "code"; text: string }
  | { kind: "table"; headings: string[]; rows: Inline[][] }
  | { kind: "example"; example: Example };

export interface Example {
  about: string;
  /** The cells that the formula refers to, from A1, as they would be typed. */
  cells?: string[][];
  formula: string;
  /** The result as it is shown, with rounded numbers. A table has only its first rows and columns. */
  result: string | string[][];
}

export interface Page {
  /** Its file name without ".html". */
  name: string;
  title: string;
  blocks: Block[];
}
