/** One job has one status, whether a cell, the library, the pane, a sheet, the report or the bill gives it. */
import fc from "fast-check";
import * as library from "../../src";
import { PlateSchedule, Schedule } from "../../src/input";
import { reportHtml } from "../../src/report";
import { checkSheet, plateSheet, refuseLostDoubts, standaloneReport } from "../../src/sheets";
import { plainPlate } from "../../src/sheets/plain-loads";
import { takeOff, takeOffPlates } from "../../src/sheets/templates/take-off";
import { loadCall } from "../../src/taskpane/cell/load";
import { plateRow } from "../../src/taskpane/cell/plate-row";
import { argumentsOf, scheduleRow } from "../../src/taskpane/cell/schedule-row";
import { jobOf } from "../../src/taskpane/model/job";
import { DEFAULT_FORM } from "../../src/taskpane/model/form";
import { fixingIn, plateIn } from "../taskpane/outcomes";
import { textOf, verdictOf } from "../report/support";
import { open } from "../sheets/support";
import { ANCHOR, records, refusal, rowOf } from "../support/anchor";

const { evaluate, readOptions } = library;

/** Between them they raise the findings on data sheets, lone anchors, second-hand data, units and holes. */
const ANCHORS = [
  { product: "HIT-HY200", size: "M16", hef: 125, concrete: "C30/37", thickness: 250 },
  { product: "HST3", size: "M16", hef: 85, concrete: "C30/37", thickness: 250 },
  { product: "W-FAZ", size: "M16", hef: 85, concrete: "C25/30", thickness: 250 },
  { product: "F1554", size: "3/4 in", hef: "8 in", concrete: "4000 psi", thickness: "24 in" },
  { product: "KH-EZ", size: "1/2 in", hef: 81.8, concrete: "4000 psi", thickness: 250 },
];

const setups = fc.record({
  anchor: fc.constantFrom(...ANCHORS),
  edges: fc.constantFrom([null, null], ["12 cm", null], ["12 cm", "12 cm"]),
  /** The loads are scaled to about this utilisation. */
  used: fc.constantFrom(0.15, 0.7, 0.97, 0.97, 1.2),
  accept: fc.constantFrom("-", "-", "-", "second-hand", "units, seismic", Object.keys(library.FINDINGS).join(", ")),
});

const SOME_SHEAR = fc.constantFrom(0, 0.4, 3);
const fixings = fc.tuple(
  setups,
  fc.constantFrom(null, "15 cm", "24 cm", "35 cm"),
  SOME_SHEAR,
  fc.constantFrom(null, null, 60),
);

/** A pair across a near edge, which chance seldom draws. */
const WEAK_ANCHOR: any = [{ anchor: ANCHORS[4], edges: ["5 cm", null], used: 0.99, accept: "-" }, "24 cm", 0, null];

function fixingOf([{ anchor, edges, used, accept }, s2, shear, unread]) {
  const cells = { ...anchor, cracked: true, edges: [edges], spacings: [[null, s2]] };
  const options = ["accept", accept];
  const { utilisation } = evaluate({ ...cells, NEd: 1, VEd: shear }, readOptions(options)).verification;
  const [NEd, VEd] = [1, shear].map((share) => Number(((share * used) / utilisation).toPrecision(4)));
  const { product, size, hef, concrete, thickness } = anchor;
  const given = { NEd, VEd, product, size, hef, concrete, cracked: true, thickness };
  const table = [
    [...Object.keys(given), "c1", "c2", "s2", "Kantafstand"],
    [...Object.values(given), ...edges, s2, unread],
  ];
  return {
    job: { ...cells, NEd, VEd },
    args: [...Object.values(given), [edges], [[null, s2]], options],
    options,
    table,
  };
}

const NAMES = ["ULS 1", "0.9D+W", "0.9D+EQX", "Erdbeben", "Fire", "SLS 1", "D+0.6W", "Total"];
const plates = fc.tuple(
  setups,
  fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(0.2, 0.8, 1), SOME_SHEAR), {
    minLength: 1,
    maxLength: 3,
    selector: ([name]) => name,
  }),
  fc.constantFrom("", "", "none", "first"),
);

