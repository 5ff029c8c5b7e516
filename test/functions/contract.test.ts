/**
 * What saved workbooks rely on. Add to these lists freely. A test that fails here means that a workbook would break:
 * change a pinned result only to correct a wrong one.
 */
import manifest from "../../package.json";
import { OPTIONS, OWN_COLUMNS, SCHEDULE_COLUMNS } from "../../src/input";
import { SEARCHED } from "../../src/output";
import { ANCHOR, records, rowOf } from "../support/anchor";
import { readDist } from "../support/dist";
import { openSheet } from "../support/univer";

const FASTENING = "product size hef? concrete? cracked? thickness? edges? spacings? options…";
const PLATE = "loads anchors plate product size hef concrete cracked thickness? edges? options…";

const SIGNATURES = {
  NRD: FASTENING,
  VRD: FASTENING,
  NREC: FASTENING,
  VREC: FASTENING,
  MODES: FASTENING,
  EXPLAIN: FASTENING,
  WARNINGS: FASTENING,
  UTIL: `NEd VEd ${FASTENING}`,
  CHECK: `NEd VEd ${FASTENING}`,
  VERIFY: `NEd VEd ${FASTENING}`,
  PRODUCTS: "options…",
  SIZES: "product options…",
  SPEC: "product size hef? property? options…",
  CURE: "product temperature options…",
  WORKTIME: "product temperature options…",
  HEFMIN: "NEd VEd product size concrete cracked thickness? edges? spacings? options…",
  SUGGEST: "NEd VEd concrete cracked thickness? edges? spacings? options…",
  SCHEDULE: "table options…",
  PLATE,
  PLATEUTIL: PLATE,
  PLATEFORCES: PLATE,
  PLATEEXPLAIN: PLATE,
  PLATECHECK: PLATE,
  PLATEWARNINGS: PLATE,
  PLATESCHEDULE: "plates loads options…",
  PLATESUGGEST: "loads anchors plate concrete cracked thickness? edges? options…",
  VERSION: "",
};

test("ids and the order of arguments", () => {
  const signature = ({ parameters }) =>
    parameters.map(({ name, optional, repeating }) => name + (repeating ? "…" : optional ? "?" : "")).join(" ");
  const { functions } = JSON.parse(readDist("functions.json"));
  expect(Object.fromEntries(functions.map((entry) => [entry.id, signature(entry)]))).toMatchObject(SIGNATURES);
  expect(functions.map(({ name }) => name)).toEqual(functions.map(({ id }) => id));
});

test.each([
  [
    "options",
    OPTIONS,
    "steel temperature angle denseRebar columns rows gammaF method seismic gapFilled sustained splittingBars edgeRebar leverArm restraint gammaC Es Ec catalog mortar wet cracked thickness units",
  ],
  ["a schedule's columns", SCHEDULE_COLUMNS, "product size hef concrete cracked thickness c1 c2 c3 c4 s1 s2 NEd VEd"],
  [
    "an own table's columns",
    OWN_COLUMNS,
    "product size type d hefmin hefmax hmin cmin smin ccrsp As NRks gammaMsN VRks gammaMsV gammaInst k8 tauUcr tauCr psi0Sus NRkpUcr NRkpCr psiCExponent k7 lf dnom M0Rks N0Rksp df d0 fckmax source",
  ],
])("the names of %s", (_, specs, names) => {
  expect(specs.map(({ name }) => name)).toEqual(expect.arrayContaining(names.split(" ")));
});

const M16 = '"HIT-HY200","M16",125';
const CORNER = `${M16},"C20/25",FALSE,300,{150,80},"-"`;
const BASE = `{40,0,0,0,0,0},{-200,0;200,0},{500,100},${M16},"C20/25",FALSE`;
const OWN =
  '{"product","size","type","d","hefmin","hefmax","hmin","cmin","smin","ccrsp","As","NRks","gammaMsN","VRks","gammaMsV","gammaInst","k8","NRkpUcr","NRkpCr";' +
  '"Bolt","M12","mechanical",12,70,70,"2*hef",55,60,"1.5*hef",84.3,67,1.5,34,1.25,1,2,"-",12}';
const CHECKS = ["N steel", "N pull-out", "N cone", "N splitting", "V steel", "V pry-out", "V edge"];

