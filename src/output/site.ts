/** The figures that the site needs to set an anchor, as the installation sheet and the printed report list them. */
import { A_MAXIMUM, type Anchor, type PropertyName, type Source } from "../catalog";
import type { Setup } from "../engine";
import type { Text } from "../messages";
import { propertyOf } from "./catalog";

type Names = readonly PropertyName[];

interface SiteProperties {
  readonly isCastIn: boolean;
  readonly head: Names;
  /** The hole, the fixture and the torque. */
  readonly setting: Names;
  readonly temperatures: Names;
}

const CAST_IN: SiteProperties = { isCastIn: true, head: ["dh", "th"], setting: ["df", "torque"], temperatures: [] };
const DRILLED: SiteProperties = {
  isCastIn: false,
  head: [],
  setting: ["d0", "h1", "hnom", "df", "torque", "SW", "tfixmax", "hsmin", "hsmax"],
  temperatures: ["installMin", "installMax"],
};

export const siteProperties = ({ product }: Anchor): SiteProperties => (product.kind === "headed" ? CAST_IN : DRILLED);

/** No drilled anchor can be set without these, so a gap in the data must not look like "none needed". */
export const NEEDED_ON_SITE: Names = ["d0", "h1", "df", "torque", "cleaning", "setting"];

/** The options that take the place of a product's figure. */
export const REPLACING_OPTIONS: Partial<Record<PropertyName, "headDiameter" | "headThickness">> = {
  dh: "headDiameter",
  th: "headThickness",
};

export interface SiteFigure {
  readonly name: PropertyName;
  readonly value: number | Text;
  /** Absent where an option gives the value. */
  readonly source: Source | undefined;
  readonly isUpperLimit: boolean;
}

/** Those of the named figures that the product's data or the options give. */
export function siteFigures(setup: Setup, names: Names): SiteFigure[] {
  return names.flatMap((name) => {
    const option = REPLACING_OPTIONS[name];
    const chosen = option && setup.settings[option];
    const value = chosen || propertyOf(setup, name);
    const source = chosen ? undefined : setup.anchor.facts.get(name)?.source;
    return value === undefined ? [] : { name, value, source, isUpperLimit: source?.note === A_MAXIMUM };
  });
}
