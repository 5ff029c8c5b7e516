import fs from "node:fs";
import path from "node:path";
import { STYLESHEET, toHtml } from "./html";
import { toMarkdown } from "./markdown";
import { helpPages } from "./pages";

function pagesOf(dist: string) {
  return helpPages(JSON.parse(fs.readFileSync(path.join(dist, "functions.json"), "utf8")).functions);
}

/** Writes the pages that Excel's help opens, for the functions built in `dist`. */
export function writeHelpPages(dist: string): void {
  const folder = path.join(dist, "help");
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "help.css"), STYLESHEET);
  for (const page of pagesOf(dist)) fs.writeFileSync(path.join(folder, `${page.name}.html`), toHtml(page));
}

/** The help pages as the text of docs/functions.md. */
export function functionReference(dist: string): string {
  return toMarkdown(pagesOf(dist));
}