async function result(formula) {
  const sheet = await openSheet([[{ formula: `=ANCHOR.${formula}` }]]);
  const table = sheet.spill("A1");
  sheet.close();
  return table;
}

/** Printed in the data sheets, or by the arithmetic shown. */
const RESULTS = [
  [`NRD(${M16})`, 39.2],
  [`VRD(${M16},,,,,,"steel","8.8")`, 50.4],
  [`NREC(${M16},"C20/25",TRUE)`, 27.9 / 1.4],
  ['VREC("HVZ","M12")', 21.6 / 1.4],
  ['NRD("HSV-F","M12x65")', 13.3],
  ['NRD("HSV-R2",16,80)', 17.8],
  ['NRD("HVU-HIS-N","M20")', 70.2],
  ['NRD("HVU-HIS-RN","M20")', 66.8],
  [`NRD(${M16},,,300,150,200)`, 39.2 * (0.7 + (0.3 * 150) / 187.5) * 0.5 * (1 + 150 / 187.5) * 0.5 * (1 + 200 / 375)],
  [`VRD(${CORNER},"steel=8.8")`, 18.7 * 1.2 ** 1.5 * 0.05 * (125 / 16) ** 1.68 * (16 / 150) ** 0.19],
  [`NRD(${M16},,,,,,"method=ETAG")`, (10.1 * 5 * 125 ** 1.5) / 1800],
  [`NRD(${M16},,,,,,"method=EN1992-4")`, (11 * Math.sqrt(20) * 125 ** 1.5) / 1800],
  [`VRD(${M16},,TRUE,,,,"seismic=C1")`, (0.5 * 27) / 1.25],
  [`NRD("Bolt","M12",,,TRUE,,,,"catalog",${OWN})`, 12 / 1.5],
  [`UTIL(19.6,15.6,${M16},"C20/25",FALSE)`, (2 * 0.5 ** 1.5) ** (2 / 3)],
  [`CHECK(0,20,${CORNER},"steel=8.8")`, "REVIEW"],
  // Splitting governs at the least thickness, with s_cr,sp = 2 · 2.26 · 125 = 565 mm.
  [`PLATEUTIL(${BASE})`, 40 / (((10.1 * 5 * 125 ** 1.5) / 1800) * (965 / 565))],
  ['HEFMIN(39.2,0,"HIT-HY200","M16","C20/25",FALSE)', 125],
  ['SPEC("HIT-HY200","M16",125,"hmin")', 161],
  ['CURE("HIT-HY200",15)', 90],
  ['WORKTIME("HIT-HY200",15,"mortar","R")', 15],
  [`NRD(${M16},,,,60)`, { code: "#N/A" }],
  [`NRD(${M16},"C30")`, { code: "#VALUE!" }],
];

test("formulas keep their results", async () => {
  const sheet = await openSheet(RESULTS.map(([formula]) => [{ formula: `=ANCHOR.${formula}` }]));
  const found = RESULTS.map(([formula], i) => [formula, sheet.value(`A${i + 1}`)]);
  sheet.close();
  expect(found).toEqual(
    RESULTS.map(([formula, value]) => [formula, typeof value === "number" ? expect.closeTo(value, 9) : value]),
  );
});

test.each(
  [
    [`MODES(${M16})`, "Check, Resistance, Note", CHECKS],
    [`EXPLAIN(${M16})`, "Symbol, Description, Formula, Value, Unit, Reference"],
    [`VERIFY(1,1,${CORNER})`, "Check, Action, Resistance, Utilisation, Note", [...CHECKS, "N+V", "Overall"]],
    [
      "PRODUCTS()",
      "Product, Description, Type, Sizes, Steels, Cracked, Seismic, Concrete, Edition",
      ["HIT-HY200", "HVZ", "HSV-F", "HSV-R2", "HVU-HIS-N", "HVU-HIS-RN"],
    ],
    ['SIZES("HVZ")', "Size, hefmin, hefmax, heftyp, d0, cmin, smin, Cracked"],
    [`SPEC(${M16})`, "Property, Value, Unit, Source, Description"],
    ['SUGGEST(1,1,"C20/25",TRUE)', "Product, Size, hef, Steel, Utilisation, Governing, Method, Hole volume"],
    ['SCHEDULE({"product","size","concrete","cracked","NEd"})', "NRd, VRd, Utilisation, Governing, Status, Note"],
    [`PLATE(${BASE})`, "Check, Action, Resistance, Utilisation, Note", [...CHECKS, "N+V", "Overall"]],
    [`PLATEFORCES(${BASE})`, "Anchor, x, y, N, Vx, Vy, V", [1, 2, "Compression"]],
    [`PLATEEXPLAIN(${BASE})`, "Symbol, Description, Formula, Value, Unit, Reference"],
  ].map(([formula, headings, keys = []]) => [formula, headings, keys]),
)("%s keeps its headings", async (formula, headings, keys) => {
  const [first, ...rows] = await result(formula);
  expect(first.slice(0, headings.split(", ").length).join(", ")).toBe(headings);
  expect(rows.slice(0, keys.length).map(([key]) => key)).toEqual(keys);
});

