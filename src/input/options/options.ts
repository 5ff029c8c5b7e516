/** Every option, gathered from the files beside this one. */
import { basisOfMethod, isForeignSetting } from "../../engine";
import { unreadable } from "../../messages";
import { ACI_OPTIONS } from "./aci";
import { ANCHOR_OPTIONS } from "./anchor";
import type { Declaration, Situation } from "./declare";
import { DESIGN_OPTIONS } from "./design";
import { LAYOUT_OPTIONS } from "./layout";
import { PLATE_OPTIONS } from "./plate";
import { TABLE_OPTIONS } from "./tables";
import { REINFORCEMENT_OPTIONS } from "./reinforcement";

const DECLARED = {
  ...ANCHOR_OPTIONS,
  ...DESIGN_OPTIONS,
  ...REINFORCEMENT_OPTIONS,
  ...ACI_OPTIONS,
  ...LAYOUT_OPTIONS,
  ...PLATE_OPTIONS,
  ...TABLE_OPTIONS,
};

export type OptionName = keyof typeof DECLARED;

/** What was given, and only that, so that a default can depend on the product. */
export type Options = { [Name in OptionName]?: (typeof DECLARED)[Name] extends Declaration<infer Type> ? Type : never };

export interface OptionSpec extends Declaration<Options[OptionName]> {
  readonly name: OptionName;
}

const isForeign = (name: string, { settings }: Situation) => isForeignSetting(name, basisOfMethod(settings.method));

/** An option of the other family of codes never applies. */
export const OPTIONS: readonly OptionSpec[] = Object.entries(DECLARED).map(([name, declaration]) => ({
  ...declaration,
  name: name as OptionName,
  applies: (situation) => !isForeign(name, situation) && (declaration.applies?.(situation) ?? true),
}));

/** Elsewhere these are arguments. */
export const isForSpecOnly = (name: OptionName): boolean => DECLARED[name].topic === "spec";

/** An option may be given twice, but only with one value. */
export function setOption(options: Options, name: OptionName, value: Options[OptionName]): void {
  const earlier = options[name];
  if (earlier !== undefined && earlier !== value) {
    const both = typeof earlier === "object" || typeof value === "object" ? "" : `, as ${earlier} and as ${value}`;
    throw unreadable(name, `it is given twice${both}; keep one`);
  }
  (options as Record<OptionName, unknown>)[name] = value;
}
