/** Which combinations are seismic, for fire or unfactored, and how each is then checked. */
import fc from "fast-check";
import { matchNames } from "../../src/input";
import { ANCHOR, records, refusal, rowOf } from "../support/anchor";
import { near, table } from "./tables";

const SQUARE = [
  [-6, -6],
  [6, -6],
  [6, 6],
  [-6, 6],
];
const onRods = (name, loads, ...options) =>
  ANCHOR[name](loads, SQUARE, [[16, 16]], "F1554", "1 in", 12, "4000 psi", true, 30, null, ["units=US", ...options]);
const checked = (loads, ...options) => records(onRods("PLATECHECK", loads, ...options));
const statuses = (loads, ...options) => checked(loads, ...options).map(({ Status }) => Status);
const note = (loads, ...options) => rowOf(onRods("PLATE", loads, ...options), "Overall").Note;
const rows = (...lines) => table("Name | N", ...lines);

// ACI 318-19 17.6.2: 0.7 × 48²/36² × 16·√4000·12^(5/3) lb = 79.2 kip, and 0.75 of that under seismic loads.
const STATIC = (0.7 * (48 / 36) ** 2 * 16 * Math.sqrt(4000) * 12 ** (5 / 3)) / 1000;
const SEISMIC = 0.75 * STATIC;

describe("a name that may be seismic", () => {
  test("is a REVIEW only where the seismic check would fail", () => {
    const [ordinary, light, heavy] = checked(rows("0.9D+W | 70", "0.9D+EQY | 59", "0.9D+EQX | 60"));
    expect([ordinary.Status, light.Status, heavy.Status]).toEqual(["OK", "OK", "REVIEW"]);
    expect(heavy.Utilisation).toBeCloseTo(60 / STATIC, 3);
    expect(light.Note).toBe('"0.9D+EQY" may be seismic. That would pass too.');
    expect(heavy.Note).toMatch(
      /^"0.9D\+EQX" may be seismic. That would give 1.01 \(N cone\).*seismicRows.*\[seismic\]$/,
    );
  });

  test("holds up the plate though another row governs", () => {
    expect(note(rows("0.9D+W | 75", "0.9D+EQY | 10", "0.9D+EQX | 70"))).toMatch(
      /^REVIEW.*1.18 \(N cone\) under 0.9D\+EQX/,
    );
  });

  test("is settled by a list, its own cell or accept, but not by the option's default or a blank cell", () => {
    const loads = rows("0.9D+EQX | 70");
    const beside = (cell) => table("Name | N | seismic", `0.9D+EQX | 70 | ${cell}`, "E2 | 1 | C-F");
    expect([
      statuses(loads, "seismicRows=none"),
      statuses(loads, "accept=seismic"),
      statuses(beside("no"))[0],
      statuses(loads, "seismic=none"),
      statuses(beside(""))[0],
    ]).toEqual([["OK"], ["OK"], "OK", ["REVIEW"], "REVIEW"]);
  });

  test("is a REVIEW where it fails only if its unsaid units are kips too", () => {
    const anchors = SQUARE.map((point) => point.map((inches) => `${inches} in`));
    const plate = [anchors, [["16 in", "16 in"]], "F1554", "1 in", "12 in", "4000 psi", true, "30 in"];
    const result = records(ANCHOR.PLATECHECK(rows("W | 70", "EQX | 70"), ...plate));
    expect(result.map(({ Status }) => Status)).toEqual(["OK", "REVIEW"]);
  });

  test("is a REVIEW where the anchor cannot be checked for an earthquake", () => {
    const result = ANCHOR.PLATECHECK(rows("EQX | 1"), [[0, 0]], [[100, 100]], "HSV-F", "M12", 65, "C25/30", false, 200);
    expect(records(result)[0]).toMatchObject({ Status: "REVIEW", Note: expect.stringContaining("cannot be checked") });
  });

  test("may be any name that hides its loads, in an export that has seismic load cases", () => {
    const exported = (...lines) => statuses(table("Output Case | Case Type | Step Type | N", ...lines)).slice(1);
    const [opaque, speltOut] = ["Comb1 | Combination | | 70", "0.9D+1.0W | Combination | | 70"];
    const envelope = ["Comb2 | Combination | Max | 70", "Comb2 | Combination | Min | 0"];
    expect(exported("EQX | LinStatic | | 5", opaque, speltOut)).toEqual(["REVIEW", "OK"]);
    expect(exported("WIND | LinStatic | | 5", opaque, speltOut)).toEqual(["OK", "OK"]);
    expect(exported("Izmir | LinRespSpec | Max | 5", opaque, ...envelope)).toEqual(["OK", "REVIEW", "REVIEW"]);
  });
});

