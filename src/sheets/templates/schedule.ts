/** A schedule of fixings, checked by one formula. */
import type { FixingJob, JobOption } from "../../input";
import type { SheetSpec } from "../../host/sheet";
import { refuseLostDoubts } from "../doubts";
import { ABSENT } from "../entries";
import { fasteningFields, type Field, optionFields, optionsAbout, without, word } from "../fields";
import { catalogRanges, fixedArguments } from "../layout/guards";
import { area, Page } from "../layout/page";
import { conditionsOf, scheduleTableOn, summaryRows, widthsOf } from "../layout/schedule";
import { footerOf } from "../layout/sections";
import { FORCE_FORMAT } from "../layout/theme";
import { notationOf } from "../units";

/** All of the sheet that holds the schedule, whatever its options. It is for the pane to read, and in no formula. */
export const SCHEDULE_RANGE = "A:AZ";

const ROWS = 300;

/** A column costs a cell in every row, so only these have one without being set. */
const COLUMN_OPTIONS: readonly JobOption[] = ["steel", "angle", "columns", "rows", "method"];

export function scheduleSheet(job: FixingJob): SheetSpec {
  refuseLostDoubts(job);
  const fields: Field[] = [
    word("Mark", "", "F1"),
    { key: "Qty", label: "", value: 1 },
    ...fasteningFields(job),
    ...without(optionFields(job, COLUMN_OPTIONS), ...optionsAbout("site", "table")),
  ];
  const page = new Page("Schedule", notationOf(job), [...widthsOf(fields), 55, 55, 75, 75, 65, 600]);
  page.title("Schedule of fixings");
  page.note(
    `One row for each kind of fixing; Qty is how many there are. Loads are per anchor. Type ${ABSENT} for an absent ` +
      "edge, spacing or option. Insert further rows, or a column for another option, within the table. " +
      page.notation.statement,
  );
  const writeSummary = summaryRows(page);
  const table = scheduleTableOn(page, {
    name: "SCHEDULE",
    given: [fields],
    rows: ROWS,
    args: fixedArguments(job),
    ranges: catalogRanges(job),
  });
  const { top } = table;
  page.style(area(top, table.resultColumn("NRd"), ROWS + 1, 2), FORCE_FORMAT);
  writeSummary(table, { unchecked: "rows with a quantity but no anchor", conditions: conditionsOf(job) });
  return page.spec({ footer: footerOf(job.title), landscape: true, frozenRows: top + 1, titleRow: top });
}
