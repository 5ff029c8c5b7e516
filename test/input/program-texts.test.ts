/** SAP2000's key=value text, Robot in other languages, and FEM-Design's further columns. */
import { readText } from "../../src/files/text";
import { recogniseExport } from "../../src/input";
import { records, refusal } from "../support/anchor";
import { onPlate, table, utilisations, zeros } from "./tables";

const Z_UP = "axes=reactions Z up";
const EDGES = [150, 200];
const read = (rows, ...options) => utilisations(rows, [Z_UP, ...options], EDGES);
const statuses = (rows, ...options) => onPlate("PLATECHECK", rows, [Z_UP, ...options]).map((row) => row[2]);
const plate = (...rows) => utilisations(rows, [], EDGES).map((each) => expect.closeTo(each, 9));

describe("SAP2000's text", () => {
  const file = (units = "KN, m, C", [F, M] = [1, 1]) => [
    "File C:\\job.s2k was saved on m/d/yy at h:mm:ss",
    'TABLE:  "JOINT LOADS - FORCE"',
    "   Joint=1   LoadPat=DEAD   CoordSys=GLOBAL   F1=900   F2=0   F3=-900   M1=0   M2=0   M3=0",
    'TABLE:  "JOINT REACTIONS"',
    `   Joint=1   OutputCase=DEAD   CaseType=LinStatic   F1=0   F2=0   F3=${F}   M1=0   M2=0   M3=0`,
    `   Joint=1   OutputCase="0.9D + 1.0W 2"   CaseType=Combination   F1=${4 * F}   F2=0 _`,
    `        F3=${-6 * F}   M1=0   M2=${2 * M}   M3=0`,
    " ",
    'TABLE:  "ELEMENT JOINT FORCES - FRAMES"',
    "   Frame=1   Joint=1   OutputCase=U1   CaseType=Combination   F1=900   F2=0   F3=-900   M1=0   M2=0   M3=0",
    'TABLE:  "PROGRAM CONTROL"',
    `   ProgramName=SAP2000   Version=24.1.0   CurrUnits="${units}"   SteelCode="AISC 360-16"`,
    "END TABLE DATA",
  ];
  const lines = (texts) => texts.map((line) => [line]);
  const words = (texts) => table(...texts.map((line) => line.trim().split(/ +/).join("|")));
  const opened = (texts) => readText(new TextEncoder().encode(texts.join("\r\n"))).rows;
  const clean = plate([6, -4, 0, 0, -2]);
  const KIP = 4.4482216152605;

  test.each([
    ["KN, m, C", [1, 1]],
    ["N, mm, C", [1e3, 1e6]],
    ["Kip, in, F", [1 / KIP, 1 / KIP / 0.0254]],
    ["lb, ft, F", [1e3 / KIP, 1e3 / KIP / 0.3048]],
    ["Tonf, cm, C", [1 / 9.80665, 100 / 9.80665]],
  ])("is read in %s, however it is cut", (units, scales: any) => {
    const text = file(units, scales);
    for (const rows of [lines(text), words(text), zeros(words(text)), opened(text)]) expect(read(rows)).toEqual(clean);
  });

  test("is recognised", () => {
    expect(recogniseExport(opened(file()))).toMatchObject({ program: "SAP2000", supports: ["1"] });
  });

  test("has its results row for row", () => {
    const found = statuses(lines(file()));
    expect([found.length, found[3], found[5], found[6], found[9]]).toEqual([13, "Status", "OK", "", ""]);
  });

  const U1 = "Joint=1|OutputCase=U1|CaseType=Combination|F1=4|F2=0|F3=-6,0|M1=0|M2=2|M3=0";

  test("needs no title, and says which units it takes", () => {
    expect(read(table(U1))).toEqual(clean);
    expect(read(table("TABLE:|JOINT REACTIONS", U1))).toEqual(clean);
    expect(onPlate("PLATECHECK", table(U1), [Z_UP])).toEqual([
      expect.arrayContaining([expect.stringMatching(/kN and kNm are taken/)]),
    ]);
  });

  test.each([U1.replace("|M2=2", ""), U1.replace("|M3=0", "|_"), `${U1}|250`])("spoils only the row %s", (line) => {
    expect(statuses(table(U1, line))).toEqual(["OK", "ERROR"]);
  });

  test("is in doubt where a joint has its own axes", () => {
    const text = ['TABLE:  "JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL"', "  Joint=1   AngleA=30", ...file().slice(1)];
    expect(statuses(opened(text))).toContain("REVIEW");
  });

  test("is refused where its units or its reactions are unclear", () => {
    expect(refusal(() => read(lines(file("Ton, m, C"))))).toMatch(/short, long or metric/);
    expect(refusal(() => read(lines([...file(), ...file("N, mm, C")])))).toMatch(/in both/);
    expect(refusal(() => read(lines(file().slice(8))))).toMatch(/no table "JOINT REACTIONS"/);
    expect(() => opened(file().slice(8))).toThrow(/without the table "JOINT REACTIONS"/);
    expect(refusal(() => utilisations(lines(file())))).toMatch(/option axes/);
  });
});

