/** Which field a refusal is about. */
import { isBlank } from "../../input";
import { attempt, plain, Refusal } from "../../messages";
import { unitsOf } from "../units";
import {
  DEFAULT_FORM,
  EDGE_FIELDS,
  type FieldName,
  type Form,
  PLATE_FIELDS,
  SPACING_FIELDS,
  type Subject,
} from "./form";

export type Faults = Partial<Record<FieldName, string>>;

type Numeric = [FieldName, "length" | "force"];

const lengths = (...names: FieldName[]) => names.map((name): Numeric => [name, "length"]);
const MEMBER = lengths("hef", "thickness", ...EDGE_FIELDS);
const NUMBERS: Record<Subject, Numeric[]> = {
  fastening: [...MEMBER, ...lengths(...SPACING_FIELDS), ["NEd", "force"], ["VEd", "force"]],
  plate: [...MEMBER, ...lengths(...PLATE_FIELDS)],
};

/** Of several fields that make one argument, those that the reason fits. */
function among(names: readonly FieldName[], reason: string, form: Form): readonly FieldName[] {
  const [, named] = /\((s[12])\)/.exec(reason) ?? [];
  if (named) return [named as FieldName];
  const given = names.filter((name) => !isBlank(form[name]));
  const { read } = unitsOf(form).length;
  const quoted = given.filter((name) => {
    const length = attempt(() => read(form[name], name));
    return length instanceof Refusal || reason.startsWith(`${plain(length ?? NaN)} mm`);
  });
  return [quoted, given].find(({ length }) => length > 0) ?? names;
}

function fieldsOf({ argument, reason }: Refusal, form: Form, subject: Subject): readonly FieldName[] {
  const [name = ""] = argument.split(",");
  if (name === "edges") return among(EDGE_FIELDS, reason, form);
  if (name === "spacings") return among(SPACING_FIELDS, reason, form);
  if (name === "plate") return among(PLATE_FIELDS, reason, form);
  if (name === "method" && subject === "plate") return ["plateMethod"];
  if (name === "catalog") return ["product"];
  return name in DEFAULT_FORM ? [name as FieldName] : [];
}

/** The readers stop at the first fault, so every number is also read on its own. */
export function faultsOf(outcome: unknown, form: Form, subject: Subject): Faults {
  if (!(outcome instanceof Refusal)) return {};
  const blank = outcome.argument === "plate" ? PLATE_FIELDS.filter((name) => isBlank(form[name])) : [];
  if (blank.length > 0) return Object.fromEntries(blank.map((name) => [name, "it is blank; give the plate's length"]));
  const faults: Faults = {};
  const place = outcome.argument.split(", ")[1];
  // A field is never an empty cell, so the hint about those does not apply.
  const reason = outcome.reason.replace(/; some Excel builds.*/, "");
  for (const name of fieldsOf(outcome, form, subject)) faults[name] = place ? `${place}: ${reason}` : reason;
  for (const [name, quantity] of NUMBERS[subject]) {
    const number = attempt(() => unitsOf(form)[quantity].read(form[name], name));
    if (number instanceof Refusal) faults[name] = number.reason;
  }
  return faults;
}
