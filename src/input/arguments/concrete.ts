/** The concrete as each family of codes specifies it: by a class, or by f'c. */
import { type Basis, type Concrete, specifiedStrength } from "../../catalog";
import { attempt, Refusal, type Units, unreadable } from "../../messages";
import { type Cell, quote, tidy, valueOf } from "../cells/cells";
import { type NumberContext, STRESS, toNumber, unitKey } from "../cells/numbers";
import { readConcrete } from "../cells/words";
import { under } from "../units/system";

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

/** A bare number with the unit that its column's heading states. Any other cell stays as it is. */
export function withStatedUnit(cell: Cell, column: NumberContext | undefined): Cell {
  if (!column?.hasUnit || !cell || typeof cell === "object" || !/^[\d.,]+$/.test(tidy(String(cell)))) return cell;
  const unit = ["MPa", ...STRESS.scales.keys()].find((each) => STRESS.scales.get(unitKey(each)) === column.scale);
  return `${tidy(String(cell))} ${unit}`;
}

export const concreteFor = (basis: Basis, cell: Cell, units?: Units): Concrete | undefined =>
  basis === "ACI" ? readStrength(cell, units) : readConcrete(cell);
