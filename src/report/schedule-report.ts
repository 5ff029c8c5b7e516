/** The report of a whole schedule: a page to sign with the contents, then each row in its turn. */
import { FINDINGS, GRAVEST_FIRST } from "../engine";
import { uncovered, unreadable } from "../messages";
import { type Content, h } from "./html";
import { wholeCalculation } from "./job-report";
import { type Chapter, documentOf, runningHead } from "./page/document";
import { badge, type Column, headed, table } from "./page/table";
import { counted, utilisation, writingIn } from "./quantity";
import type { Detail, TableRequest } from "./request";
import { noticeLists } from "./sections/notices";
import { banner, summary } from "./sections/summary";
import { titleBlock } from "./sections/title";
import type { Item, Listing } from "./subjects/schedule";

/** What a browser can still lay out for print. */
export const MOST_ROWS: Record<Detail, number> = { full: 500, summary: 2000, contents: 20_000 };

function tally({ items, noun, uncovered: supports }: Listing): Content {
  const rowsWith = (status: string) => items.filter((item) => item.status === status).length;
  const found = GRAVEST_FIRST.filter((status) => rowsWith(status) > 0);
  const open = items.length - rowsWith("OK");
  const all = counted(items.length, noun);
  const headline = open > 0 ? `${open} of ${all} ${open > 1 ? "are" : "is"} not OK.` : `${all}, all OK.`;
  const meanings: Record<string, string> = {
    FAIL: " (not adequate)",
    ERROR: " (not checked)",
    REVIEW: " (to be confirmed by an engineer)",
  };
  const counts = found.map((status) => `${rowsWith(status)} ${status}${meanings[status] ?? ""}`).join(", ");
  const reasons = open > 0 && `${counts}. The contents give the reasons.`;
  if (supports.length === 0) return banner(found[0] ?? "ERROR", headline, reasons);
  const unchecked = `${counted(supports.length, "support")} with loads ${supports.length > 1 ? "have" : "has"} no plate.`;
  return banner(found[0] === "OK" ? "REVIEW" : (found[0] ?? "ERROR"), `${headline} ${unchecked}`, [
    reasons,
    ` Supports not checked: ${supports.join(", ")}.`,
  ]);
}

function contents(items: readonly Item[], { firstRow = 1, detail }: TableRequest): Content {
  const columns: Column[] = [
    headed("No."),
    headed("Row"),
    { heading: "Name" },
    { heading: "Anchor" },
    headed("Utilisation"),
    { heading: "Governing" },
    { heading: "Status" },
  ];
  const rows = items.map((item, i) => {
    const hasPages = item.status !== "ERROR" && detail !== "contents";
    const link = (text: Content) => (hasPages ? h`<a href="#item-${i + 1}">${text}</a>` : text);
    const result = [utilisation(item.utilisation), item.governing, badge(item.status)];
    const accepted = item.accepted.map((code) => `[${code}]`).join(" ");
    const note = accepted ? `${item.note} Accepted: ${accepted}`.trim() : item.note;
    return { cells: [link(i + 1), item.index + firstRow, link(item.name), item.anchor, ...result], note };
  });
  const guide = detail !== "contents" && "Each number heads its own pages. A row with an ERROR has none.";
  const codes = [...new Set(items.flatMap(({ accepted }) => accepted))];
  const meanings = codes.map((code) => h`<li>[${code}] ${FINDINGS[code]}</li>`);
  return [
    h`<h2>Contents</h2>`,
    table(columns, rows, guide),
    codes.length > 0 && h`<h3>Accepted by the designer, in the rows that name them</h3><ul>${meanings}</ul>`,
  ];
}

function chapterOf(item: Item, number: number, { firstRow = 1, detail }: TableRequest): Chapter[] {
  if (item.status === "ERROR") return [];
  const worked = item.calculate();
  const calculation = { ...worked, facts: [...worked.facts, ...item.facts] };
  const row = `row ${item.index + firstRow}`;
  const name = `${number}\u2002${item.name || item.anchor} (${row})`;
  const head = h`<h1 id="item-${number}">${name}</h1>`;
  const content =
    detail === "summary"
      ? summary(head, item, calculation, h`<div class="small">${noticeLists(calculation.notices(), calculation)}</div>`)
      : wholeCalculation(head, item, calculation, `${number}.`);
  return [{ running: runningHead(`No. ${name}`, item.status), content }];
}

export function scheduleReport(listing: Listing, request: TableRequest): string {
  const { items, noun } = listing;
  const { title, paper, detail = "full" } = request;
  if (items.length === 0) throw unreadable("table", `it has no ${noun} under its headings; add one`);
  if (items.length > MOST_ROWS[detail]) {
    const limit = `${counted(items.length, noun)} are more than the ${MOST_ROWS[detail]} that this report can hold`;
    throw uncovered(
      "report",
      `${limit}; report the table in parts${detail === "contents" ? "" : ", or in less detail"}`,
    );
  }
  const cover = [titleBlock(`Schedule of ${noun}s`, title), tally(listing), contents(items, request)];
  const chapters =
    detail === "contents"
      ? []
      : items.flatMap((item, i) => writingIn(item.units, () => chapterOf(item, i + 1, request)));
  return documentOf([{ running: "Contents", content: cover }, ...chapters], title, paper);
}
