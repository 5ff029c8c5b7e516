/** Rows that several of Hilti's sheets share. */
import { derived, type Fact, row, type Row, scaled } from "../facts";
import { depthRule } from "../rule";

export const CRACKED = { cracked: true };
export const NON_CRACKED = { cracked: false };

/** 1.0·hef from h = 2·hef, 2.26·hef up to h = 1.3·hef, and a straight line between. */
export const SPLITTING_BY_THICKNESS = "MAX(hef,MIN(2.26*hef,4.6*hef-1.8*h))";

export const CONE_DISTANCES = [row("ccrN", depthRule("1.5*hef")), row("scrN", depthRule("3*hef"))];

export const UNREDUCED_GROUP = row("k7", derived("the sheet does not reduce the steel of a group in shear", 1));

export const UNASSESSED_SUSTAINED: Fact = derived("EN 1992-4's value where none is assessed", 0.6);

/** The rows hefmin and hefmax of sizes that each come in one depth. */
export const depthRows = (depths: readonly number[]): Row[] => [row("hefmin", depths), row("hefmax", depths)];

export const bendingResistance = (W: readonly number[], fuk: number | readonly number[]) =>
  derived("1.2·W·f_uk", scaled(scaled(W, fuk), 1.2 / 1000));

/** The characteristic value that gives the printed design value again. */
export const characteristic = (design: readonly number[], gamma: number | readonly number[]) =>
  derived("the printed design value times its partial factor", scaled(design, gamma));