describe("the kind of a row may show", () => {
  test.each([
    ["in a description", "LC | Description | N", "1 | 0.9D+1.0W | 70", "2 | 0.9D+1.0EQX | 70"],
    ["in a sum under any heading", "Case | Inhalt | N", "1 | 0.9D+1.0W | 70", "2 | 0.9D+1.0E | 70"],
    ["in its type", "Case | Case Type | N", "U1 | Strength | 70", "U2 | Seismic | 70"],
    ["in the title", "Seismic load combinations", "Case | N", "0.9D+W | 70", "C2 | 70"],
    ["in a subtitle", "Case | N", "C1 | 70", "Seismic combinations:", "C2 | 70"],
  ])("%s", (_, ...lines) => {
    const found = onRods("PLATECHECK", table(...lines)).map((row) => row[2]);
    expect(found.filter((status) => /OK|REVIEW/.test(status))).toEqual(["OK", "REVIEW"]);
  });

  test("but not in the project's name, a storey or a grid line", () => {
    const loads = table("Fire station, Quake Street", "Story | Grid | Case | N", "E1 | E | C1 | 70");
    expect(note(loads)).toMatch(/^OK/);
  });

  test("and a list may name it by its description or its number", () => {
    const described = table("LC | Description | N", "1 | 0.9D+W | 70", "2 | 0.9D+EQX | 70");
    expect(statuses(described, "seismic=C-F; seismicRows=*EQ*")).toEqual(["OK", "FAIL"]);
    expect(statuses(rows("101 0.9D+W | 70", "102 0.9D+E | 70"), "seismic=C-F; seismicRows=102")).toEqual([
      "OK",
      "FAIL",
    ]);
  });

  test("in a schedule's column of combinations", () => {
    // One rod's breakout is 0.7 × 24·√4000·8^1.5 lb = 24.0 kip, and 18.0 kip under seismic loads.
    const lines = ["0.9D+W | 22", "0.9D+EQX | 22", "0.9D+EQX | 17", "D+0.6W | 16", "D+0.6W | 14"];
    const schedule = table(
      "Combination | Nua | product | size | hef | concrete | cracked | thickness",
      ...lines.map((line) => `${line} | F1554 | 1 in | 8 | 4000 psi | yes | 30`),
    );
    const found = (options) => records(ANCHOR.SCHEDULE(schedule, ["units=US", options])).map(({ Status }) => Status);
    expect(found("")).toEqual(["OK", "REVIEW", "OK", "REVIEW", "OK"]);
    expect(found("seismicRows=none; serviceRows=none")).toEqual(Array(5).fill("OK"));
    expect(refusal(() => found("seismic=C-F; seismicRows=*EQX"))).toMatch(/seismicRows: .*give seismic in a column/);
  });
});

test("a sum of loads without figures is a combination that has lost them, and no subtitle", () => {
  for (const name of ["0.9DL+1.0WL+0.5SL", "LC2: 0.9D+W"])
    expect(note(rows("1.4D | -5", name))).toMatch(/^REVIEW.*No loads/);
});

