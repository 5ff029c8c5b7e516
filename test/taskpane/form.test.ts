import fc from "fast-check";
import { PRODUCTS } from "../../src/catalog";
import { verify } from "../../src/engine";
import { fasteningOf, findAnchors, OPTIONS, optionsOf } from "../../src/input";
import { inStrings } from "../../src/library/in-strings";
import { variantsOfProduct, withAnchor, withProduct, withSize } from "../../src/taskpane/model/choices";
import { plainPlate } from "../../src/sheets/plain-loads";
import { faultsOf } from "../../src/taskpane/model/faults";
import { jobOf, searchJobOf } from "../../src/taskpane/model/job";
import { DEFAULT_FORM } from "../../src/taskpane/model/form";
import { methodInForce } from "../../src/taskpane/model/outcome";
import { fixingIn, plateIn } from "./outcomes";
import { parseTable, tableText } from "../../src/taskpane/model/text-table";
import { unitsOf } from "../../src/taskpane/units";
import { againstDepth, againstEdge, interactionCurve, ticksFor } from "../../src/taskpane/plots/curves";
import { isDarkColour } from "../../src/taskpane/theme";
import { ANCHOR } from "../support/anchor";

const formWith = (fields) => ({ ...DEFAULT_FORM, ...fields });
const faults = (fields) => inStrings(faultsOf(fixingIn(formWith(fields)), formWith(fields), "fastening"));
const plateFaults = (fields) => inStrings(faultsOf(plateIn(formWith(fields)), formWith(fields), "plate"));

/** The data sheet's basic conditions for HIT-HY200 M16, at which it prints 39.2 kN in tension. */
const BASIC = { size: "M16", steel: "5.8", hef: "125", concrete: "C20/25", cracked: "non-cracked", c1: "" };

describe("the lists", () => {
  test("any run of choices leaves an anchor that exists", () => {
    const choice = fc.tuple(fc.constantFrom(...PRODUCTS.map(({ name }) => name)), fc.nat());
    fc.assert(
      fc.property(fc.array(choice, { minLength: 1 }), (choices) => {
        let form = formWith({ thickness: "", c1: "" });
        for (const [product, index] of choices) {
          form = withProduct(form, product, undefined);
          expect(fasteningOf(jobOf(form, undefined, "fastening")).anchor.product.name).toBe(product);
          const variants = variantsOfProduct(form, undefined);
          form = withSize(form, variants[index % variants.length].size.name, undefined);
          expect(fasteningOf(jobOf(form, undefined, "fastening")).anchor.size.name).toBe(form.size);
        }
      }),
      { seed: 1 },
    );
  });

  test("cracked is preselected wherever the product allows, and comes back", () => {
    const expansion = withProduct(DEFAULT_FORM, "HSV-F", undefined);
    const states = [DEFAULT_FORM, expansion, withProduct(expansion, "HVZ", undefined)].map(
      (f) => jobOf(f, undefined, "fastening").cracked,
    );
    expect(states).toEqual(["cracked", "non-cracked", "cracked"]);
    expect(searchJobOf(expansion, undefined, "fastening").cracked).toBe("cracked");
  });

  test.each([
    ["cracked", "cracked", "HSV-F"],
    ["temperature", "III", "HVZ"],
    ["seismic", "C1", "HVZ"],
  ])("a change of product never drops the user's %s", (name, value, product) => {
    expect(Object.keys(faults(withProduct(formWith({ [name]: value }), product, undefined)))).toEqual([name]);
  });

  test("the default method is that of the formulas", () => {
    const method = (fields, subject) => methodInForce(formWith(fields), undefined, subject);
    expect(method({ hef: "x" }, "fastening")).toBe("datasheet");
    expect(method({ seismic: "C1" }, "fastening")).toBe("ETAG");
    expect(method({ method: "datasheet", plateMethod: "" }, "plate")).toBe("ETAG");
  });

  test("a new plate starts on EN 1992-4", () => {
    expect(plateIn(DEFAULT_FORM).plate.settings.method).toBe("EN1992-4");
  });

  test("every anchor that is found passes once adopted", () => {
    const form = formWith({ cracked: "non-cracked", mortar: "A", NEd: "12", s1: "150" });
    const trials = findAnchors(
      searchJobOf(form, undefined, "fastening"),
      optionsOf(searchJobOf(form, undefined, "fastening")),
    );
    expect(new Set(trials.map(({ fastening }) => fastening.anchor.product.name)).size).toBeGreaterThan(2);
    for (const trial of trials) expect(fixingIn(withAnchor(form, trial.fastening)).status).toBe("OK");
  });
});

describe("a fault is put beside its field", () => {
  test.each([
    [{ c3: "4 cm" }, { c3: "below c_min = 60" }],
    [{ c2: "0" }, { c2: /\(edge 2\)$/ }],
    [{ s1: "200", s2: "20" }, { s2: "below s_min" }],
    [{ rows: "3" }, { s2: "give the second spacing" }],
    [{ hef: "300" }, { hef: "70 to 240 mm" }],
    [{ hef: "190" }, { thickness: "h_min = 220" }],
    [{ leverArm: "30" }, { leverArm: "does not cover a lever arm" }],
    [
      { method: "EN1992-4", leverArm: "30", c2: "-" },
      { c1: "lever arm and edge 1", c2: "lever arm and edge 1" },
    ],
    [{ NEd: "", VEd: "" }, { NEd: "blank" }],
    [
      { c2: "far", VEd: "1,250" },
      { c2: "not a number", VEd: "could be 1.25 or 1250" },
    ],
  ])("%j", (fields, expected) => {
    const matchers = Object.entries(expected).map(([name, text]) => [name, expect.stringMatching(text)]);
    expect(faults(fields)).toEqual(Object.fromEntries(matchers));
  });

  test("on a plate", () => {
    expect(plateFaults({ ly: "" })).toEqual({ ly: expect.stringContaining("blank") });
    expect(plateFaults({ lx: "100" }).anchors).toContain("anchor 1 at (-90, -90) is outside");
    expect(plateFaults({ anchors: "0 0\n90 x" }).anchors).toMatch(/^row 2: "x" is not a number/);
    expect(plateFaults({ loads: "N;Vx\n1;2\n3;two" }).loads).toMatch(/^row 3, Vx: "two"/);
  });
});