function plateOf([{ anchor, edges, used, accept }, combinations, lists]) {
  const isUs = /psi/.test(anchor.concrete);
  const anchors = [-1, 1].flatMap((y) => [-1, 1].map((x) => [100 * x, 100 * y]));
  const cells = { ...anchor, cracked: true, edges: [edges], anchors, plate: [["30 cm", "30 cm"]] };
  const loadsOf = (factor) => [
    ["Support", "Name", "N", "Vy"],
    ...combinations.map(([name, N, V]) => [1, name, ...[N, -V].map((load) => Number((factor * load).toPrecision(4)))]),
  ];
  const stated = {
    "": [],
    none: ["seismicRows", "none", "fireRows", "none", "serviceRows", "none"],
    first: anchor.product === "W-FAZ" ? [] : ["seismicRows", combinations[0][0], "seismic", isUs ? "C-F" : "C1"],
  }[lists];
  const options = ["accept", accept, "method", isUs ? "ACI318-19" : "EN1992-4", ...stated];
  const loads = loadsOf(
    used / evaluate({ ...cells, loads: loadsOf(1) }, readOptions(options)).verification.utilisation,
  );
  const { product, size, hef, concrete, thickness } = anchor;
  const given = { product, size, hef, concrete, cracked: true, thickness };
  const table = [
    ["support", "lx", "ly", "s1", "s2", "c1", "c2", ...Object.keys(given)],
    [1, "30 cm", "30 cm", "20 cm", "20 cm", ...edges, ...Object.values(given)],
  ];
  const args = [loads, anchors, cells.plate, ...Object.values(given), [edges], options];
  return { job: { ...cells, loads }, args, options, table, loads };
}

const firstWord = (text) => /^[A-Z]+/.exec(text)[0];
const codesIn = (note) => [...new Set(note.match(/(?<=\[)[a-z-]+(?=\])/g) ?? [])].sort();
const openCodes = ({ findings }) => codesIn(findings.map(({ code, state }) => state === "open" && `[${code}]`).join());
const billed = ({ remarks }) => remarks[0]?.status ?? "OK";
const allAre = (status, surfaces) =>
  expect(surfaces).toEqual(Object.fromEntries(Object.keys(surfaces).map((name) => [name, status])));

const callOf = (name, values, options) => ({ name, args: argumentsOf(name, values, [options]) });
function rowCall(name, values, options) {
  const call = callOf(name, values, options);
  return { ...call, args: [{ ...call.args[0], address: "S!A1:Z2" }, ...call.args.slice(1)] };
}
const ROW = { sheet: "S", cell: "AA2" };
const formOf = (call) => loadCall(call, DEFAULT_FORM).form;
const inPane = (form) => fixingIn(form).status;

/** What the pane would insert. It refuses where that would lose a doubt. */
function inserted(form, subject) {
  try {
    const job: any = jobOf(form, undefined, subject);
    refuseLostDoubts(job);
    return subject === "plate" ? plainPlate(job) : job;
  } catch (error) {
    expect(error.message).toMatch(/would hide this doubt/);
  }
}

test("a fixing has the same status and findings everywhere", () => {
  const seen = new Set();
  fc.assert(
    fc.property(fixings, (drawn) => {
      const { job, args, options, table } = fixingOf(drawn);
      const result = evaluate(job, readOptions(options));
      const { Note } = rowOf(ANCHOR.VERIFY(...args), "Overall");
      const fastening = library.readFastening(job, readOptions(options), "verdict");
      const design = { ...job, edges: job.edges[0], spacings: job.spacings[0], options: { accept: options[1] } };
      allAre(result.status, {
        check: ANCHOR.CHECK(...args),
        verify: firstWord(Note),
        assess: library.assess(fastening, { N: job.NEd, V: job.VEd }).status,
        pane: inPane(formOf(callOf("CHECK", job, options))),
        report: firstWord(verdictOf(reportHtml({ job: design }))),
      });
      expect(codesIn(Note)).toEqual(openCodes(result));

      const [row] = records(ANCHOR.SCHEDULE(table, options));
      if (table[1].at(-1) === null) expect(row.Status).toBe(result.status);
      allAre(row.Status, {
        pane: inPane(formOf(scheduleRow(rowCall("SCHEDULE", { table }, options), ROW))),
        report: firstWord(
          verdictOf(reportHtml({ schedule: table, options: readOptions(options), detail: "contents" })),
        ),
        bill: billed(takeOff(new Schedule(table, readOptions(options)))),
      });
      for (const each of [row.Status, ...codesIn(row.Note)]) seen.add(each);
    }),
    { seed: 17, numRuns: 80, examples: [[WEAK_ANCHOR]] },
  );
  const wanted = ["OK", "FAIL", "REVIEW", "data-sheet", "lone-anchor", "second-hand", "units", "unread-column"];
  expect([...seen]).toEqual(expect.arrayContaining(wanted));
});