describe("seismicRows", () => {
  const loads = rows("0.9D + W | 70", "0.9D + EQX | 70", "Spectrum 2 | 50");

  test.each(["*EQ*, spectrum 2", "0.9d+eqx,S*"])("%s confines seismic to those rows", (list) => {
    const options = ["seismic=C-F", "seismicRows", list];
    const expected = near([70 / STATIC, 70 / SEISMIC, 50 / SEISMIC]);
    expect(checked(loads, ...options).map(({ Utilisation }) => Utilisation)).toEqual(expected);
    expect(onRods("PLATEUTIL", loads, ...options).flat()).toEqual(expected);
    expect(statuses(loads, ...options)).toEqual(["OK", "FAIL", "OK"]);
  });

  test("may be a range, or be given in parts", () => {
    const expected = checked(loads, "seismic=C-F; seismicRows=*EQX, Spectrum 2");
    expect(checked(loads, "seismic=C-F", "seismicRows", [["*EQX"], [null], ["Spectrum 2"]])).toEqual(expected);
    expect(checked(loads, "seismic=C-F; seismicRows=*EQX; seismicRows=Spectrum 2")).toEqual(expected);
  });

  test("leaves a rule for earthquakes out of the other rows", () => {
    expect(statuses(rows("W | 5", "E | 5"), "seismic=C-F; ductileSteel=TRUE; seismicRows=E")[0]).toBe("OK");
  });

  test("that names nothing is refused, and a slip in one item leaves the other rows in doubt", () => {
    expect(refusal(() => checked(loads, "seismic=C-F; seismicRows=EQX"))).toMatch(
      /seismicRows: no combination is named "EQX"; the loads have "0.9D \+ W".*\*EQ\*/,
    );
    expect(note(loads, "seismic=C-F; seismicRows=*EQZ, Spectrum 2")).toMatch(
      /^FAIL.*"\*EQZ", which names no combination/,
    );
  });

  test("says which likely name it leaves out", () => {
    expect(note(loads, "seismic=C-F; seismicRows=Spectrum 2")).toMatch(/^OK.*seismicRows does not name "0.9D \+ EQX"/);
  });

  test("needs a category, and may not contradict a row's own cell", () => {
    expect(checked(loads, "seismicRows=*EQX")[1]).toMatchObject({
      Status: "ERROR",
      Note: expect.stringContaining("give the option seismic as C-F"),
    });
    const own = table("Name | N | seismic", "A | 5 | no", "B | 5 | C-F");
    expect(statuses(own, "seismic=C-F; seismicRows=A")).toEqual(["ERROR", "OK"]);
  });

  test("takes each plate's own category in a schedule", () => {
    const plates = table(
      "support | lx | ly | product | size | hef | concrete | cracked | thickness | s1 | s2 | seismic",
      "1 | 16 | 16 | F1554 | 1 in | 12 | 4000 psi | yes | 30 | 12 | 12 | C-F",
    );
    const reactions = table("Node | Case | N", "1 | Wind | 75", "1 | Quake | 59");
    expect(records(ANCHOR.PLATESCHEDULE(plates, reactions, ["units=US; seismicRows=Quake"]))).toMatchObject([
      { Utilisation: expect.closeTo(59 / SEISMIC, 3), Combination: "Quake", Status: "OK" },
    ]);
  });
});

test("each row that names a longer fire than it is checked for is told its own minutes", () => {
  const anchor = ["HST3", "M16", 85, "C25/30", true, 200, null, ["fire=R30; fireRows=Fire*; dataChecked=TRUE"]];
  const result = ANCHOR.PLATE(rows("Fire R60 | 0.5", "Fire R90 | 0.5"), [[0, 0]], [[100, 100]], ...anchor);
  expect(rowOf(result, "Overall").Note).toMatch(
    /^REVIEW.*"Fire R60" names a fire of 60 minutes.*"Fire R90" names a fire of 90 minutes, but is checked for R30/,
  );
});

describe("a check for an earthquake or a fire never stands in for a static one", () => {
  // The cone of HST3 M16 at 85 mm: 7.7·√25·85^1.5 N. Denmark's γc is 1.45, and 1 with 0.85 under seismic loads.
  const CONE = (7.7 * 5 * 85 ** 1.5) / 1000;
  const [cold, shaken] = [25 / (CONE / 1.45), 25 / (0.85 * CONE)];
  const anchor = ["HST3", "M16", 85, "C25/30", true, 200];
  const OPTIONS = "annex=DK; seismic=C1; dataChecked=TRUE";
  const onAnchor = (loads, ...more) =>
    records(ANCHOR.PLATECHECK(loads, [[0, 0]], [[100, 100]], ...anchor, null, [OPTIONS, ...more]));
  const staticResult = () => ANCHOR.UTIL(25, 0, ...anchor, null, null, ["annex=DK"]);

  test("one load stands for a seismic one, with a warning", () => {
    const { Utilisation, Note } = rowOf(ANCHOR.VERIFY(25, 0, ...anchor, null, null, [OPTIONS]), "Overall");
    expect(Utilisation).toBeCloseTo(shaken, 2);
    expect(staticResult()).toBeGreaterThanOrEqual(cold);
    expect(Note).toMatch(/^OK.*As a static load in the cold, the same gives 1.34/);
    expect(ANCHOR.WARNINGS(...anchor, null, null, [OPTIONS])[0][0]).toMatch(/under seismic loads only.*in tension/);
  });

  test("a row of loads must pass both, until it is known to be seismic", () => {
    const loads = rows("ULS 1 | 25", "EQX | 25");
    expect(onAnchor(loads)).toMatchObject(Array(2).fill({ Status: "FAIL", Utilisation: expect.closeTo(1.34, 2) }));
    expect(onAnchor(loads)[1].Note).toMatch(/must pass both.*seismicRows/);
    expect(onAnchor(loads, "seismicRows=EQX").map(({ Status }) => Status)).toEqual(["FAIL", "OK"]);
  });

  test("PLATESUGGEST lists only what passes both", () => {
    const place = [rows("ULS 1 | 25"), [[0, 0]], [[100, 100]]];
    const found = records(ANCHOR.PLATESUGGEST(...place, "C25/30", true, 300, null, [OPTIONS]));
    expect(found.length).toBeGreaterThan(3);
    for (const { Product, Size, hef, Steel, Method } of found) {
      const options = ["annex=DK", "steel", Steel, "method", Method];
      expect(ANCHOR.UTIL(25, 0, Product, Size, hef, "C25/30", true, 300, null, null, options)).toBeLessThanOrEqual(1);
    }
  });

  test("a schedule's row is a REVIEW where only the formula says that it is seismic", () => {
    const headings = ["product", "size", "hef", "concrete", "cracked", "thickness", "NEd", "seismic"];
    const schedule = [headings, [...anchor, 25, null], [...anchor, 25, "C1"], [...anchor, 10, null]];
    const result = records(ANCHOR.SCHEDULE(schedule, [OPTIONS]));
    expect(result.map(({ Status }) => Status)).toEqual(["REVIEW", "OK", "OK"]);
    expect(result[0].Note).toMatch(/ordinary load. That would give 1.34.*\[static\]/);
  });
});

