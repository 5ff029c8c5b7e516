/** The sections that the templates and the reports share. Formulas are passed without their "=". */
import type { Notices } from "../../engine";
import type { TitleBlock } from "../../input";
import { shown, type Text } from "../../messages";
import { cellAddress } from "../../host/address";
import type { Picture } from "../../host/sheet";
import { WAIT } from "./guards";
import { absolute, formula, linesIn, type Page } from "./page";
import { BAD, BOLD, CENTRE, LEFT, MUTED, RIGHT, RULED, statusColours, TOP, UTILISATION_FORMAT } from "./theme";

export type ReportPicture = Omit<Picture, "at">;

export const footerOf = (title: TitleBlock = {}): string =>
  [title.project, title.subject, title.reference].filter(Boolean).join(", ");

export function titleBlock(page: Page, heading: string, title: TitleBlock = {}): void {
  const { project = "", subject = "", reference = "", designer = "", checker = "", date = "" } = title;
  page.title(heading);
  const rows = [
    ["Project", project, "Reference", reference],
    ["Subject", subject, "Date", date],
    ["Designed by", designer, "Signature", ""],
    ["Checked by", checker, "Signature", ""],
  ];
  const style = { ...LEFT, border: { sides: "all", color: "#9AA5B1" } } as const;
  for (const row of rows) page.add(row, { spans: [1, 2], style, styles: [MUTED, BOLD, MUTED, BOLD], lines: 1.5 });
}

export interface VerdictFormulas {
  readonly status: string;
  readonly utilisation: string;
  readonly note: string;
  /** The condition that these three are up to date. Native formulas need none. */
  readonly isFresh?: string;
}

const [LEAST_NOTE_LINES, SPARE_NOTE_LINES] = [5, 2];

/** The lines that the note needs at insertion, with room for a longer note after the inputs change. */
export const linesForNote = (page: Page, note: Text): number =>
  Math.max(
    LEAST_NOTE_LINES,
    linesIn(shown(note, "SI"), page.width - page.widthOf(0, page.column(1))) + SPARE_NOTE_LINES,
  );

/** Its formulas refer to cells further down, so it gives the function that writes them once those exist. */
export function verdictSection(page: Page, noteLines: number): (formulas: VerdictFormulas) => void {
  page.section("Verdict");
  const large = { ...BOLD, ...CENTRE, fontSize: 12 };
  const [, status = "", , utilisation = ""] = page.add(["Status", null, "Utilisation", null], {
    spans: [1, 2, 1, 2],
    endsInFigure: true,
    styles: [undefined, large, RIGHT, { ...UTILISATION_FORMAT, ...large }],
    lines: 2.2,
  });
  const [, note = ""] = page.add(["Note", null], { style: { ...RULED, ...TOP }, lines: noteLines });
  return ({ isFresh, ...formulas }) => {
    page.highlights.push(...statusColours(status, absolute(status), isFresh));
    page.put(status, formula(isFresh ? `IF(${isFresh},${formulas.status},${WAIT})` : formulas.status));
    page.put(utilisation, formula(formulas.utilisation));
    page.put(note, formula(formulas.note));
  };
}

/** Gives the function that writes the caption. The caption warns when the condition `isCurrent` is false. */
export function drawingSection(page: Page, picture: ReportPicture | undefined): (isCurrent: string) => void {
  if (!picture) return () => {};
  page.section("Drawing");
  const caption = page.note(null);
  page.highlights.push({ range: caption, when: `=LEFT(${caption},3)="Out"`, style: BAD });
  const scale = Math.min(1, (page.width - 100) / picture.width);
  const { png, description } = picture;
  const [width, height] = [picture.width * scale, picture.height * scale];
  page.pictures.push({ png, description, width, height, at: cellAddress(page.row, 1) });
  for (let left = height; left > 0; left -= 19) page.skip();
  const shows = "drawing shows the inputs at insertion";
  return (isCurrent) =>
    page.put(
      caption,
      formula(`IF(IFERROR(${isCurrent},FALSE),"The ${shows}.","Out of date: the ${shows}, and they have changed.")`),
    );
}

/** Room for the notices that other inputs bring: a code has twice as many as a data sheet. */
const [LEAST_LINES, SPARE_LINES] = [26, 6];

/** Makes room for the notices, and gives the function that writes the formula for their column. */
export function noticesSection(page: Page, { warnings, assumptions }: Notices): (texts: string) => void {
  page.section("Warnings and assumptions");
  const lines = linesIn([...warnings, ...assumptions].map((text) => `• ${shown(text, "SI")}`).join("\n"), page.width);
  const [cell = ""] = page.add([null], { style: TOP, lines: Math.max(LEAST_LINES, lines + SPARE_LINES) });
  return (texts) => page.put(cell, formula(`"• "&TEXTJOIN(CHAR(10)&"• ",TRUE,${texts})`));
}
