/** What the user has entered, as text. Every declared option is a field, in which blank is the default. */
import { type JobOption, OPTIONS, type OptionSpec } from "../../input";

export type Subject = "fastening" | "plate";
export type FormOption = OptionSpec & { readonly name: JobOption };

export const FORM_OPTIONS = OPTIONS.filter(({ read, topic }) => read && topic !== "spec") as readonly FormOption[];

export const optionsTakenBy = (subject: Subject): FormOption[] =>
  FORM_OPTIONS.filter(({ only }) => only !== (subject === "plate" ? "grid" : "plate"));

const blank = (options: readonly FormOption[]) => Object.fromEntries(options.map(({ name }) => [name, ""]));

/** Clears the options that are about one product, and so must not pass to another. */
export const WITHOUT_PRODUCT_OPTIONS: Partial<Record<JobOption, string>> = blank(
  FORM_OPTIONS.filter(({ name, topic }) => topic === "site" || String(name) === "dataChecked"),
);

export const TITLE_BLOCK = { project: "", subject: "", reference: "", designer: "", checker: "" };

/** The crack state until the user picks one: cracked wherever the product allows. */
export const PRESELECTED = "preselected";

export const DEFAULT_FORM = {
  ...(blank(FORM_OPTIONS) as Record<JobOption, string>),
  product: "HIT-HY200",
  size: "M12",
  steel: "8.8",
  hef: "110",
  concrete: "C25/30",
  cracked: PRESELECTED,
  thickness: "200",
  c1: "150",
  c2: "",
  c3: "",
  c4: "",
  s1: "",
  s2: "",
  NEd: "8",
  VEd: "4",
  /** Of printable reports. Blank is A4, or Letter in US units. */
  paper: "",
  siteTemperature: "20",
  findSteel: "",
  plateMethod: "EN1992-4",
  lx: "260",
  ly: "260",
  anchors: "x\ty\n-90\t-90\n90\t-90\n-90\t90\n90\t90",
  loads: "Name\tN\tVx\tVy\tMx\tMy\tMz\nLC1\t10\t0\t-5\t2\t0\t0\nLC2\t-20\t5\t0\t0\t4\t0",
  /** The reference of the table of own products. */
  catalog: "",
  /** The findings of the cell that these inputs were loaded from. See `doubts.ts`. */
  doubt: "",
  ...TITLE_BLOCK,
};

export type Form = Readonly<typeof DEFAULT_FORM>;
export type FieldName = keyof Form;

export const EDGE_FIELDS = ["c1", "c2", "c3", "c4"] as const;
export const PLATE_FIELDS = ["lx", "ly"] as const;
export const SPACING_FIELDS = ["s1", "s2"] as const;

/** A design code is the project's, so choosing one sets it for grids and plates alike. A plate has no data sheet method. */
export const methodFields = (method: string): Partial<Form> =>
  method === "" || method === "datasheet" ? { method } : { method, plateMethod: method };
