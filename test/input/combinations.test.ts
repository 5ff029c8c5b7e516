/** Which rows of a table of loads are combinations, and what each one asks for. */
import { ANCHOR, refusal } from "../support/anchor";
import { near, onPlate, overall, SQUARE, table, utilisations } from "./tables";

const SIX = "N | Vx | Vy | Mx | My | Mz";
const statuses = (loads, options: any[] = []) => onPlate("PLATECHECK", loads, options).map((row) => row[2]);
const beside = (heading, ...cells) =>
  table(`Case | ${SIX} | ${heading}`, ...cells.map((cell, i) => `U${i} | 10 | 5 | 0 | 0 | 0 | 0 | ${cell}`));

describe("an envelope", () => {
  const [MAX, MIN] = ["40 | 2 | 0 | 1 | 0 | 0", "-60 | -30 | 0 | -9 | 0 | 0"];

  test.each([
    [`Output Case | Step Type | ${SIX}`, "ENV | Max", "ENV | Min"],
    [`Case | Extremwert | ${SIX}`, "ENV | max", " | min"],
    [`Load Case/Combo | ${SIX}`, "ENV Max", "ENV Min"],
    [`Case | ${SIX}`, "ENV(max)", "ENV(min)"],
  ])("under %s is checked at its corners", (headings, max, min) => {
    const rows = table(headings, `${max} | ${MAX}`, `${min} | ${MIN}`);
    expect(overall(rows)).toEqual({
      utilisation: expect.closeTo(1.344, 3),
      status: "FAIL",
      note: expect.stringContaining("ENV is an envelope"),
    });
    expect(utilisations(rows)).toEqual(near([1.344, 1.344]));
    expect(statuses(rows)).toEqual(["Status", "FAIL", "FAIL"]);
  });

  test("stays within its support, needs both rows, and is spoilt by either", () => {
    const rows = (...lines) => table(`Joint | Case | Step Type | ${SIX}`, ...lines);
    expect(statuses(rows(`1 | ENV | Max | ${MAX}`, `2 | ENV | Min | ${MIN}`))).toEqual(["Status", "REVIEW", "REVIEW"]);
    expect(statuses(rows(`1 | ENV | Max | ${MAX}`, "1 | ENV | Min | ten"))).toEqual(["Status", "ERROR", "ERROR"]);
  });

  test("is not two combinations that are named after their largest load", () => {
    expect(statuses(table("Case | N | Vx", "N max | 40 | 0", "N min | -60 | 70"))).toEqual(["Status", "OK", "OK"]);
  });
});

describe("load cases", () => {
  const CASES = [`Output Case | Case Type | ${SIX}`, "Dead | LinStatic | -10", "Wind | LinStatic | 60"];

  test("alone are never OK, until the engineer says that they are factored", () => {
    expect(overall(table(...CASES))).toMatchObject({
      status: "REVIEW",
      note: expect.stringContaining("load cases, not combinations"),
    });
    expect(overall(table(CASES[0], "A | NonStatic | 60")).status).toBe("REVIEW");
    expect(overall(table(CASES[0], "A | NonStatic | 60"), ["headings", "Case Type=own"]).status).toBe("OK");
  });

  test("beside combinations are passed over", () => {
    const rows = table(...CASES, "G+1.5W | Combination | 80");
    expect(overall(rows)).toMatchObject({
      utilisation: expect.closeTo(1.139, 3),
      note: expect.stringContaining("passed over: Dead, Wind."),
    });
    expect(statuses(rows)).toEqual(["Status", "", "", "FAIL"]);
  });

  test.each([
    ["Dead|Live|Wind X", "REVIEW"],
    ["G|Q|W", "REVIEW"],
    ["SLS 1|SLS 2", "REVIEW"],
    ["SLS 1|ULS 1", "OK"],
    ["wind|snow", "OK"],
    ["Seismic X|ULS 1", "REVIEW"],
  ])("named %s give %s", (names, status) => {
    expect(overall(table("Case | N", ...names.split("|").map((name) => `${name} | -5`))).status).toBe(status);
  });
});

