/** The nominal embedment in schedules. The pairs of depths are those of the assessments and of ESR-3027, Table 1. */
import { type Matrix, readOptions, Schedule } from "../../src/input";
import { ANCHOR, records, refusal } from "../support/anchor";
import { table } from "./tables";

const US = ["units=US", "dataChecked=TRUE"];
const rows = (headings: string, anchor: string, concrete = "4000 psi") =>
  table(`product|size|${headings}|concrete|cracked|NEd`, `${anchor}|${concrete}|yes|2.3`);
const result = (cells, options = US) => records(ANCHOR.SCHEDULE(cells, options))[0];

class Readings extends Schedule {
  constructor(cells: Matrix, given = readOptions(US)) {
    super(cells, given);
  }

  get hef() {
    return (this.fixingAt(1) as any).fastening.hef;
  }

  get shallower() {
    const [doubt] = (this.fixingAt(1) as any).doubts;
    return doubt && { cells: { hef: doubt.readings[0]().hef }, text: `${doubt.text("")} ${doubt.wayOut}` };
  }
}
const metric = (headings, anchor) => new Readings(rows(headings, anchor, "C30/37"), readOptions([]));

test.each(["hnom", "h_nom", "Nominal embedment", "Nominal embedment depth (in)", "NOM. EMBED", "Embedment (nominal)"])(
  "%s is turned into hef",
  (heading) => {
    // φ·N_b = 0.65 · 17 · √4000 · 1.86^1.5 = 1773 lb.
    const { Utilisation, Status } = result(rows(heading, 'KH-EZ|3/8"|2-1/2"'));
    expect([Utilisation, Status]).toEqual([expect.closeTo(2300 / 1773, 2), "FAIL"]);
  },
);

test("each product has its own pairs", () => {
  expect(new Readings(rows("hnom", "KB-TZ2|1/2|3.75")).hef).toBeCloseTo(3.25 * 25.4, 9);
  expect(new Readings(rows("hnom", "KB-TZ2|1/2|64 mm")).hef).toBeCloseTo(2 * 25.4, 9);
  expect(
    ["HST3|M12|80", "HUS4|10|85", "HSV-F|M12|77"].map((each) =>
      new Schedule(table("product|size|hnom|concrete|cracked|NEd", `${each}|C30/37|no|1`), {}).fixingAt(1),
    ),
  ).toMatchObject([70, 68, 65].map((hef) => ({ fastening: { hef } })));
});