describe("fire", () => {
  const anchor = ["HST3", "M16", 85, "C30/37", true, 250];
  const onAnchor = (loads, options = "") =>
    records(ANCHOR.PLATECHECK(loads, [[0, 0]], [[100, 100]], ...anchor, null, ["dataChecked=TRUE", options]));
  const resistance = (options) => ANCHOR.NRD(...anchor, null, null, [options]);

  test("a name is tried at its own rating, or else at the longest", () => {
    const between = (resistance("fire=R30") + resistance("fire=R120")) / 2;
    const loads = rows(`Incendie | ${between}`, `Brand R30 | ${between}`, "Incendie | 0.1", "R180 | 0.1");
    expect(onAnchor(loads).map(({ Status }) => Status)).toEqual(["REVIEW", "OK", "OK", "REVIEW"]);
  });

  test("a name that asks for longer than the option gives is a REVIEW", () => {
    const loads = rows("Fire R30 | 1", "Fire R120 | 1");
    for (const options of ["fire=R30", "fire=R30; fireRows=Fire*"])
      expect(onAnchor(loads, options).map(({ Status }) => Status)).toEqual(["OK", "REVIEW"]);
  });

  test("one formula checks static, seismic and fire rows, each by its own rules", () => {
    const result = onAnchor(rows("A | 2", "B | 2", "C | 2"), "seismic=C2; fire=R30; seismicRows=B; fireRows=C");
    expect(result.map(({ Utilisation }) => 2 / Utilisation)).toEqual(
      near(["", "seismic=C2", "fire=R30"].map(resistance)),
    );
    expect(onAnchor(rows("A | 2"), "seismic=C2; fire=R30; seismicRows=A; fireRows=A")[0].Status).toBe("ERROR");
  });
});