describe("a row that may be a sum", () => {
  test.each([
    ["adds up the rows above", [], "Case | N", "A | 40", "B | 50", "Total | 90"],
    ["stands in an export without supports", ["axes=actions Z up"], "Case | Fz", "A | 40", "B | 50", "Sum | 90"],
    ["is called a sum of forces", [], "Case | N", "A | 40", "B | 50", "Sum of forces | 90"],
    ["adds up one support's rows", [], "Node | Case | N", "1 | A | 40", "1 | B | 50", " | Total | 90"],
    [
      "stands in a column that may not be the supports",
      [],
      "Name | Case | N",
      "A | ULS | 40",
      "B | ULS | 50",
      "Total | ULS | 90",
    ],
    ["has a support of its own", [], "Node | Case | N", "1 | A | 40", "2 | A | 50", "2 | Total | 90"],
    ["does not add up the supports", [], "Node | Case | N", "1 | A | 40", "2 | A | 20", " | Total | 90"],
  ])("is checked where it %s", (_, options, ...lines) => {
    expect(statuses(table(...lines), options)).toEqual(["Status", "OK", "OK", "FAIL"]);
  });

  test("is passed over where it adds up several supports, or stands in their column", () => {
    const supports = ["Node | Case | N", "1 | A | 40", "2 | A | 50"];
    for (const last of [" | Total | 90", " | | 90", "Sum | A | 900"])
      expect(statuses(table(...supports, last))).toEqual(["Status", "OK", "OK", ""]);
  });

  test("is passed over at node 0, where SPACE GASS prints the loads, the reactions and the residual", () => {
    const rows = table(
      "Case | Node | Fy",
      "10 | 1 | 130",
      "10 | 2 | 150",
      "10 | 0 | -280",
      "10 | 0 | 280",
      "10 | 0 | 1e-11",
    );
    expect(statuses(rows, ["axes=reactions Y up"])).toEqual(["Status", "OK", "OK", "", "", ""]);
  });

  test("is passed over under Robot's heading in any language, where it adds up one case", () => {
    const cases = ["1/ 5 (C) | -40", "1/ 6 (C) | -10", "2/ 5 (C) | -50", "2/ 6 (C) | -10"];
    const rows = table("Węzeł/Przypadek | FZ [kN]", ...cases, "Razem reakcje | -90", "Suwnica | -95");
    expect(statuses(rows, ["axes=reactions Z up"]).slice(-2)).toEqual(["", "FAIL"]);
  });

  test("is checked where supports stand on their first row only, whatever its figures", () => {
    const rows = table(
      "Node | Case | N",
      "1 | A | 5",
      " | B | 45",
      "2 | A | 5",
      " | B | 45",
      "3 | A | 10",
      " | B | 90",
    );
    expect(statuses(rows).at(-1)).toBe("FAIL");
  });
});

test("what an engineer's own table calls maxima or a resultant is checked", () => {
  for (const last of [["Maxima", "B | 90"], ["Resultant | 90"], ["Sum of wind and snow | 90"]])
    expect(overall(table("Case | N", "A | 10", ...last)).status).toBe("FAIL");
  expect(overall(table("Node | Case | N", "1 | A | 10", " | B | 20", " | Total | 90")).status).toBe("FAIL");
});

test("5 tonnes are 49.03 kN", () => {
  expect(utilisations(table(`Case | ${SIX}`, " | Tonf | Tonf | Tonf | Tonf-m | Tonf-m | Tonf-m", "A | 5"))).toEqual(
    near([0.698]),
  );
});

test("a named combination without loads does not drop out unseen", () => {
  for (const empty of ["ULS 2", "Crane", "Crane | - | -"]) {
    const rows = table("Case | N | Vx", "ULS 1 | 10 | 0", empty, "ULS 3 | 20 | 0");
    expect(overall(rows)).toMatchObject({
      status: "REVIEW",
      note: expect.stringContaining(`No loads are given for ${empty.slice(0, 5)}`),
    });
    expect(statuses(rows)).toEqual(["Status", "OK", "ERROR", "OK"]);
  }
  const subtitled = table("Case | N | Vx", "Persistent", "ULS 1 | 10 | 0", "Checked by the office", " | - | -");
  expect(overall(subtitled).status).toBe("OK");
});

