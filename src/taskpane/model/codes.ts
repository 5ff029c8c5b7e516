/** The family of codes, which decides the products, the concretes, the methods and the options that are offered. */
import { type Basis, basisOf, type Concrete, CONCRETE_CLASSES, psi, specifiedStrength } from "../../catalog";
import { basisOfMethod, type Method, METHODS } from "../../engine";
import type { TableInWorkbook } from "../../input";
import type { Units } from "../../messages";
import { productOf } from "./choices";
import type { Form, Subject } from "./form";

interface Code {
  /** In rising order within each unit. */
  readonly concretes: readonly Concrete[];
  /** The values of `seismic` that it has, the strictest first. */
  readonly seismic: readonly string[];
  /** What the two methods' fields start from. */
  readonly methods: Pick<Form, "method" | "plateMethod">;
  /** Those that choosing it brings. */
  readonly units: Units;
}

export const IN_PSI = [2500, 3000, 3500, 4000, 4500, 5000, 6000, 7000, 8000].map(psi);
const IN_MPA = [20, 25, 28, 30, 35, 40, 45, 50, 55];

export const CODES: Record<Basis, Code> = {
  European: {
    concretes: CONCRETE_CLASSES,
    seismic: ["C2", "C1", "site"],
    methods: { method: "", plateMethod: "EN1992-4" },
    units: "SI",
  },
  ACI: {
    concretes: [...IN_PSI, ...IN_MPA].map(specifiedStrength),
    seismic: ["C-F"],
    methods: { method: "ACI318-19", plateMethod: "ACI318-19" },
    units: "US",
  },
};

export const basisOfField = (method: string) => basisOfMethod(method as Method);

/** The product's, as its data serve one family only. */
export function basisIn(form: Form, catalog: TableInWorkbook | undefined): Basis {
  const product = productOf(form, catalog);
  return product ? basisOf(product) : basisOfField(form.method || form.plateMethod);
}

export const methodsOf = (basis: Basis, subject: Subject): Method[] =>
  METHODS.filter((method) => basisOfMethod(method) === basis && (subject === "fastening" || method !== "datasheet"));

export const isForeignSeismic = (value: string, basis: Basis): boolean =>
  Object.entries(CODES).some(([other, { seismic }]) => other !== basis && seismic.includes(value));
