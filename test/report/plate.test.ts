import { ratio } from "../../src/messages";
import { reportHtml } from "../../src/report";
import { MOST_COMBINATIONS } from "../../src/report/sections/plate-loads";
import { ANCHOR, records } from "../support/anchor";
import { PLATE, rowsOf, textOf, verdictOf } from "./support";
import { loadTable } from "../support/load-table";

test("a plate lists all its combinations, and is calculated under the worst", () => {
  const html = reportHtml({ job: PLATE });
  const loads = PLATE.loads.slice(1).map((row) => row.slice(1).map((load) => load ?? 0));
  const setup = ["HIT-HY200", "M16", 125, "C30/37", true, 250, [[120, 150]], ["method", "EN1992-4"]];
  const used = ANCHOR.PLATEUTIL(loads, PLATE.anchors, [PLATE.plate], ...setup).map(([value]) => ratio(value));
  expect(rowsOf(html).filter((row) => /^(Dead|Wind|Crowd) /.test(row))).toEqual([
    expect.stringMatching(`^Dead −50.00 3.00 0.00 0.00 0.00 0.00 ${used[0]} .* OK`),
    expect.stringMatching(`^Wind 20.00 5.00 −6.00 4.00 1.00 0.30 ${used[1]} .* FAIL`),
    expect.stringMatching(`^Crowd 5.00 0.00 6.00 0.00 0.00 0.00 ${used[2]} .* OK`),
  ]);
  expect(verdictOf(html)).toMatch(`FAIL Utilisation ${used[1]}.`);
  expect(textOf(html)).toContain("Anchor forces under Wind");
});

test("the summary gives each check's highest utilisation, also where the worst combination does not need it", () => {
  const options = { method: "EN1992-4", section: "HEB 120", plateThickness: 25 };
  const bearingIn = (...loads) =>
    rowsOf(reportHtml({ job: { ...PLATE, options, loads: loadTable(loads) } })).find((row) => /bearing/i.test(row));
  const dead = { name: "Dead", N: -100 };
  const [, , used] = bearingIn(dead).match(/\d+\.\d\d/g);
  expect(bearingIn(dead, { name: "Uplift", N: 40 })).toMatch(new RegExp(`Not required.* ${used} under Dead$`));
});

test("of too many combinations the gravest are listed, and the report says so", () => {
  const loads = Array.from({ length: MOST_COMBINATIONS + 2 }, (_, i) => ({ name: `C${i}`, N: 1 + i / 100 }));
  const html = reportHtml({ job: { ...PLATE, loads: loadTable(loads) } });
  const names = rowsOf(html).flatMap((row) => /^C\d+(?= )/.exec(row) ?? []);
  expect(names).toEqual(loads.slice(2).map(({ name }) => name));
  expect(textOf(html)).toContain("All 1002 were checked, and the 1000 gravest are listed");
});

test("an envelope is listed once, at its worst corner, and a combination with its own options", () => {
  const loads = [
    ["Combination", "N", "Vx", "Vy", "Mx", "My", "Mz", "sustained"],
    ["ULS_1", 5, 0, 0, 0, 0, 0, 0.5],
    ["Env Max", 12, 0, 1, 0, 0, 0, ""],
    ["Env Min", -30, 0, -4, 0, 0, 0, ""],
  ];
  const rows = rowsOf(reportHtml({ job: { ...PLATE, loads } }));
  expect(rows.filter((row) => /^(ULS|Env)/.test(row))).toEqual([
    expect.stringMatching(/^ULS_1 5.00 .* [Ss]ustained.*: 0.5/),
    expect.stringMatching(/^Env 12.00 0.00 −4.00 .* An envelope/),
  ]);
});

test("a finding that the job carries makes its report a REVIEW", () => {
  const findings = [{ code: "unread-column", text: '"Rand" is not read.', state: "open" }] as const;
  const job = { ...PLATE, loads: loadTable([{ name: "Dead", N: -50 }]) };
  expect(verdictOf(reportHtml({ job }))).toMatch(/^OK/);
  expect(verdictOf(reportHtml({ job: { ...job, findings } }))).toMatch(
    /^REVIEW.*"Rand" is not read. \[unread-column\]/,
  );
});

describe("a schedule of plates", () => {
  const row = (name, support, product, hef) => [
    name,
    support,
    300,
    300,
    product,
    "M16",
    hef,
    "C30/37",
    true,
    300,
    2,
    2,
    200,
    200,
  ];
  const plates = [
    "Type support lx ly product size hef concrete cracked thickness columns rows s1 s2".split(" "),
    row("P1", "1, 2", "HST3", 85),
    row("P2", 3, "WIT-PE1000", 150),
    row("P3", 9, "HST3", 85),
    row("P4", 4, "HST3", 85),
  ];
  const loads = [
    ["Support", "Combination", "N", "Vx", "Vy", "Mx", "My", "Mz"],
    ...[10, 20, 10, 200].flatMap((N, i) => [
      [i + 1, "ULS 1", N, 4, 0, 1, 0, 0],
      [i + 1, "ULS 2", -40, 0, 0, 0, 0, 0],
    ]),
  ];

  test("lists every row with PLATESCHEDULE's status and note, and calculates all but the ERROR", () => {
    const results = records(ANCHOR.PLATESCHEDULE(plates, loads));
    expect(results.map(({ Status }) => Status)).toEqual(["OK", "REVIEW", "ERROR", "FAIL"]);
    const [cover, ...chapters] = reportHtml({ plates, loads }).split("<article").slice(1);
    expect(rowsOf(cover)).toEqual(
      results.map(({ Status, Note }) => expect.stringContaining(`${Status} ${Note}`.trim())),
    );
    expect(chapters.map(verdictOf)).toEqual(
      [0, 1, 3].map((i) =>
        expect.stringContaining(`${results[i].Status} Utilisation ${ratio(results[i].Utilisation)}`),
      ),
    );
    expect(textOf(chapters[0])).toContain("ULS 1 at support 2, the worst of 4 combinations");
  });

  test("is not OK while a support has no plate", () => {
    const verdict = verdictOf(reportHtml({ plates: plates.slice(0, 2), loads, detail: "contents" }));
    expect(verdict).toMatch(/^REVIEW .* 2 supports with loads have no plate.*not checked: 3, 4/);
  });
});