test.each([
  ["Noeud/Cas", "C"],
  ["Nœud/Cas", "C"],
  ["Węzeł/Przypadek", "K"],
  ["Knoten/Lastfall", "K"],
  ["Nudo/Caso", "C"],
  ["Nó/Caso", "C"],
  ["Узел/Нагружение", "С"],
  ["Csomópont/Eset", "K"],
])("Robot's %s tells load cases from combinations", (heading, mark) => {
  const cases = [`${heading}|FX [kN]|FY [kN]|FZ [kN]`, "6/ 1|0|0|20", "6/ 2|1|0|-13"];
  expect(statuses(table(...cases)).slice(1)).toEqual(["REVIEW", "REVIEW"]);
  expect(read(table(...cases, `6/ 3 (${mark})|2|0|-5`, `7/ 3 (${mark})|2|0|-50`), "support=6")).toEqual(plate([5, -2]));
});

test.each(["0.9D + 1.0W", "1.4D", "1.35G+1.5Q", "1.2 Dead + 1.6 Live", "101 DL + LL", "3: Wind"])(
  "%s is a name, and no load",
  (name) => {
    expect(read(table("Skupina|Node|Fx|Fz", `${name}|2|4|6`))).toEqual(plate([-6, -4]));
    expect(utilisations([[name, 6, 4, 0, 0, 0, 0]], [], EDGES)).toEqual(plate([6, 4]));
  },
);

test.each(["1.5 kN", "1.5 K", "2.5 T", "1.5E+2", "500 up", "1.5 kN-m"])("%s may be a load", (cell) => {
  expect(
    refusal(() =>
      read([
        ["Skupina", "Fx", "Fz"],
        [cell, 4, 6],
      ]),
    ),
  ).toMatch(/"Skupina" is not one of FX/);
});

describe("FEM-Design", () => {
  const AXES = ["axes=actions Z up", "turn=0"];
  const check = (rows, ...options) => records(onPlate("PLATECHECK", rows, [...AXES, ...options]));

  test("its resultants are no doubt", () => {
    const rows = table(
      "ID|Node|Fx'|Fy'|Fz'|Mx'|My'|Mz'|Fr|Mr|Case",
      "[-]|[-]|[kN]|[kN]|[kN]|[kNm]|[kNm]|[kNm]|[kN]|[kNm]|[-]",
      "S.1|1|30|0|-40|1|0|0|50|1|U1",
    );
    expect(check(rows)[1].Status).toBe("OK");
  });

  test("Mr may be a load where a moment has no column", () => {
    expect(refusal(() => check(table("Fx|Fy|Fz|Mr", "3|0|-4|5")))).toMatch(/"Mr" is not one of/);
  });

  test.each(["S.1", "7"])("%s names a support that has an ID and a node", (name) => {
    const rows = table("ID|Node|Fx|Fz|Case", "S.1|7|3|4|U1", "S.2|8|3|40|U1");
    expect(utilisations(rows, [...AXES, `support=${name}`], EDGES)).toEqual(plate([4, 3]));
  });

  test("its ID names the support", () => {
    const rows = table("ID|Fx|Fz|Case", "S.1|3|4|U1", "S.2|3|40|U1");
    expect(utilisations(rows, [...AXES, "support=S.1"], EDGES)).toEqual(plate([4, 3]));
  });
});
