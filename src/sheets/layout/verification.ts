/** The table of checks, from VERIFY or PLATE. */
import { type CheckName, CHECKS } from "../../engine";
import type { Job } from "../../input";
import { attempt, Refusal, type Text } from "../../messages";
import { checkJob, overallNote, SEARCHED } from "../../output";
import { cellAddress } from "../../host/address";
import { literal } from "../entries";
import { absolute, area, formula, type Page } from "./page";
import { BAD, FORCE_FORMAT, MUTED, RIGHT, RULED, UTILISATION_FORMAT } from "./theme";

/** The rows that every result has, in their places. N+V and Overall follow, and then the checks that apply. */
const ALWAYS: readonly CheckName[] = [
  "N steel",
  "N pull-out",
  "N cone",
  "N splitting",
  "V steel",
  "V pry-out",
  "V edge",
];
const [COMBINED, OVERALL] = [ALWAYS.length + 1, ALWAYS.length + 2];
const [CHECK, ACTION, RESISTANCE, UTILISATION, NOTE] = [0, 1, 2, 3, 4];

/** How many further checks can apply at once. */
const FURTHER = { grid: 4, plate: 6 };

/** A cell of the result by row and column. */
type At = (row: number, column: number) => string;

/** Formulas for the row Overall, and the cell at the result's corner, which holds the error if there is one. */
export interface Overall {
  readonly corner: string;
  readonly utilisation: string;
  readonly note: string;
}

/** The note that the row Overall has at insertion, or the reason that there is no result. */
export function noteAtInsertion(job: Job): Text {
  const note = attempt(() => overallNote(checkJob(job)));
  return note instanceof Refusal ? note.text : note;
}

/** A formula for the note of the row Overall in the result of a call. */
export const overallNoteFormula = (call: string): string => `INDEX(${call},${OVERALL + 1},${NOTE + 1})`;

/** A formula for the N+V row's rule with βN and βV put in. */
function filledRule(at: At): string {
  const note = at(COMBINED, NOTE);
  const has = (text: string, cell = note) => `ISNUMBER(FIND("${text}",${cell}))`;
  const [N, V] = ["N", "V"].map((force) => {
    const [steel, ...concrete] = ALWAYS.flatMap((check, i) =>
      check.startsWith(force) ? [at(i + 1, UTILISATION)] : [],
    );
    const worst = `IF(${has(SEARCHED.ruleForSteel)},${steel},IF(${has(SEARCHED.ruleForConcrete)},MAX(${concrete}),MAX(${steel},${concrete})))`;
    return `FIXED(${worst},3)`;
  });
  const [betaN, betaV] = [SEARCHED.tensionInRule, SEARCHED.shearInRule].map(literal);
  const rule = `SUBSTITUTE(SUBSTITUTE(MID(${note},FIND(${betaN},${note}),99),${betaN},${N}),${betaV},${V})`;
  // At a lever arm, or with a further check, the rule has other figures than these rows.
  const atLeverArm = has(SEARCHED.leverArm, at(ALWAYS.indexOf("V steel") + 1, NOTE));
  const isPlain = `AND(ISNUMBER(${at(COMBINED, UTILISATION)}),${at(OVERALL + 1, CHECK)}="",NOT(${atLeverArm}))`;
  return `IF(${isPlain},"With βN = "&${N}&" and βV = "&${V}&", the rule asks for "&${rule}&".","")`;
}

/** A formula for the title of the further check in a cell. */
function titleOf(cell: string): string {
  const further = Object.entries(CHECKS).filter(([name]) => !ALWAYS.includes(name as CheckName));
  return further.reduce((rest, [name, title]) => `IF(${cell}="${name}",${literal(title)},${rest})`, `${cell}&""`);
}

/** The call belongs in `corner`, among the workings, as no result can spill into the merged cells that notes need. */
export function verificationSection(page: Page, layout: keyof typeof FURTHER): Overall {
  const { UNIT } = page.notation;
  const rows = OVERALL + FURTHER[layout] + 1;
  const column = page.workings("the checks", rows, 5);
  // By position in the table: a reference to one of its cells would slip when a row of the page is inserted or deleted.
  const table = absolute(area(1, column, 2 * rows, 5));
  const at: At = (row, offset) => `INDEX(${table},${row + 1},${offset + 1})`;
  page.style(area(2, column + 1, rows - 1, 3), FORCE_FORMAT);

  page.section("Verification");
  page.note(
    (layout === "plate"
      ? "Under the worst combination only: another may load a check more, or need one that this does not. "
      : "") +
      "Utilisation is action over resistance. For tension with shear it is the loads over those that just meet the rule.",
  );
  const columns = { spans: [1, 2], endsInFigure: true };
  page.headings(["Check", "Note", `Action, ${UNIT.force}`, `Resistance, ${UNIT.force}`, "Utilisation"], {
    ...columns,
    styles: [undefined, undefined, RIGHT, RIGHT, RIGHT],
  });
  const first = page.row;
  const addCheck = (row: number, title?: string) => {
    const shown = [NOTE, ACTION, RESISTANCE, UTILISATION].map((offset) =>
      formula(`IF(${at(row, offset)}="","",${at(row, offset)})`),
    );
    const styles = [undefined, MUTED, FORCE_FORMAT, FORCE_FORMAT, UTILISATION_FORMAT];
    page.add([title ?? formula(titleOf(at(row, CHECK))), ...shown], {
      ...columns,
      styles,
      style: title ? RULED : {},
      lines: 2,
    });
  };
  ALWAYS.forEach((name, i) => addCheck(i + 1, CHECKS[name]));
  addCheck(COMBINED, "Tension with shear");
  if (layout === "grid") page.add([formula(filledRule(at))], { style: {} });
  for (let row = OVERALL + 1; row < rows; row++) addCheck(row);

  const used = cellAddress(first, page.column(5));
  const range = area(first, page.column(5), page.row - first);
  page.highlights.push({ range, when: `=AND(ISNUMBER(${used}),${used}>1)`, style: BAD });
  return { corner: cellAddress(1, column), utilisation: at(OVERALL, UTILISATION), note: at(OVERALL, NOTE) };
}