test("a plate has the same status and findings everywhere", () => {
  const seen = new Set();
  fc.assert(
    fc.property(plates, (drawn) => {
      const { job, args, options, table, loads } = plateOf(drawn);
      const result = evaluate(job, readOptions(options));
      const { Note } = rowOf(ANCHOR.PLATE(...args), "Overall");
      const rows = records(ANCHOR.PLATECHECK(...args)).map(({ Status }) => Status);
      const form = formOf(callOf("PLATE", job, options));
      const design = inserted(form, "plate");
      const request = { plates: table, loads, options: readOptions(options), detail: "summary" };
      allAre(result.status, {
        plate: firstWord(Note),
        rows: ["FAIL", "REVIEW", "OK"].find((status) => rows.includes(status)),
        schedule: records(ANCHOR.PLATESCHEDULE(table, loads, options))[0].Status,
        pane: plateIn(form).status,
        opened: plateIn(formOf(plateRow(rowCall("PLATESCHEDULE", { plates: table, loads }, options), ROW))).status,
        printed: firstWord(verdictOf(reportHtml({ job: JSON.parse(JSON.stringify(jobOf(form, undefined, "plate"))) }))),
        ...(design && { inserted: firstWord(verdictOf(reportHtml({ job: design }))) }),
        report: firstWord(verdictOf(reportHtml(request))),
        bill: billed(takeOffPlates(new PlateSchedule(table, loads, readOptions(options)))),
      });
      expect(codesIn(Note)).toEqual(openCodes(result));
      for (const each of [result.status, ...codesIn(Note)]) seen.add(each);
    }),
    { seed: 17, numRuns: 60 },
  );
  expect([...seen]).toEqual(expect.arrayContaining(["OK", "FAIL", "REVIEW", "seismic", "fire", "unfactored", "units"]));
});

describe("the sheets that the pane inserts show the cell's status", () => {
  test.each(fc.sample(fixings, { seed: 3, numRuns: 10 }).map((drawn) => [drawn]))("for fixing %#", async (drawn) => {
    const { job, args, options } = fixingOf(drawn);
    const design = { ...job, edges: job.edges[0], spacings: job.spacings[0], options: { accept: options[1] } };
    expect((await open(standaloneReport(design))).verdict().status).toBe(ANCHOR.CHECK(...args));
    const fromPane = inserted(formOf(callOf("CHECK", job, options)), "fastening");
    if (fromPane) expect((await open(checkSheet(fromPane))).verdict().status).toBe(ANCHOR.CHECK(...args));
  });

  const insertable = fc
    .sample(plates, { seed: 3, numRuns: 30 })
    .map(plateOf)
    .filter(({ job }) => job.product !== "F1554" && job.loads.length > 2 && job.loads[1][1].includes("E"))
    .filter(({ job, options }) => !openCodes(evaluate(job, readOptions(options))).includes("unfactored"));

  test.each(insertable.slice(0, 4))("for plate %#", async ({ job, options }) => {
    const sheet = await open(plateSheet(jobOf(formOf(callOf("PLATE", job, options)), undefined, "plate")));
    expect(sheet.verdict().status).toBe(evaluate(job, readOptions(options)).status);
  });
});

