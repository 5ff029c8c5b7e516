/** The notes and doubts about a whole table of loads. They say how it was read, and what the engineer must confirm. */
import { type Finding, findingsOf } from "../../engine";
import { listOf, present } from "../../messages";
import { folded, quote } from "../cells/cells";
import { bareScale, FORCE } from "../cells/numbers";
import type { Options } from "../options/options";
import { mentions } from "../words/match";
import { LOAD_NAMES, MODEL_NAMES } from "./axes";
import type { LoadColumns } from "./columns";
import { isSustainedPart } from "./kinds";
import type { LoadRow } from "./row";
import { UNKNOWN_SUPPORT } from "./rows";
import { unheaded } from "./unread";

export interface Remarks {
  readonly notes: readonly string[];
  /** These hold for every row. They always stay open, because no other reading of the table can be calculated. */
  readonly findings: readonly Finding[];
}

/** Looks for wrong signs. Rows named as gravity should be in compression. If there are none, most rows should be. */
export function signsOf(rows: readonly LoadRow[]): "gravity pulls" | "mostly pulls" | "sideways" | undefined {
  let [count, pulling, gravity, vertical, sideways] = [0, 0, 0, 0, 0];
  for (const { role, label, loads, fault } of rows) {
    if (fault || (role !== "combination" && role !== "load case" && role !== "service")) continue;
    if (label.isGravity) gravity += loads.N;
    if (role !== "combination") continue;
    count++;
    if (loads.N > 0) pulling++;
    vertical += Math.abs(loads.N);
    sideways += loads.Vy;
  }
  if (count > 1 && Math.abs(sideways) > 2 * vertical) return "sideways";
  if (gravity !== 0) return gravity > 0 ? "gravity pulls" : undefined;
  return pulling > 0.7 * count ? "mostly pulls" : undefined;
}

const SIGN_NOTES = {
  "gravity pulls": "Gravity comes out as tension, so the signs look reversed",
  "mostly pulls": "The loads come out mostly as tension, so the signs may be reversed",
  sideways: "The loads come out mostly as shear in one direction, so the vertical axis may be another",
};

const bareUnits = ({ units }: Options) => (units === "US" ? ["kip", "kip·ft"] : ["kN", "kNm"]);

/** Whether the scale is of kN or kNm, or of a decimal part of one. */
const isMetric = (scale: number) => Math.abs(Math.log10(scale) - Math.round(Math.log10(scale))) < 1e-9;

function aboutHeadings(
  { layout, loads, axes, program, labels }: LoadColumns,
  rows: readonly LoadRow[],
  options: Options,
): string[] {
  if (!layout) {
    const order = (axes ? MODEL_NAMES : LOAD_NAMES).join(", ");
    return [`Without headings, the columns are taken as ${order}${axes ? "" : ", with tension positive"}.`];
  }
  const missing = loads.filter(({ column }) => !column).map(({ name }) => name);
  const mayBend = /^M.*z/i.test(loads[5]?.column?.text ?? "") && (missing.includes("Mx") || missing.includes("My"));
  const usual = program?.axes[0]?.split(" ")[0];
  return present([
    !axes &&
      mayBend &&
      rows.some((row) => row.loads.Mz !== 0) &&
      "Mz is taken as torsion. In member axes it bends: then say with the option headings that it is Mx or My.",
    axes && missing.length > 0 && `There is no column for ${listOf(missing)}, which counts as 0.`,
    axes &&
      loads.some(({ column }) => column && !column.hasUnit) &&
      `Where no unit is stated, ${listOf(bareUnits(options), "and")} are taken.`,
    axes &&
      usual &&
      program.marks &&
      !axes.startsWith(usual) &&
      `${program.name} usually prints ${usual}: check the signs.`,
    axes &&
      !labels.type &&
      rows.every(({ kind }) => !kind) &&
      "Nothing tells load cases from combinations here: every row is taken as a design combination.",
  ]);
}

export function remarksOn(columns: LoadColumns, rows: readonly LoadRow[], options: Options): Remarks {
  const { layout, loads, axes, labels, program } = columns;
  const given = loads.flatMap(({ column }) => column ?? []);
  const texts = [
    ...(layout?.titles ?? []),
    ...(layout?.others.flatMap((each) => (each.isUnheaded ? [] : each.text)) ?? []),
  ];
  const title = texts.find((text) => mentions("reactions", folded(text)));
  const signs = signsOf(rows);
  const primed = given.find(({ text }) => /['′’]/.test(text.replace(/[[(].*/, "")));
  const bare = given.find(({ hasUnit }) => !hasUnit);
  const foreign = given.find(({ hasUnit, scale }) => hasUnit && isMetric(scale) !== isMetric(bareScale(FORCE, bare)));
  const sustained = layout?.others.find(({ heading }) => heading && isSustainedPart(heading));
  const nameless = unheaded(columns);
  const stray =
    labels.support && rows.find(({ role, support }) => role === "combination" && support === UNKNOWN_SUPPORT);
  const total = rows.find(({ role, label }) => role === "combination" && label.summary);
  return {
    notes: present([
      axes && `The table is read as ${axes}.`,
      ...aboutHeadings(columns, rows, options),
      signs === "gravity pulls" && !axes && `${SIGN_NOTES[signs]}, unless the plate hangs: N > 0 is tension.`,
      signs && signs !== "gravity pulls" && axes && `${SIGN_NOTES[signs]}: check the option axes.`,
      columns.hasSummaries && "The sums or extremes under the table are passed over.",
      total &&
        `${quote(total.label.text)} is checked as a combination. If its loads never act together, take it out of the range.`,
    ]),
    findings: [
      ...findingsOf(
        "signs",
        !axes &&
          title &&
          `${quote(title)} speaks of reactions, whose signs are the opposite of loads: give the option axes, such as ` +
            '"reactions Z up", or "actions Z up" if the signs are already the plate\'s.',
        axes && signs === "gravity pulls" && `${SIGN_NOTES[signs]}: check the option axes.`,
      ),
      ...findingsOf(
        "local-axes",
        primed &&
          options.turn === undefined &&
          `${quote(primed.text)} is in the support's own axes: give the option turn, 0 if they are the plate's.`,
      ),
      ...findingsOf(
        "units",
        foreign &&
          bare &&
          `${quote(bare.text)} has no unit, and is taken in ${listOf(bareUnits(options))} unlike ${quote(foreign.text)}: state it.`,
        program?.hasUnitsInTitle && bare && "STAAD states its units in the title: take that row into the range.",
      ),
      ...findingsOf(
        "unread-column",
        sustained &&
          ((options.sustained ?? 1) < 1 || layout?.columns.has("sustained")) &&
          `${quote(sustained.text)} is not read: check that sustained covers it, and give the option headings as "${sustained.text}=own".`,
        nameless && `Column ${nameless.index + 1} has numbers but no heading, and may be a load: give it one.`,
      ),
      ...findingsOf("missing-loads", stray && `The support of row ${stray.index + 1} cannot be read: correct it.`),
    ],
  };
}
