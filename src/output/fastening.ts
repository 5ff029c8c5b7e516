/** The tables of one fastening. */
import {
  type CheckName,
  type Fastening,
  holeOf,
  isBasicCheck,
  noticesOf,
  type Setup,
  shearModes,
  tensionModes,
  type Trace,
  type Trial,
  UNITS_UNSAID,
  weakest,
} from "../engine";
import { attempt, present, Refusal } from "../messages";
import { ordinaryWarnings } from "./fixing-notes";
import { type Table, tableOf } from "./table";
import { modeNote } from "./verification";

const isBasic = ([check]: Table[number]) => isBasicCheck(check as CheckName);

export function modesTable(fastening: Fastening): Table {
  const rows = [tensionModes(fastening), shearModes(fastening)].flatMap((modes) => {
    const governing = weakest(modes);
    return modes.map((mode) => [mode.check, mode.resistance ?? "", modeNote(mode, mode === governing)]);
  });
  return tableOf("MODES", [...rows.filter(isBasic), ...rows.filter((row) => !isBasic(row))]);
}

export function explainTable({ steps }: Trace): Table {
  return tableOf(
    "EXPLAIN",
    steps.map((step) => [step.symbol, step.description, step.formula, step.value, step.unit, step.reference]),
  );
}

/** Warnings first. For refused input, the reason. */
export function warningsColumn(read: () => Fastening): Table {
  const texts = attempt(() => {
    const fastening = read();
    const { warnings, assumptions } = noticesOf(fastening);
    return present([
      fastening.assumed.units && UNITS_UNSAID,
      ...ordinaryWarnings(fastening),
      ...warnings,
      ...assumptions,
    ]);
  });
  return texts instanceof Refusal ? [[texts.text]] : texts.map((text) => [text]);
}

export function suggestTable(trials: readonly Trial<Setup>[]): Table {
  const rows = trials.map(({ fastening: { anchor, hef, settings }, verdict: { verification } }) => [
    anchor.product.name,
    anchor.size.name,
    hef,
    anchor.steel,
    verification.utilisation,
    verification.governing ?? "",
    settings.method,
    holeOf(anchor, hef).volume,
  ]);
  return tableOf("SUGGEST", rows);
}