describe("tables as text", () => {
  const HEADINGS = ["Name", "N", "Vx", "Vy", "Mx", "My", "Mz"];
  const inSheet = (form) => plainPlate(jobOf(form, undefined, "plate"));

  test.each([
    ["tabs", "Case\tVy [N]\tN\nULS 1\t500\t2,5\r\n\n"],
    ["semicolons", "Case; Vy [N]; N\nULS 1; 500; 2,5"],
  ])("with %s, the headings give the order and the units", (_, loads) => {
    expect(inSheet(formWith({ loads })).loads).toEqual([HEADINGS, ["ULS 1", 2.5, 0, 0.5, 0, 0, 0]]);
  });

  test("the turn acts once, in the pane and in what it inserts", () => {
    const form = formWith({ loads: "N;Vx\n1;5", turn: "90" });
    const job = inSheet(form);
    expect([job.loads[1][3], optionsOf(job).turn]).toEqual([expect.closeTo(-5), undefined]);
    expect(plateIn(form).worst.loads.Vy).toBeCloseTo(-5);
  });

  test("a combination's own option is never dropped", () => {
    const form = formWith({ loads: "Name;N;Vx;seismic\nA;1;5;C1" });
    expect(plateIn(form).worst.design.plate.settings.seismic).toBeTruthy();
    expect(inSheet(form).loads).toEqual([
      [...HEADINGS, "seismic"],
      ["A", 1, 5, 0, 0, 0, 0, "C1"],
    ]);
  });

  test("with spaces, a unit stays with its heading", () => {
    expect(parseTable(" N [kN]  Vx (N)\n1   2", "loads")).toEqual([
      ["N [kN]", "Vx (N)"],
      [1, 2],
    ]);
  });

  test.each(["Name N Vx\nULS 1 10 5", "Name\tN\tVx\nULS 10", "N\tVx\n1\t2\t3", "N;Vx\n1;2\n5"])(
    "%j is refused, as a value may stand in the wrong column",
    (text) => expect(() => parseTable(text, "loads")).toThrow(/^loads: line \d has \d cells, but line 1 has/),
  );

  test("beside decimal commas, 1.250 is still refused", () => {
    expect(plateFaults({ loads: "N;Vx\n1.250;2,5" }).loads).toContain("could be 1.25 or 1250");
  });

  test("cells keep their places and errors", () => {
    const rows = [
      [null, "a b;\tc", { code: "#N/A" }],
      [1.5, null, null],
    ];
    expect(parseTable(tableText([...rows, [null, null, null]]), "")).toEqual([[null, "a b; c", "#N/A"], rows[1]]);
  });
});

describe("the plots", () => {
  const { length } = unitsOf(DEFAULT_FORM);
  const design = jobOf(formWith({ ...BASIC, thickness: "200" }), undefined, "fastening");
  const fastening = fasteningOf(design);

  test("the depth curve goes through the printed value, and stops where the member is too thin", () => {
    const points = againstDepth(design, fastening, length).tension.filter(Boolean);
    expect(points.find(([hef]) => hef === 125)[1]).toBeCloseTo(39.2, 1);
    // h_min is hef + 2·d0, with d0 = 18 mm.
    expect(points.at(-1)[0]).toBe(164);
  });

  test("the edge curve moves the nearest edge alone", () => {
    const corner = { ...design, edges: [200, 100] };
    const [c, resistance] = againstEdge(corner, fasteningOf(corner), length).shear[0];
    expect(c).toBe(80);
    expect(resistance).toBe(ANCHOR.VRD("HIT-HY200", "M16", 125, "C20/25", false, 200, [200, 80]));
  });

  test.each([{}, { method: "EN1992-4" }, { method: "ETAG", leverArm: "40" }, { seismic: "C1" }])(
    "the interaction curve lies at a utilisation of 1, for %j",
    (fields) => {
      const each = fasteningOf(jobOf(formWith(fields), undefined, "fastening"));
      const curve = interactionCurve(each);
      expect([curve[0][0], curve.at(-1)[1]]).toEqual([0, 0]);
      for (const [V, N] of curve) expect(verify(each, { N, V }).utilisation).toBeCloseTo(1, 9);
    },
  );

  test("axes are marked in round numbers", () => {
    expect(ticksFor([0, 39.2])).toEqual([0, 10, 20, 30, 40]);
    expect(ticksFor([70, 240])).toEqual([50, 100, 150, 200, 250]);
    expect(ticksFor([0])).toEqual([0, 0.2]);
  });
});

test("Office's background colour tells the theme", () => {
  expect(["#FFFFFF", "#E6E6E6", "#666666", "#262626", "", undefined].map(isDarkColour)).toEqual([
    false,
    false,
    true,
    true,
    undefined,
    undefined,
  ]);
});

test("the form has a field for every option, so that loading a formula drops none", () => {
  expect(Object.keys(DEFAULT_FORM)).toEqual(expect.arrayContaining(OPTIONS.map(({ name }) => name)));
});
