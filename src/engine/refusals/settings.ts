/** A method takes the data of one family of codes, and only the settings that it or its plate's code lists. */
import { type Basis, basisOf, type Product } from "../../catalog";
import { listOf, plain, uncovered } from "../../messages";
import { basisOfMethod, methodNamed, methodOf } from "../methods";
import type { DesignMethod } from "../methods/method";
import type { Setup } from "../model/fastening";
import { DEFAULT_SETTINGS, firstSet, type Method, METHODS, type SettingName, type Settings } from "../model/settings";
import { PLATE_CODES } from "../steel-plate";

/** The verdict and the recommended loads read these under every method. */
const OF_EVERY_METHOD: readonly SettingName[] = ["method", "accept", "loneAnchor", "dataChecked", "gammaF"];

/** The settings that a method refuses. Each list is in the order in which faults are named. */
interface Unlisted {
  /** No method of its family has a rule for these. */
  readonly foreign: readonly SettingName[];
  /** Another method of its family has a rule for these. */
  readonly missing: readonly SettingName[];
  /** The same, but this one is named after every other fault, and does not choose the default method. */
  readonly last: readonly SettingName[];
}

const familyOf = (basis: Basis) => METHODS.filter((name) => basisOfMethod(name) === basis);

function findUnlisted({ basis, honours, ignores = {} }: DesignMethod): Unlisted {
  const listed = [...OF_EVERY_METHOD, ...honours, ...Object.keys(ignores), ...PLATE_CODES[basis].honours];
  const isUnlisted = (name: SettingName) => !listed.includes(name);
  const ofFamily = [...new Set(familyOf(basis).flatMap((name) => methodNamed(name).honours))].filter(isUnlisted);
  const all = Object.keys(DEFAULT_SETTINGS) as SettingName[];
  return {
    foreign: all.filter((name) => isUnlisted(name) && !ofFamily.includes(name)),
    missing: ofFamily.filter((name) => name !== "sustained"),
    last: ofFamily.filter((name) => name === "sustained"),
  };
}

const UNLISTED = new WeakMap<DesignMethod, Unlisted>();

function unlistedBy(method: DesignMethod): Unlisted {
  let unlisted = UNLISTED.get(method);
  if (!unlisted) UNLISTED.set(method, (unlisted = findUnlisted(method)));
  return unlisted;
}

/** Whether it is a setting that every method of this family refuses. */
export const isForeignSetting = (name: string, basis: Basis): boolean =>
  familyOf(basis).every((method) => unlistedBy(methodNamed(method)).foreign.includes(name as SettingName));

/** Whether a setting is set that this method refuses, and another of its family takes. */
export const needsOtherMethod = (method: Method, settings: Settings): boolean =>
  firstSet(settings, unlistedBy(methodNamed(method)).missing) !== undefined;

const DATA = {
  European: ["a European assessment's", "choose a US product, or enter its evaluation report with the catalog option"],
  ACI: ["for ACI 318", "choose a European product, or enter its ETA with the catalog option"],
} as const;

export function checkData(product: Product, method: Method): void {
  if (basisOf(product) !== basisOfMethod(method)) {
    const [whose, wayOut] = DATA[basisOf(product)];
    const why = `their tests and safety factors differ from those that ${method} assumes`;
    throw uncovered("method", `the data of ${product.name} are ${whose}, and ${why}; leave method out, or ${wayOut}`);
  }
}

const FAMILIES: Record<Basis, string> = { European: "the European methods", ACI: "ACI 318" };

export function checkBasis(setup: Setup): void {
  const { method } = setup.settings;
  checkData(setup.anchor.product, method);
  const name = firstSet(setup.settings, unlistedBy(methodOf(setup)).foreign);
  if (!name) return;
  const owner = (Object.keys(FAMILIES) as Basis[]).find((basis) => !isForeignSetting(name, basis));
  const belongs = owner ? `it belongs to ${FAMILIES[owner]}, and ` : "";
  throw uncovered(name, `${belongs}${method} has no rule for it; leave it out`);
}

/** What a refusal calls a setting, other than "it". */
const SUBJECTS: Partial<Record<SettingName, string>> = {
  seismic: "seismic loads",
  leverArm: "a lever arm",
  standOff: "a lever arm",
  edgeRebar: "edge reinforcement",
  sustained: "sustained load",
};

function refuseFirstSet(settings: Settings, names: readonly SettingName[]): void {
  const name = firstSet(settings, names);
  if (!name) return;
  const { method, [name]: value } = settings;
  const others = familyOf(basisOfMethod(method)).filter((other) => methodNamed(other).honours.includes(name));
  const isFactor = name === "gammaC" || name === "gammaMsN" || name === "gammaMsV";
  const subject = isFactor ? `a factor of ${plain(Number(value))}` : (SUBJECTS[name] ?? "it");
  const lack =
    method === "datasheet" && others.includes("ETAG")
      ? "the datasheet method does not cover"
      : `${method} has no rule for`;
  throw uncovered(name, `${lack} ${subject}; set method to ${listOf(others)}`);
}

/** Refuses what is outside the method but inside its family. The setup must have passed `checkBasis`. */
export function checkMethod(setup: Setup): void {
  const method = methodOf(setup);
  const { missing, last } = unlistedBy(method);
  method.refuseFirst?.(setup);
  refuseFirstSet(setup.settings, missing);
  method.refuse(setup);
  refuseFirstSet(setup.settings, last);
}
