/**
 * Sheets in users' workbooks. Each file holds the `cells` that a released template wrote, and the figures and statuses
 * that it had `shown` with that release's functions. The release is the commit in the file's name, or else adb15c8.
 */
import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { parseRange } from "../../src/host/address";
import { openSheet } from "../support/univer";

const FOLDER = path.join(__dirname, "released");

test.each(fs.readdirSync(FOLDER))("%s shows what it showed", async (file) => {
  const { cells, shown } = JSON.parse(gunzipSync(fs.readFileSync(path.join(FOLDER, file))).toString());
  const rows = [];
  for (const [cell, content] of Object.entries(cells)) {
    const { row, column } = parseRange(cell);
    (rows[row] ??= [])[column] = content;
  }
  const sheet = await openSheet(Array.from(rows, (row = []) => Array.from(row, (content: any) => content ?? null)));
  const each = (read) => Object.fromEntries(Object.keys(shown).map((cell) => [cell, read(cell)]));
  const now = each(sheet.value);
  sheet.close();
  expect(Object.keys(shown).length).toBeGreaterThan(5);
  expect(now).toEqual(each((cell) => (typeof shown[cell] === "number" ? expect.closeTo(shown[cell], 4) : shown[cell])));
});
