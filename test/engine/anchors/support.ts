import { ANCHOR, rowOf } from "../../support/anchor";
import { expectFormulasToHold } from "../support/formula";

/** VERIFY's table, once every formula of the same fastening's EXPLAIN has given its value. */
export function verified(N, V, ...fastening) {
  expectFormulasToHold(ANCHOR.EXPLAIN(...fastening));
  return ANCHOR.VERIFY(N, V, ...fastening);
}

/** The same for PLATE, under one combination. */
export function plated(loads, ...plate) {
  expectFormulasToHold(ANCHOR.PLATEEXPLAIN([loads], ...plate));
  return ANCHOR.PLATE([loads], ...plate);
}

export const overall = (table) => rowOf(table, "Overall");

export const square = (half) => [-half, half].flatMap((y) => [-half, half].map((x) => [x, y]));