test.each([
  [
    "hnom",
    "KH-EZ|3/8|1.86",
    /hnom: KH-EZ 3\/8 in has a nominal embedment of 1.625, 2.125, 2.5, 3.25 or 4.5 in, not 1.86 in/,
  ],
  ["hnom", "F1554|3/4|8", /list no nominal embedment/],
  ["hnom", "KH-EZ|3/8|0", /0 is no depth/],
  ["hef|hnom", "KH-EZ|3/8|2.5|2.5", /gives an hef of 1.86 in, not the row's 2.5 in/],
  ["hef|hnom", "F1554|3/4|8|7", /less than hef/],
  ["hef", "KH-EZ|3/8|3.25", /that is the nominal embedment h_nom, whose hef is 2.5 in/],
])("%s: %s is an error", (headings, anchor, note) => {
  expect(result(rows(headings, anchor))).toMatchObject({ Status: "ERROR", Note: expect.stringMatching(note) });
});

test.each([
  ["hef|hnom", "KH-EZ|3/8|2.5|3.25", 2.5],
  ["hef|hnom", "KH-EZ|3/8||3.25", 2.5],
  ["hef|hnom", "F1554|3/4|8|9", 8],
  ["hef|hnom", "F1554|3/4|8|", 8],
  ["hef", "KH-EZ|3/8|2.5", 2.5],
  ["Effective embedment", "KH-EZ|3/8|2.5", 2.5],
  ["Embedment|hnom", "KH-EZ|3/8|2.5|2.5", 1.86],
  ["Embedment", "KH-EZ|3/8|3.25", 2.5],
  ["Embedment", "KH-EZ|3/8|1.86", 1.86],
  ["Embedment", "KH-EZ|3/8 (2 1/2)|2.5", 1.86],
  ["EMBED", "F1554|3/4|9", 9],
])("%s: %s has one reading", (headings, anchor, hef) => {
  const readings = new Readings(rows(headings, anchor));
  expect([readings.hef / 25.4, readings.shallower]).toEqual([expect.closeTo(hef, 9), undefined]);
});

test.each([
  ["Embedment", "KH-EZ|3/8|2.5", 2.5, 1.86],
  ["EMBED", "KB-TZ2|1/2|2.5", 2.5, 2],
  ["Embedment depth", "KB-TZ2|5/8|3.25", 3.25, 2.75],
])("%s: %s has two", (heading, anchor, deeper, hef) => {
  const { hef: first, shallower } = new Readings(rows(heading, anchor));
  expect([first, shallower?.cells.hef]).toEqual([deeper, hef].map((each) => expect.closeTo(each * 25.4, 9)));
  expect(shallower?.text).toContain(`under "${heading}" may be the nominal embedment`);
});

test("a European depth that is only a nominal one is read as such", () => {
  expect(metric("Embedment", "HST3|M16|98").hef).toBe(85);
  expect([80, 79.9].map((depth) => metric("Embedment", `HUS4|12|${depth}`))).toMatchObject(
    [62.9, 79.9].map((hef) => ({ hef, shallower: undefined })),
  );
});

test("the option headings settles a vague heading, but does not make a nominal depth effective", () => {
  const meant = (heading) =>
    new Readings(rows(heading, "KH-EZ|3/8|2.5"), readOptions([...US, "headings", `${heading}=hef`]));
  expect(meant("Depth").shallower).toBeUndefined();
  expect(meant("Nominal embedment").shallower?.cells.hef).toBeCloseTo(1.86 * 25.4, 9);
});

test.each(["Depth", "Hole depth", "Embedment length"])("the refusal of %s says which depth hef is", (heading) => {
  expect(refusal(() => result(rows(heading, "KH-EZ|3/8|2.5")))).toMatch(
    /use hef only if it is the effective depth .*hnom/,
  );
});

describe("a schedule of plates", () => {
  const LOADS = table("support|Name|N|Vx", "P2|U1|18|4");
  const plates = (headings, cells) =>
    records(
      ANCHOR.PLATESCHEDULE(
        table(`support|lx|ly|concrete|cracked|thickness|product|size|${headings}`, `P2|15|15|4000 psi|yes|24|${cells}`),
        LOADS,
        US,
      ),
    )[0];

  test("takes hnom", () => {
    expect(plates("hnom|s1|s2", "KH-EZ|3/8|2.5|11|11")).toEqual(plates("hef|s1|s2", "KH-EZ|3/8|1.86|11|11"));
  });

  test.each([
    ["NUMBER", "4", /"NUMBER" holds 4, but the row has no spacing/],
    ["No. of rods", "(4)", /one central anchor/],
    ["Qty|s1|s2", "4||", /one central anchor/],
    ["Anchor bolts|s1", "4|11", /a grid in which 2 anchors/],
    ["Anchors|s1|s2", "2|11|11", /a grid in which 4 anchors/],
  ])("refuses a count of anchors that it would not check: %s", (headings, cells, note) => {
    expect(plates(`EMBED|${headings}`, `F1554|3/4|9|${cells}`)).toMatchObject({
      Status: "ERROR",
      Note: expect.stringMatching(note),
    });
  });

  test.each([
    ["NUMBER|s1|s2", "4|11|11"],
    ["Qty|s1|s2", "12|11|11"],
  ])("takes %s beside its spacings", (headings, cells) => {
    expect(plates(`EMBED|${headings}`, `F1554|3/4|9|${cells}`).Utilisation).toBeCloseTo(0.37, 2);
  });
});

test("a depth with two readings is a REVIEW only where the shallower fails, for a fixing and for a plate", () => {
  // At 1.86 in. the breakout strength is 1.773 kip.
  const anchor = 'KH-EZ|3/8"|2-1/2"|4000 psi|yes|6';
  const headings = "product|size|Embedment|concrete|cracked|thickness";
  const fixings = records(ANCHOR.SCHEDULE(table(`${headings}|NEd`, `${anchor}|1.7`, `${anchor}|2.3`), US));
  const plates = table(`support|lx|ly|${headings}`, `1|4|4|${anchor}`, `2|4|4|${anchor}`);
  const bases = records(ANCHOR.PLATESCHEDULE(plates, table("Support|N", "1|1.7", "2|2.3"), US));
  for (const [light, heavy] of [fixings, bases]) {
    expect([light.Status, heavy.Status]).toEqual(["OK", "REVIEW"]);
    expect(heavy.Note).toMatch(/nominal embedment.*That would give 1\.30.*\[nominal-depth\]/);
  }
});

test("an hef that differs from the name's is refused in the user's units", () => {
  expect(result(rows("hef", "KH-EZ 3/8 (2 1/2)||2.5")).Note).toContain(
    "the name's 2.5 in is the nominal depth, whose hef is 1.86 in",
  );
  expect(result(rows("hef", "Kwik Bolt TZ2 - CS 1/2 (2)||3.25")).Note).toContain(
    "3.25 in differs from the 2 in that the name gives",
  );
});
