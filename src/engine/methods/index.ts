/** The design methods, by the name that the option `method` gives. */
import type { Basis } from "../../catalog";
import type { Setup } from "../model/fastening";
import type { Method } from "../model/settings";
import { ACI_318 } from "./aci318";
import { SHEETS } from "./datasheet";
import { EN1992_4 } from "./en1992-4";
import { ETAG } from "./etag";
import type { DesignMethod } from "./method";

const BY_NAME: Record<Method, DesignMethod> = {
  datasheet: SHEETS.simplified,
  ETAG,
  "EN1992-4": EN1992_4,
  "ACI318-19": ACI_318,
  "ACI318-14": ACI_318,
};

/** An empty field in the pane stands for the default, which is `datasheet`. */
export const methodNamed = (name: Method): DesignMethod => BY_NAME[name] ?? BY_NAME.datasheet;

export const basisOfMethod = (name: Method): Basis => methodNamed(name).basis;

/** `datasheet` stands for the product's own method, which takes grids only. */
export function methodOf(setup: Setup): DesignMethod {
  const { anchor, settings } = setup;
  if (settings.method === "datasheet") return SHEETS[anchor.product.sheet?.method ?? "simplified"];
  const method = BY_NAME[settings.method];
  return method.variant?.(setup) ?? method;
}

export const methodTitle = (setup: Setup): string => methodOf(setup).title(setup);
