/** One code at a time, and every product under it. */
import { basisOf, PRODUCTS } from "../../src/catalog";
import { isForeignSetting } from "../../src/engine";
import { Refusal } from "../../src/messages";
import { ownProductsSheet } from "../../src/sheets";
import { loadCall } from "../../src/taskpane/cell/load";
import { callsIn } from "../../src/taskpane/cell/parse";
import { resolveCall } from "../../src/taskpane/cell/resolve";
import { productGroups, productOf, withProduct, withSize } from "../../src/taskpane/model/choices";
import { withCode } from "../../src/taskpane/model/change-code";
import { methodsOf } from "../../src/taskpane/model/codes";
import { jobOf } from "../../src/taskpane/model/job";
import { withoutCarried } from "../../src/taskpane/model/doubts";
import { DEFAULT_FORM } from "../../src/taskpane/model/form";
import { anchorIn, limitHints } from "../../src/taskpane/model/limits";
import { optionsWorthShowing } from "../../src/taskpane/model/options";
import { fixingIn, plateIn } from "./outcomes";
import { againstDepth, againstEdge, interactionCurve } from "../../src/taskpane/plots/curves";
import { unitsOf } from "../../src/taskpane/units";
import { ANCHOR } from "../support/anchor";

const [ACI] = withCode(DEFAULT_FORM, "ACI318-14", undefined);
const FORMS = { European: DEFAULT_FORM, ACI };

test("the choice of ACI takes a like anchor and no stronger concrete, and says what it leaves out", () => {
  const [form, message] = withCode({ ...DEFAULT_FORM, seismic: "C1", fire: "R60" }, "ACI318-19", undefined);
  // 25 MPa is 3,626 psi.
  const expected = { product: "HIT-HY200-US", size: "1/2 in", concrete: "3500 psi", seismic: "C-F", fire: "" };
  expect(form).toMatchObject({ ...expected, method: "ACI318-19", plateMethod: "ACI318-19" });
  expect(message).toMatch(/Left out.*Fire/);
  const [back] = withCode(form, "", undefined);
  expect(back).toMatchObject({ product: "HIT-HY200", size: "M12", concrete: "C20/25", seismic: "C2", method: "" });
});

test.each(["European", "ACI"])("under %s nothing of the other family is offered", (basis) => {
  const form = FORMS[basis];
  const names = PRODUCTS.filter((product) => basisOf(product) === basis).map(({ name }) => name);
  expect(
    productGroups(undefined, basis)
      .flatMap(([, each]) => each)
      .sort(),
  ).toEqual(names.sort());
  for (const product of [productOf(form, undefined), undefined]) {
    const shown = optionsWorthShowing(form, product, "plate").map(({ name }) => name);
    expect(shown.filter((name) => isForeignSetting(name, basis))).toEqual([]);
  }
  expect(plateIn(form)).not.toBeInstanceOf(Refusal);
});

test("a formula of the other family takes the whole pane with it", async () => {
  const [call] = callsIn('=ANCHOR.UTIL(5,2,"KB-TZ2","1/2 in","3.25 in","4000 psi",TRUE,200)');
  const { form } = loadCall(await resolveCall(call, {}, { sheet: "S", cell: "A1" }), { ...DEFAULT_FORM, weld: "5" });
  expect(form).toMatchObject({ concrete: "4000 psi", method: "ACI318-19", plateMethod: "ACI318-19", weld: "" });
  const utilisation = ANCHOR.UTIL(5, 2, "KB-TZ2", "1/2 in", "3.25 in", "4000 psi", true, 200);
  expect(fixingIn(form).verification.utilisation).toBeCloseTo(utilisation, 9);
});

test.each(PRODUCTS.map((product) => [product.name, basisOf(product)]))(
  "%s is plotted by each method",
  (name, basis) => {
    const { length } = unitsOf(FORMS[basis]);
    const results = methodsOf(basis, "fastening").flatMap((method) => {
      const form = { ...withProduct(FORMS[basis], name, undefined), method, thickness: "", c1: "300 mm" };
      const design = jobOf(form, undefined, "fastening");
      const { fastening } = fixingIn(form);
      if (!fastening) return [];
      const sweeps = [againstDepth, againstEdge].map((sweep) => sweep(design, fastening, length).tension);
      return [...sweeps, interactionCurve(fastening)].map((curve) => curve.filter(Boolean).flat());
    });
    expect(results.length).toBeGreaterThan(0);
    expect(results.filter((figures) => figures.length === 0 || !figures.every(Number.isFinite))).toEqual([]);
  },
);

test("the hints of a wedge anchor follow its paired limits", () => {
  const form = withSize(withProduct({ ...DEFAULT_FORM, hef: "70" }, "HST3", undefined), "M12", undefined);
  const [cmin, smin, cForSmin, sForCmin] = ["cmin", "smin", "cForSmin", "sForCmin"].map((name) =>
    Number(anchorIn(form, undefined)[name]),
  );
  const hints = (fields) => limitHints({ ...form, ...fields }, anchorIn(form, undefined), "fastening");
  expect(hints({}).edges).toBe(`mm, at least ${cmin}`);
  expect(hints({ s1: `${smin}`, c1: `${cmin}` })).toMatchObject({
    edges: expect.stringContaining(`at least ${cForSmin} (${cmin} `),
    spacings: expect.stringContaining(`at least ${sForCmin} (${smin} `),
  });
});

test("an own product wins over the catalogue's of the same name", () => {
  const rows = ownProductsSheet().rows.map((row) => row.map((cell) => (cell === "EXAMPLE" ? "HST3" : cell)));
  const catalog = { reference: "Own", rows };
  const form = withProduct(DEFAULT_FORM, "HST3", catalog);
  expect(fixingIn(form, catalog).fastening.anchor.product.system).toBe("own");
  expect(productGroups(catalog, "European").filter(([, names]) => names.includes("HST3"))).toEqual([
    ["Own products", ["HST3"]],
  ]);
});

test("each reason for a REVIEW stands alone, and a doubt fails nothing", () => {
  const form = withSize(withProduct(DEFAULT_FORM, "WIT-VM250", undefined), "M12", undefined);
  const loaded = { ...form, NEd: "2", VEd: "1", doubt: "Unread. [unread-column]" };
  expect(fixingIn(loaded)).toMatchObject({
    status: "REVIEW",
    findings: [{ code: "second-hand" }, { code: "unread-column", text: "Unread." }],
  });
  expect(fixingIn({ ...loaded, NEd: "200" })).toMatchObject({ status: "FAIL" });
  const compared = { ...form, dataChecked: "TRUE", accept: "units, second-hand" };
  expect(withSize(compared, "M16", undefined)).toMatchObject({ dataChecked: "", accept: "units" });
});

test("settling one carried finding keeps the others, also one whose text starts alike", () => {
  const form = { ...DEFAULT_FORM, doubt: "Unread. [unread-column]\nUnread. And more. [units]" };
  const [first] = jobOf(form, undefined, "fastening").findings;
  expect(withoutCarried(form, first)).toEqual({ doubt: "Unread. And more. [units]" });
  expect(withoutCarried(form, { ...first, text: "Another." })).toBeUndefined();
});
