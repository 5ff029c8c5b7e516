import type { Block, Example, Inline, Page } from "./blocks";

const escape = (text: string) => text.replace(/[\\*|<`]|(?<![\p{L}\d])_/gu, "\\$&");

/** The fragment by which a heading is linked. */
const slug = (title: string) =>
  title
    .toLowerCase()
    .replace(/[^a-z0-9 ]/g, "")
    .replaceAll(" ", "-");

/** Writes an example in the form that the tests of the docs can run. */
function exampleLines({ cells = [], formula, result }: Example): string[] {
  const inputs = cells.map((row, index) => `A${index + 1}: ${row.join(" | ")}`);
  if (typeof result === "string") return [...inputs, `${formula} → ${result}`];
  return [...inputs, formula, ...result.map((row) => `→ ${row.join(" | ")}`.trimEnd())];
}

/** Joins all the pages into one document. The first page gives the document its title. */
export function toMarkdown(pages: Page[]): string {
  const titleOf = (name: string) => pages.find((page) => page.name === name)?.title ?? name;

  function inline(part: Inline): string {
    if (typeof part === "string") return escape(part);
    return "code" in part ? `\`${part.code}\`` : `[${escape(part.link)}](#${slug(titleOf(part.page))})`;
  }

  function block(content: Block, level: number): string {
    const row = (cells: Inline[]) => `| ${cells.map(inline).join(" | ")} |`;
    switch (content.kind) {
      case "heading":
        return `${"#".repeat(level + 1)} ${escape(content.text)}`;
      case "paragraph":
        return content.text.map(inline).join("");
      case "code":
        return ["```text", content.text, "```"].join("\n");
      case "table":
        return [content.headings, content.headings.map(() => "---"), ...content.rows].map(row).join("\n");
      case "example":
        return [escape(content.example.about), "", "```excel", ...exampleLines(content.example), "```"].join("\n");
    }
  }

  const sections = pages.flatMap(({ title, blocks }, index) => {
    const level = index === 0 ? 1 : 2;
    return [`${"#".repeat(level)} ${title}`, ...blocks.map((content) => block(content, level))];
  });
  return `${['<!-- Written by "npm run docs" from the metadata and src/help. -->', ...sections].join("\n\n")}\n`;
}
