import type { Block, Example, Inline, Page } from "./blocks";

/** Excel may show a page in a pane as narrow as 320 px. */
export const STYLESHEET = `:root { color-scheme: light dark; --line: #d5d9de; --shade: #f3f5f7; --link: #0f5ba8; --quiet: #565d66; }
@media (prefers-color-scheme: dark) { :root { --line: #444a52; --shade: #23272c; --link: #7db8f5; --quiet: #aab1ba; } }
body { max-width: 52rem; margin: 0 auto; padding: 0 1rem 2rem; font: 15px/1.5 "Segoe UI", system-ui, sans-serif; }
nav { display: flex; flex-wrap: wrap; gap: 0.3rem 1rem; align-items: center; padding: 0.8rem 0; border-bottom: 1px solid var(--line); }
nav strong { display: flex; gap: 0.5rem; align-items: center; margin-right: auto; }
@media (max-width: 26rem) { nav strong { width: 100%; } }
footer { margin-top: 2rem; padding-top: 0.8rem; border-top: 1px solid var(--line); color: var(--quiet); font-size: 0.85rem; }
h1 { margin: 1.2rem 0 0.5rem; font-size: 1.5rem; font-weight: 600; }
h2 { margin: 1.6rem 0 0.4rem; font-size: 1.1rem; font-weight: 600; }
a { color: var(--link); }
code, pre { font: 0.875rem/1.5 Consolas, Menlo, "DejaVu Sans Mono", monospace; }
pre { padding: 0.6rem 0.8rem; border-radius: 4px; background: var(--shade); white-space: pre-wrap; overflow-wrap: anywhere; }
.scroll { margin: 0.8rem 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.35rem 0.8rem 0.35rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
th { font-weight: 600; }
.cells { width: auto; white-space: nowrap; font-size: 0.875rem; }
.cells th, .cells td { padding: 0.15rem 0.6rem; border: 1px solid var(--line); }
.cells th { background: var(--shade); color: var(--quiet); font-weight: 400; text-align: center; }
.cells .number { text-align: right; }
`;

const escape = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function inline(part: Inline): string {
  if (typeof part === "string") return escape(part);
  return "code" in part ? `<code>${escape(part.code)}</code>` : `<a href="${part.page}.html">${escape(part.link)}</a>`;
}

function table(rows: string[][], attributes = ""): string {
  const body = rows.map((cells) => `<tr>${cells.join("")}</tr>`).join("\n");
  return `<div class="scroll" tabindex="0"><table${attributes}>\n${body}\n</table></div>`;
}

const heading = (text: string) => `<th>${escape(text)}</th>`;
const cell = (text: string) => `<td${/^-?[\d.]+$/.test(text) ? ' class="number"' : ""}>${escape(text)}</td>`;

/** Shows the cells as a table with the column letters and row numbers of a sheet. */
function inputCells(cells: string[][]): string {
  const letters = (cells[0] ?? []).map((_, column) => heading(String.fromCharCode(65 + column)));
  const rows = cells.map((row, index) => [heading(String(index + 1)), ...row.map(cell)]);
  return table([["<td></td>", ...letters], ...rows], ' class="cells"');
}

function exampleHtml({ about, cells, formula, result }: Example): string {
  const outcome =
    typeof result === "string"
      ? `<p>Result: <strong>${escape(result)}</strong></p>`
      : `<p>The result begins:</p>\n${table(
          result.map((row) => row.map(cell)),
          ' class="cells"',
        )}`;
  return `<p>${escape(about)}</p>\n${cells ? inputCells(cells) : ""}<pre>${escape(formula)}</pre>\n${outcome}`;
}

function block(content: Block): string {
  switch (content.kind) {
    case "heading":
      return `<h2>${escape(content.text)}</h2>`;
    case "paragraph":
      return `<p>${content.text.map(inline).join("")}</p>`;
    case "code":
      return `<pre>${escape(content.text)}</pre>`;
    case "table":
      return table([
        content.headings.map(heading),
        ...content.rows.map((row) => row.map((part) => `<td>${inline(part)}</td>`)),
      ]);
    case "example":
      return exampleHtml(content.example);
  }
}

export function toHtml({ title, blocks }: Page): string {
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} – Anchor Design</title>
<link rel="icon" href="../assets/icon-32.png">
<link rel="stylesheet" href="help.css">
</head>
<body>
<nav>
<strong><img src="../assets/icon-64.png" alt="" width="24" height="24">Anchor Design</strong>
<a href="index.html">Functions</a> <a href="options.html">Options</a> <a href="own-products.html">Own products</a>
</nav>
<main>
<h1>${escape(title)}</h1>
${blocks.map(block).join("\n")}
</main>
<footer>An engineer remains responsible for the design, and for checking the data against the current approval.</footer>
</body>
</html>
`;
}