describe("the words that the formulas of saved sheets look for", () => {
  const member = ["HIT-HY200", "M16", 125, "C30/37", true, 250];
  const byEn = (N, V, options) => ANCHOR.VERIFY(N, V, ...member, null, null, [`method=EN1992-4; ${options}`]);
  const plate = [
    [[-10, 1]],
    [
      [-100, 0],
      [100, 0],
    ],
    [[300, 100]],
    ...member,
  ];
  const plates = [
    ["support", "lx", "ly", "s1", "product", "size", "hef", "concrete", "cracked", "thickness"],
    [1, 300, 100, 200, ...member],
  ];
  const loads = [["Support", "Name", "N"], ...[1, 2, 3].map((support) => [support, "ULS", 5])];
  const amongFourEdges = ["HVU-HIS-N", "M12", 125, "C25/30", false, 300, [[100, 100, 100, 100]]];
  const described = (table, symbol) => rowOf(table, symbol).Description;

  /** The words, and a check that a result still has them where the formula expects them. */
  const PINS = {
    uncoveredSupports: [
      "No plate covers these supports, which are not checked: ",
      (words) => expect(`${records(ANCHOR.PLATESCHEDULE(plates, loads))[0].Note} `).toContain(`${words}2, 3. `),
    ],
    noResistance: [
      "No resistance",
      (words) => expect(ANCHOR.WARNINGS(...amongFourEdges).flat()).toContainEqual(expect.stringMatching(`^${words}`)),
    ],
    maximumTorque: [
      "maximum",
      (words) => expect(rowOf(ANCHOR.SPEC("HIT-HY200", "M16", 125), "torque").Source).toContain(words),
    ],
    ruleForSteel: ["steel:", (words) => expect(rowOf(byEn(1, 30, "steel=5.8"), "N+V").Note).toContain(words)],
    ruleForConcrete: ["concrete:", (words) => expect(rowOf(byEn(20, 5, "steel=8.8"), "N+V").Note).toContain(words)],
    tensionInRule: ["βN", (words) => expect(rowOf(byEn(20, 5, ""), "N+V").Note).toContain(words)],
    shearInRule: ["βV", (words) => expect(rowOf(byEn(20, 5, ""), "N+V").Note).toContain(words)],
    leverArm: ["lever arm", (words) => expect(rowOf(byEn(5, 1, "leverArm=30"), "V steel").Note).toContain(words)],
    designResistance: [
      "Design resistance",
      (words) => expect(described(ANCHOR.EXPLAIN(...member), "N_Rd_c")).toMatch(new RegExp(`^${words}`)),
    ],
    noticeRow: ["note", (words) => expect(rowOf(ANCHOR.PLATEEXPLAIN(...plate), "assumption_1").Reference).toBe(words)],
    compressionRow: ["Compression", (words) => expect(ANCHOR.PLATEFORCES(...plate).at(-1)[0]).toBe(words)],
  };

  test.each(Object.keys(SEARCHED))("%s", (name) => {
    const [words, isInResult] = PINS[name];
    expect(SEARCHED[name]).toBe(words);
    isInResult(words);
  });

  test("the note of the row Overall starts with the status and a colon", () => {
    expect([1, 200].map((N) => rowOf(byEn(N, 0, ""), "Overall").Note.split(":")[0])).toEqual(["OK", "FAIL"]);
  });
});

test("VERSION gives the package's version and the catalogue's", async () => {
  const { version } = manifest;
  expect(await result("VERSION()")).toEqual([[expect.stringMatching(`^Anchor Design ${version}, catalogue \\d+$`)]]);
});