describe("accept", () => {
  const args = (N, options) => [N, 0, "W-FAZ", "M16", 85, "C25/30", true, 250, null, null, [options]];
  const design = (options) => ({ ...ANCHORS[2], cracked: true, NEd: 5, VEd: 0, options });

  test("settles the finding of its code, and no other", () => {
    const spellings = ["accept=second-hand", "accept=[Second Hand], units", "dataChecked=TRUE", "accept=units", ""];
    expect(spellings.map((text) => ANCHOR.CHECK(...args(5, text)))).toEqual(["OK", "OK", "OK", "REVIEW", "REVIEW"]);
  });

  test("data-sheet does not also accept an anchor that fails alone", () => {
    const pair = [0, 12, "HIT-HY200", "M12", 110, "C25/30", true, 200, [[150, 100]], [[200, null]]];
    const note = (options) => rowOf(ANCHOR.VERIFY(...pair, [options]), "Overall").Note;
    expect(note("")).toMatch(/^REVIEW.*\[data-sheet\]/);
    expect(note("")).not.toContain("[lone-anchor]");
    expect(note("accept=data-sheet")).toMatch(/^REVIEW.*The data sheet's check of the group passes.*\[lone-anchor\]/);
    expect(note("accept=data-sheet, lone-anchor")).toMatch(/^OK/);
  });

  test("never turns a FAIL, and refuses what is no code", () => {
    expect(ANCHOR.CHECK(...args(50, `accept=${Object.keys(library.FINDINGS)}`))).toBe("FAIL");
    expect(refusal(() => ANCHOR.CHECK(...args(5, "accept=all")))).toMatch(/accept: "all" is not the code.*lone-anchor/);
    expect(refusal(() => ANCHOR.CHECK(...args(5, "accept=FAIL")))).toMatch(/a FAIL cannot be accepted/);
  });

  test.each([{ accept: "second-hand" }, { dataChecked: true }])("is listed in the report: %p", (options) => {
    const text = textOf(reportHtml({ job: design(options) }));
    expect(text).toMatch(/Accepted \[second-hand\]\. The data of W-FAZ M16 are second-hand/);
  });

  test("is a schedule's column, unless the column of that name is the user's own", () => {
    const schedule = (...cells) => [
      ["product", "size", "hef", "concrete", "cracked", "NEd", "Accept"],
      ...cells.map((cell) => ["W-FAZ", "M16", 85, "C25/30", true, 5, cell]),
    ];
    const statuses = (table) => records(ANCHOR.SCHEDULE(table)).map(({ Status }) => Status);
    expect(statuses(schedule("second-hand", null))).toEqual(["OK", "REVIEW"]);
    expect(statuses(schedule("JB", "none", "?"))).toEqual(["REVIEW", "REVIEW", "REVIEW"]);
    const contents = textOf(reportHtml({ schedule: schedule("second-hand"), detail: "contents" }));
    expect(contents).toMatch(/Accepted: \[second-hand\].*\[second-hand\] A resistance of the product/);
  });
});

describe.each([
  [
    "holes",
    { product: "F1554", size: "3/4 in", hef: 12, concrete: "4000 psi", thickness: 40, spacings: [8, 8] },
    "VEd",
    [6.5, 3],
    { units: "US" },
  ],
  [
    "bar-anchorage",
    { product: "CAST-IN", size: "M24", hef: 200, concrete: "C25/30" },
    "NEd",
    [120, 60],
    { steel: "8.8", tensionBars: "8x16", barDistance: 50, headDiameter: 80, headThickness: 15 },
  ],
])("the finding %s", (code, given, load, [heavy, light], options) => {
  const jobUnder = (size) => ({ ...given, cracked: true, NEd: 0, VEd: 0, [load]: size, options });
  const inCell = (size) => evaluate(jobUnder(size), readOptions(Object.entries(options).flat()));

  test("is open only where its reading fails, in a cell and in the standalone report", async () => {
    expect([heavy, light].map((size) => openCodes(inCell(size)))).toEqual([[code], []]);
    const sheet = await open(standaloneReport(jobUnder(heavy)));
    expect(sheet.verdict()).toMatchObject({ status: "REVIEW", note: expect.stringContaining(`[${code}]`) });
    await sheet.enter({ [load.replace("Ed", "_Ed")]: light }, 3);
    expect(sheet.verdict().status).toBe("OK");
  });
});
