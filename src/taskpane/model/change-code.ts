/** The form under another design code. */
import { anchorOf, type Basis, concreteName, specifiedStrength, steelsOf } from "../../catalog";
import { isForeignSetting } from "../../engine";
import { concreteFor, type TableInWorkbook, type Variant } from "../../input";
import { attempt, Refusal } from "../../messages";
import { familiesOf, firstVariant, variantOf, variantsOfProduct, withProduct, withSize } from "./choices";
import { basisIn, basisOfField, CODES, IN_PSI } from "./codes";
import { withUnits } from "./convert";
import { type Form, FORM_OPTIONS, methodFields } from "./form";
import { isSet } from "./options";

export { withUnits };

type Catalog = TableInWorkbook | undefined;

const foreignOptions = (basis: Basis) => FORM_OPTIONS.filter(({ name }) => isForeignSetting(name, basis));

/** The methods and options, less those of the other family. */
export function fieldsUnder(form: Form, basis: Basis): Partial<Form> {
  const { methods } = CODES[basis];
  const own = (name: keyof typeof methods) => (basisOfField(form[name]) === basis ? form[name] : methods[name]);
  const cleared = Object.fromEntries(foreignOptions(basis).map(({ name }) => [name, ""]));
  return { ...cleared, method: own("method"), plateMethod: own("plateMethod") };
}

/** The strongest that is no stronger than the form's. */
function concreteUnder(form: Form, from: Basis, to: Basis): string {
  const concrete = attempt(() => concreteFor(from, form.concrete));
  if (!concrete || concrete instanceof Refusal) return "";
  const usual = to === "ACI" ? IN_PSI.map(specifiedStrength) : CODES[to].concretes;
  const fit = usual.filter(({ fck }) => fck <= concrete.fck).at(-1);
  return fit ? concreteName(fit) : "";
}

const diameterOf = ({ product, size }: Variant) =>
  anchorOf(product, size, steelsOf(product, size)[0] ?? "", "I", false).d;

/** A product of the same kind if there is one, at the nearest diameter. */
function withLikeProduct(form: Form, basis: Basis, catalog: Catalog): Form {
  const present = variantOf(form, catalog);
  const offered = familiesOf(catalog, basis);
  const like = offered.find((family) => firstVariant(family)?.product.system === present?.product.system) ?? offered[0];
  const next = withProduct({ ...form, temperature: "" }, like?.name ?? "", catalog);
  if (!present) return next;
  const miss = (variant: Variant) => Math.abs(diameterOf(variant) - diameterOf(present));
  const [nearest] = variantsOfProduct(next, catalog).sort((a, b) => miss(a) - miss(b));
  return nearest ? withSize(next, nearest.size.name, catalog) : next;
}

/**
 * The form in another family, and what to tell the user of it. The geometry and the loads stay. `product` is the one to
 * take; without it, one like the present.
 */
export function inOtherFamily(form: Form, basis: Basis, catalog: Catalog, product?: string): [Form, string] {
  const seismic = FORM_OPTIONS.filter((option) => option.name === "seismic" && isSet(option, form.seismic));
  const dropped = FORM_OPTIONS.filter(
    (option) =>
      (foreignOptions(basis).includes(option) || option.name === "temperature") && isSet(option, form[option.name]),
  );
  const next: Form = {
    ...(product ? withProduct({ ...form, temperature: "" }, product, catalog) : withLikeProduct(form, basis, catalog)),
    ...fieldsUnder(form, basis),
    concrete: concreteUnder(form, basisIn(form, catalog), basis),
    seismic: seismic.length > 0 ? (CODES[basis].seismic[0] ?? "") : "",
    findSteel: "",
  };
  const taken = [`${next.product} ${next.size}`, next.concrete, next.seismic && `seismic ${next.seismic}`];
  const left = dropped.map(({ label }) => label).join("; ");
  const words = `Took ${taken.filter(Boolean).join(", ")}. Check the loads, whose factors differ between the codes.`;
  return [next, left ? `${words} Left out, as the other code's: ${left}.` : words];
}

/** The one choice: "" for the European codes, or an edition of ACI 318. The message is "" if only the edition changes. */
export function withCode(form: Form, code: string, catalog: Catalog): [Form, string] {
  const basis = basisOfField(code);
  const methods = code && methodFields(code);
  if (basis === basisIn(form, catalog)) return [{ ...form, ...fieldsUnder(form, basis), ...methods }, ""];
  const [converted, units] = withUnits(form, CODES[basis].units);
  const [next, message] = inOtherFamily(converted, basis, catalog);
  return [{ ...next, ...methods }, `${message} ${units}`.trim()];
}
