/** A number under no heading puts its own row in doubt, and no other. */
import { ANCHOR, records, refusal } from "../support/anchor";
import { onPlate, table, zeros } from "./tables";

const checked = (rows, ...options) => records(onPlate("PLATECHECK", rows, options));
const statuses = (results) => results.map(({ Status }) => Status);

test.each([
  [["Joint|OutputCase|F1|F2|F3|M1|M2|M3", "3|U1|5|0|90|0|0|0", "3|U2|5|0|-9|0|0|0||2.7"], 10, ["axes=reactions Z up"]],
  [["N|Vx", "5|1", "6|1|2.7"], 3, []],
  [["Name|N|Note", "a|5", "b|6||2.7"], 4, []],
  [["|Name|N", "|a|5", "2.7|b|6"], 1, []],
])("in the loads %j", (lines, column, options) => {
  for (const rows of [table(...lines), zeros(table(...lines))]) {
    const results = checked(rows, ...options);
    expect(statuses(results)).toEqual(["OK", "REVIEW"]);
    expect(results[1].Note).toContain(`Column ${column} has no heading, but holds 2.7`);
  }
});

test("beside the headings or under the table it spoils nothing", () => {
  expect(statuses(checked(table("N|Vx|Vy||2.7", "5|1|0", "6|1|0")))).toEqual(["OK", "OK"]);
  expect(statuses(checked(table("N|Vx|Vy", "5|1|0", "6|1|0", "||||2.7")))).toEqual(["OK", "OK", ""]);
});

const FIXING = "HY200|M16|125|C30/37|yes|5";
const HEADINGS = "product|size|hef|concrete|cracked|NEd";

test("in a schedule", () => {
  const results = records(ANCHOR.SCHEDULE(table(HEADINGS, FIXING, `${FIXING}||2.7`, FIXING)));
  expect(statuses(results)).toEqual(["OK", "REVIEW", "OK"]);
  expect(results[1].Note).toContain("Column 8 has no heading, but holds 2.7");
});

test("numbers in most rows are a column, and are refused", () => {
  const message = /has numbers but no heading, such as 7;/;
  expect(refusal(() => ANCHOR.SCHEDULE(table(HEADINGS, FIXING, `${FIXING}|7`, `${FIXING}|8`)))).toMatch(message);
  expect(refusal(() => checked(table("N|Vx", "5|1", "5|1|7", "5|1|8")))).toMatch(message);
  // Under half of a merged heading, it would be a row's only load.
  expect(refusal(() => checked(table("Vx|N", "1|5", "1|6", "||7")))).toMatch(message);
});

test.each([
  [["Name|N|Vx||2.7", "U1|12|3"], 5],
  [["Name|N||2.7", "U1|12"], 4],
  [["2.7|N|Vx||8", "|12|3"], 1],
])("a number in the heading row of %j is named", (lines, column) => {
  for (const rows of [table(...lines), zeros(table(...lines))]) {
    const [{ Status, Note }] = checked(rows);
    expect([Status, Note]).toEqual(["OK", expect.stringContaining(`column ${column} (only 2.7 in the heading row)`)]);
  }
});

test("an option's column without a value is not listed as unread", () => {
  const notes = (cells) => [
    records(ANCHOR.SCHEDULE(table(`${HEADINGS}|accept|Mark`, `${FIXING}|${cells[0]}`)))[0].Note,
    records(
      ANCHOR.PLATESCHEDULE(
        table(
          "support|lx|ly|product|size|hef|concrete|cracked|section|plateThickness [mm]|Mark",
          `7|300|300|HY200|M16|125|C30/37|yes|${cells.join("|")}`,
        ),
        table("Support|Case|N", "7|U1|5"),
      ),
    )[0].Note,
  ];
  for (const note of notes(["-", ""])) expect(note).toContain("Your own columns, not read: Mark.");
  expect(notes(["north wing", "-"])[1]).toContain("not read: section, Mark.");
});
