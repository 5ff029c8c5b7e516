/** The concrete as each family of codes specifies it: by a class, or by f'c. */
import { type Basis, type Concrete, specifiedStrength } from "../../catalog";
import { attempt, Refusal, unreadable } from "../../engine";
import { type Cell, quote, tidy, valueOf } from "../cells/cells";
import { STRESS, toNumber } from "../cells/numbers";
import { readConcrete } from "../cells/words";
import { under, type Units } from "../units/system";

const ADVICE = `give f'c, the cylinder strength, with its unit, as in "4000 psi" or "30 MPa"`;

/** Of a European class, the cylinder strength counts. "C30" could be a cube strength. */
function readStrength(cell: Cell, units: Units | undefined): Concrete | undefined {
  const value = valueOf(cell, "concrete");
  if (value === undefined) return undefined;
  const text = typeof value === "string" ? tidy(value).replace(/^f['’′]?_?c['’′]? ?[=:]? ?/i, "") : value;
  if (/\d ?\/ ?C?\d/i.test(String(text))) return specifiedStrength(readConcrete(value)?.fck ?? NaN);
  const strength = attempt(() => toNumber(text, "concrete", STRESS, under(units)));
  if (strength instanceof Refusal)
    throw unreadable("concrete", `${quote(value)} is not a cylinder strength; ${ADVICE}`);
  // No concrete lies in this range both in MPa and in psi or ksi.
  if (strength > 12 && strength < 200) return specifiedStrength(strength);
  throw unreadable(
    "concrete",
    `${quote(value)} is read as ${Number(strength.toPrecision(5))} MPa, which is no concrete's strength; ${ADVICE}`,
  );
}

export const concreteFor = (basis: Basis, cell: Cell, units?: Units): Concrete | undefined =>
  basis === "ACI" ? readStrength(cell, units) : readConcrete(cell);
