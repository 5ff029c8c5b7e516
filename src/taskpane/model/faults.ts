/** Which field a refusal is about. */
import { isBlank, ZERO_HINT } from "../../input";
import { attempt, joined, Refusal, reworded, type Text } from "../../messages";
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

export type Faults = Partial<Record<FieldName, Text>>;

type Numeric = [FieldName, "length" | "force"];

const lengths = (...names: FieldName[]) => names.map((name): Numeric => [name, "length"]);
const MEMBER = lengths("hef", "thickness", ...EDGE_FIELDS);
const NUMBERS: Record<Subject, Numeric[]> = {
  fastening: [...MEMBER, ...lengths(...SPACING_FIELDS), ["NEd", "force"], ["VEd", "force"]],
  plate: [...MEMBER, ...lengths(...PLATE_FIELDS)],
};

/** Of several fields that make one argument, those that the refusal is about. */
function among(names: readonly FieldName[], refusal: Refusal, form: Form): readonly FieldName[] {
  if (refusal.part) return [refusal.part as FieldName];
  const given = names.filter((name) => !isBlank(form[name]));
  const { read } = unitsOf(form).length;
  const quoted = given.filter((name) => {
    const length = attempt(() => read(form[name], name));
    return length instanceof Refusal || (length !== undefined && length === refusal.refusedLength);
  });
  return [quoted, given].find(({ length }) => length > 0) ?? names;
}

function fieldsOf(refusal: Refusal, form: Form, subject: Subject): readonly FieldName[] {
  const [name = ""] = refusal.argument.split(",");
  if (name === "edges") return among(EDGE_FIELDS, refusal, form);
  if (name === "spacings") return among(SPACING_FIELDS, refusal, form);
  if (name === "plate") return among(PLATE_FIELDS, refusal, form);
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
  const reason = reworded(outcome.why, (text) => text.replace(`; ${ZERO_HINT}`, ""));
  const fault = joined([place, reason], ": ");
  for (const name of fieldsOf(outcome, form, subject)) faults[name] = fault;
  for (const [name, quantity] of NUMBERS[subject]) {
    const number = attempt(() => unitsOf(form)[quantity].read(form[name], name));
    if (number instanceof Refusal) faults[name] = number.why;
  }
  return faults;
}
