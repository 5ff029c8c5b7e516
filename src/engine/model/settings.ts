/** How a fastening is to be designed. An option of the same name sets each. A length that is absent is 0. */
import type { FireClass, Section, SeismicCategory } from "../../catalog";
import type { FindingCode } from "./findings";

export const METHODS = ["datasheet", "ETAG", "EN1992-4", "ACI318-19", "ACI318-14"] as const;
export type Method = (typeof METHODS)[number];

export type EdgeRebar = "none" | "bar" | "stirrups";

export const PLATE_STEELS = ["S235", "S275", "S355"] as const;
/** A grade, or a yield strength. */
export type PlateSteel = (typeof PLATE_STEELS)[number] | number;

/** The supplementary reinforcement of one anchor. */
export interface Bars {
  readonly legs: number;
  readonly diameter: number;
}

/** A method refuses any setting that it does not list. Of two that belong to another family of codes, it names the earlier. */
const DEFAULTS = {
  method: "datasheet" as Method,
  /** The codes of the findings that the engineer has accepted, parted by commas. */
  accept: "",
  loneAnchor: true,
  /** The engineer has compared the product's figures with its assessment. */
  dataChecked: false,

  seismic: false as false | SeismicCategory | "C-F",
  /** γ_I·a_gR·S of the site, in g. */
  agS: 0,
  importance: "II" as "I" | "II" | "III" | "IV",
  structural: true,
  /** The most that the support may move under C2 loads. */
  displacement: 0,
  fire: false as false | FireClass,
  /** The share of the tension that is sustained. */
  sustained: 1,

  denseRebar: false,
  splittingBars: false,
  edgeRebar: "none" as EdgeRebar,
  tensionBars: undefined as Bars | undefined,
  shearBars: undefined as Bars | undefined,
  barYield: 500,
  barCover: 40,
  barDistance: 0,
  barEnds: "hooked" as "hooked" | "straight",
  shearBarType: "stirrups" as "stirrups" | "surface",

  gapFilled: false,
  leverArm: 0,
  grout: 0,
  standOff: 0,
  restraint: 1,

  headDiameter: 0,
  headThickness: 0,
  cutThreads: false,

  lambda: 1,
  shearCase: "front" as "front" | "rows" | "welded",
  /** At most two rods take the shear. No option sets this: it is the other reading of the finding `holes`. */
  oversizedHoles: false,
  interaction: "trilinear" as "trilinear" | "power",
  supplementary: "none" as "none" | "tension" | "shear" | "both",
  /** The loads of which earthquake is more than a fifth. */
  seismicIn: "both" as "both" | "tension" | "shear",
  ductileSteel: false,
  hook: 0,
  torqued: false,

  annex: "none" as "none" | "UK" | "DK" | "FR" | "AS5216",
  gammaC: 1.5,
  /** The next two are floors under the product's own factors. */
  gammaMsN: 0,
  gammaMsV: 0,
  gammaMsRe: 1.15,
  gammaMfi: 1,
  gammaF: 1.4,

  section: undefined as Section | undefined,
  plateThickness: 0,
  plateSteel: "S235" as PlateSteel,
  /** The throat of the fillet around the section. */
  weld: 0,
  /** The section's centre, where the loads act, from the plate's. */
  loadX: 0,
  loadY: 0,
  gammaM0: 1,
  alphaCc: 1,
  Es: 210000,
  Ec: 30000,
};

export type Settings = Readonly<typeof DEFAULTS>;

export type SettingName = keyof Settings;

export const DEFAULT_SETTINGS: Settings = DEFAULTS;

/** The settings or the options that accept findings. `loneAnchor` and `dataChecked` are other spellings of two codes. */
export type Acceptance = Partial<Pick<Settings, "accept" | "loneAnchor" | "dataChecked">>;

export function isAccepted({ accept = "", loneAnchor, dataChecked }: Acceptance, code: FindingCode): boolean {
  if (code === "lone-anchor" ? loneAnchor === false : code === "second-hand" && dataChecked) return true;
  return accept !== "" && accept.split(", ").includes(code);
}

const CHANGED = new WeakMap<Settings, readonly string[]>();

/** For settings that many fastenings share. It records once which are not at their defaults, which makes `firstSet` quicker. */
export function shared(settings: Settings): Settings {
  if (CHANGED.has(settings)) return settings;
  const names = Object.keys(DEFAULTS) as SettingName[];
  CHANGED.set(
    settings,
    names.filter((name) => settings[name] !== DEFAULTS[name]),
  );
  return settings;
}

/** The first of these settings that is not at its default. */
export function firstSet<Name extends SettingName>(settings: Settings, names: readonly Name[]): Name | undefined {
  if (CHANGED.get(settings)?.every((name) => !names.includes(name as Name))) return undefined;
  return names.find((name) => settings[name] !== DEFAULTS[name]);
}