describe("rows that may be unfactored", () => {
  test("are a REVIEW where a support has nothing else, whatever the program calls them", () => {
    const loads = table(
      "Joint | OutputCase | CaseType | N",
      ...["1 | SLS1 | Combination | -40", "1 | D+0.6W | Combination | 55", "2 | ULS1 | Combination | 55"],
    );
    expect(statuses(loads)).toEqual(["REVIEW", "REVIEW", "OK"]);
    expect(statuses(loads, "serviceRows=none")).toEqual(["OK", "OK", "OK"]);
    expect(statuses(rows("Dead | 5", "Wind | 5", "Total | 10"))).toEqual(Array(3).fill("REVIEW"));
  });

  test("are of no account where a design combination has loads as great, or where 1.6 times would pass", () => {
    expect(statuses(rows("0.9D+W | 75", "0.6D+0.6W | 60"))).toEqual(["OK", "OK"]);
    expect(statuses(rows("1.4D | -50", `0.6D+0.6W | ${0.62 * STATIC}`))).toEqual(["OK", "OK"]);
    expect(statuses(rows("1.4D | -50", `0.6D+0.6W | ${0.63 * STATIC}`))).toEqual(["OK", "REVIEW"]);
  });

  test("are covered neither by a load of another sense nor by another support", () => {
    expect(statuses(rows("1.4D | -850", "0.6D+0.6W | 55"))).toEqual(["OK", "REVIEW"]);
    const supports = table("Support | Name | N", "A | 1.4D | -20", "A | 0.6D+0.6W | 70", "B | 0.9D+W | 75");
    expect(statuses(supports)).toEqual(["OK", "REVIEW", "OK"]);
  });

  test("may be load cases by their names or by a column of the user's, and are still checked", () => {
    expect(statuses(rows("DEAD | -5", "LIVE | -3", "WIND UPLIFT | 70"))).toEqual(Array(3).fill("REVIEW"));
    expect([statuses(rows("Dead | 70")), statuses(rows("Dead | 20"))]).toEqual([["REVIEW"], ["OK"]]);
    expect(statuses(table("Case | Type | N", "U1 | Dead | -10", "U2 | Wind | 90", "U3 | Combined | 20"))[1]).toBe(
      "FAIL",
    );
  });

  test("leave no support unchecked in silence", () => {
    const loads = table("Support | Name | N", "A | U1 | 10", "B | SLS1 | 90");
    expect(note(loads, "serviceRows=SLS*")).toMatch(/^REVIEW.*support B.*\[missing-loads\]/);
  });

  test("make PLATESUGGEST take them factored", () => {
    const found = (...lines) =>
      records(ANCHOR.PLATESUGGEST(rows(...lines), [[0, 0]], [[100, 100]], "C25/30", true, 300));
    expect(found("ULS | -5", "SLS | 10")).toEqual(found("ULS | -5", "ULS 2 | 16"));
  });

  test("are checked until serviceRows names them, and then are named as passed over", () => {
    const loads = rows("ULS | 10", "SLS | 100");
    expect(statuses(loads)).toEqual(["OK", "FAIL"]);
    expect(statuses(loads, "serviceRows=SLS*")).toEqual(["OK", ""]);
    expect(note(loads, "serviceRows=SLS*")).toMatch(/^OK.*Service combinations are passed over: SLS\./);
    expect(refusal(() => note(loads, "serviceRows=*"))).toMatch(/serviceRows: it names every combination/);
  });

  test("are not confused in silence with design rows that a star takes in", () => {
    expect(note(rows("U1 | 5", "S1 | 5", "Strength 2 | 90"), "serviceRows=S*")).toMatch(/also names "Strength 2"/);
  });

  test("do not take with them a design row that is described by the same loads", () => {
    expect(statuses(table("Case | Description | N", "G+Q | | 5", "ULS 1 | G+Q | 90"), "serviceRows=G+Q")).toEqual([
      "",
      "FAIL",
    ]);
  });

  test("stay checked where they are listed as seismic too", () => {
    expect(statuses(rows("SLS | 100", "Sismo | 70"), "serviceRows=S*; seismic=C-F; seismicRows=Sismo")).toEqual([
      "",
      "FAIL",
    ]);
  });
});

describe("a list of names", () => {
  const matched = (list, ...names) => [...matchNames(list, names).found];

  test("takes a name with a comma or a star as that name alone", () => {
    expect(matched("1,0*G, B", "1,0*G", "1,0*W+0,9*G", "B", "1")).toEqual(["1,0*G", "B"]);
  });

  test("takes a range of numbers, and matches whole names only", () => {
    expect(matched("101-103, 7", "100", "101", "103", "104", "7", "17", "102a")).toEqual(["101", "103", "7"]);
    expect(matched("a*a", "a", "aa", "aba", "ab")).toEqual(["aa", "aba"]);
  });

  test("of exact names finds those names and no others", () => {
    const name = fc.stringMatching(/^[A-C][A-C0-9*+.()]{0,5}$/);
    fc.assert(
      fc.property(fc.uniqueArray(name, { minLength: 1 }), fc.nat(), (names, cut) => {
        const wanted = names.slice(cut % names.length);
        expect(matched(wanted.join(", "), ...names)).toEqual(wanted);
      }),
      { seed: 17 },
    );
  });
});

test("no name lowers a utilisation, or takes a row out of the check", () => {
  const name = fc.constantFrom(
    "Total",
    "Sum",
    "SLS 1",
    "D+L",
    "Dead",
    "EQX",
    "Fire",
    "ULS",
    "Wind",
    "Summe",
    "Check val",
  );
  const row = fc.tuple(name, fc.constantFrom(10, 20, 30, 50, 80));
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (loads) => {
      const result = checked([["Name", "N"], ...loads]);
      expect(result.map(({ Utilisation }) => Utilisation)).toEqual(near(loads.map(([, N]) => N / STATIC)));
    }),
    { seed: 17, numRuns: 60 },
  );
});