describe("options for each combination", () => {
  const quake = (heading, ...cells) =>
    table(`Case | ${SIX} | ${heading}`, ...cells.map((cell) => `A | 40 | 30 | 0 | 0 | 0 | 0 | ${cell}`));

  test.each([
    ["Seismic", "C1", "no", []],
    ["Seismic", "C1", "", ["seismic", "none"]],
    ["Seismic", "yes", "no", ["seismic", "C1"]],
    ["Erdbeben", "C1", "nein", []],
    ["Type of loading", "Seismic C1", "Static or quasi-static", []],
  ])("%s: %s and %j", (heading, on, off, options) => {
    expect(utilisations(quake(heading, on, off), options)).toEqual(near([1.557, 0.669]));
    expect(overall(quake(heading, off, on), options).note).toMatch(/^FAIL.*Seismic category C1/);
  });

  test("fire is each row's own", () => {
    const call = (loads, ...options) =>
      ANCHOR.PLATEUTIL(loads, SQUARE, [[300, 300]], "HST3", "M12", 70, "C30/37", true, 250, null, options).flat();
    const [[hot], [cold]] = [call([[4, 2]], "fire=R30"), call([[4, 2]])];
    expect(hot).toBeGreaterThan(cold);
    expect(call(table("Case | N | Vx | Feuerwiderstand", "A | 4 | 2 | R30", "B | 4 | 2 | nein"), "fire=none")).toEqual([
      hot,
      cold,
    ]);
  });

  test("sustained is each row's own", () => {
    const alone = (share) => utilisations([[40, 30]], ["method=EN1992-4", "sustained", share])[0];
    expect(alone(0.5)).toBeLessThan(alone(1));
    expect(utilisations(quake("Sustained", 0.5, 1, "50 %"), ["method=EN1992-4; sustained=1"])).toEqual(
      [0.5, 1, 0.5].map(alone),
    );
  });

  test.each([
    ["Seismic", "C2"],
    ["Seismic", "yes"],
    ["Fire", "R60"],
    ["Fire", "yes"],
    ["Brandschutz", "F90"],
    ["Tűzállóság", "R 30"],
    ["Követelmény", "R120"],
    ["Type of loading", "Fatigue"],
    ["Remark", "fatigue"],
    ["Kantafstand", 60],
    ["Load factor", 1.5],
    ["Součinitel", 1.35],
    ["Kestoaika", 90],
    ["c1", 60],
    ["method", "EN1992-4"],
    ["Zug [kip]", 15],
    ["Földrengés", "igen"],
  ])("a row with %s: %j is never OK, and spoils no other", (heading, cell) => {
    expect(statuses(beside(heading, cell, "-"))).toEqual(["Status", expect.stringMatching(/ERROR|REVIEW/), "OK"]);
  });

  test.each(["Qty", "Level", "Cost", "Drawing", "Mark", "Section", "Units", "Annex", "Grout", "X", "Brand"])(
    "%s changes nothing",
    (heading) => {
      expect(statuses(beside(heading, "A-1", heading === "Brand" ? "Hilti" : 60))).toEqual(["Status", "OK", "OK"]);
    },
  );

  test("the tables of PROFIS and C-FIX are read as they are", () => {
    const clean = utilisations([[10, 5, 2, 1, 0.5, 0.2]]);
    const profis = table(
      `Case | ${SIX} | Nsus [kN] | Mx,sus [kNm] | My,sus [kNm] | Seismic | Fire | Max. Util. Anchor [%]`,
      "1 | 10 | 5 | 2 | 1 | 0.5 | 0.2 | 4 | 0 | 0 | no | no | 35",
    );
    const cFix = table(
      "# | NSd | VSd,x | VSd,y | MSd,x | MSd,y | MT,Sd | Type of loading",
      " | kN | kN | kN | kNm | kNm | kNm",
      "1 | 10 | 5 | 2 | 1 | 0.5 | 0.2 | Static or quasi-static",
    );
    for (const rows of [profis, cFix]) expect(overall(rows)).toMatchObject({ utilisation: clean[0], status: "OK" });
    expect(overall(profis, ["method=EN1992-4; sustained=0.1"]).status).toBe("REVIEW");
  });
});

describe("PLATECHECK and PLATEWARNINGS", () => {
  const rows = table(
    "Support 7",
    `Case | ${SIX}`,
    " | kN | kN | kN | kNm | kNm | kNm",
    "A | 100",
    "B | 10",
    "C | ten",
    "",
  );

  test("each verdict stands beside its row", () => {
    expect(onPlate("PLATECHECK", rows)).toEqual([
      ["", "", "", ""],
      ["Utilisation", "Governing", "Status", "Note"],
      ["", "", "", ""],
      [expect.closeTo(1.423, 3), "N pull-out", "FAIL", expect.any(String)],
      [expect.closeTo(0.142, 3), "N pull-out", "OK", ""],
      ["", "", "ERROR", expect.stringMatching(/row 6 \(C\), N: "ten"/)],
      ["", "", "", ""],
    ]);
    expect(statuses([[100], [10]])).toEqual(["FAIL", "OK"]);
  });

  test("the warnings give a refusal's reason, or what was assumed", () => {
    expect(onPlate("PLATEWARNINGS", rows)).toEqual([[expect.stringContaining('"ten" is not a number')]]);
    expect(onPlate("PLATEWARNINGS", [[10]]).flat()).toEqual(
      expect.arrayContaining([expect.stringMatching(/Without headings/), expect.stringMatching(/No edge/)]),
    );
    expect(refusal(() => onPlate("PLATECHECK", [rows[1]]))).toMatch(/it is blank/);
  });

  test("a plate's status is the worst of all its combinations, not that of the highest utilisation", () => {
    const corner = [
      [-150, -125],
      [-150, 125],
      [150, -125],
      [150, 125],
    ];
    const call = (name, loads) =>
      ANCHOR[name](loads, corner, [380, 330], "HIT-HY200", "M10", 190, "C25/30", true, 320, [70, 60]);
    const pull = 0.99 / call("PLATEUTIL", [[1, 0, 0, 0.2, 0.2]])[0][0];
    const loads = [
      ["Case", "N", "Mx", "My"],
      ["Away", pull, 0.2 * pull, 0.2 * pull],
      ["Corner", 0.9 * 18, 0.9 * -3.65, 0],
    ];
    expect(call("PLATECHECK", loads).map((row) => row[2])).toEqual(["Status", "OK", "REVIEW"]);
    expect(call("PLATE", loads).find(([check]) => check === "Overall")[4]).toMatch(
      /^REVIEW.*combinations: Away.*Under Corner: .*alone/,
    );
  });

  test("an anchor at (0, 0) is named", () => {
    const notes = ANCHOR.PLATEWARNINGS(
      [[0, 70]],
      [...SQUARE, [0, 0]],
      [[460, 460]],
      "HIT-HY200",
      "M12",
      110,
      "C25/30",
      true,
      200,
    );
    expect(notes.flat().join()).toContain("Anchor 5 is at (0, 0)");
  });
});
