/** A sheet or a formula is refused where it would show OK for a job that is REVIEW. */
import { checkJob } from "../../src/output";
import * as sheets from "../../src/sheets";
import { loadTable } from "../support/load-table";
import { BASIC, PLATE } from "./support";

const findings = [{ code: "unread-column", text: '"Rand" is not read.', state: "open" }] as const;
const formula = (name) => (job) => sheets.formulaFor(name, job);

const OF_FIXING = {
  check: sheets.checkSheet,
  comparison: sheets.comparisonSheet,
  "load table": sheets.loadTableSheet,
  installation: sheets.installationSheet,
  schedule: sheets.scheduleSheet,
  "live report": sheets.liveReport,
  CHECK: formula("CHECK"),
  SCHEDULE: formula("SCHEDULE"),
};
const OF_PLATE = {
  plate: sheets.plateSheet,
  installation: sheets.installationSheet,
  "live report": sheets.liveReport,
  PLATE: formula("PLATE"),
};

test.each(Object.entries({ ...OF_FIXING, standalone: sheets.standaloneReport }))(
  "a fixing's carried finding stops %s, until it is accepted",
  (_, make) => {
    expect(() => make({ ...BASIC, findings })).toThrow(/settle it first. "Rand" is not read/);
    expect(make({ ...BASIC, findings: [{ ...findings[0], state: "accepted" }] })).toEqual(make(BASIC));
  },
);

test.each(Object.entries(OF_FIXING))("loads that may be meant in kips stop %s", (_, make) => {
  const job = {
    product: "KB-TZ2",
    size: "1/2 in",
    hef: "2 in",
    concrete: "4000 psi",
    cracked: true,
    thickness: "8 in",
    NEd: 4,
    VEd: 0,
    options: { dataChecked: true },
  };
  expect(checkJob(job).status).toBe("REVIEW");
  expect(() => make(job)).toThrow(/settle it first.*\[units\]/);
});

test.each(Object.entries(OF_PLATE))("a plate's doubts stop %s", (_, make) => {
  expect(() => make({ ...PLATE, findings })).toThrow(/settle it first. "Rand" is not read/);
  const withEmptyRow = { ...PLATE, loads: loadTable([{ name: "Wind", N: 5 }, { name: "Crane" }]) };
  expect(checkJob(withEmptyRow).status).toBe("REVIEW");
  expect(() => make(withEmptyRow)).toThrow(/settle it first.*\[missing-loads\]/);
});
