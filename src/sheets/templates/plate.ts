/** A base plate under a table of load combinations. */
import { type PlateJob, SIZE_LIMITS } from "../../input";
import { checkJob, overallNote, SEARCHED } from "../../output";
import { cellAddress } from "../../host/address";
import type { CellValue, SheetSpec } from "../../host/sheet";
import { ABSENT, anchorEntries, literal } from "../entries";
import { anchorFields, applicableOptions, edgeFields, memberFields, withSteelAndMethod } from "../fields";
import { freshness, guarded, hasSameNumbers, sizeNotice, unchanged } from "../layout/guards";
import { Inputs, NO_ADD_IN } from "../layout/inputs";
import { absolute, area, formula, Page } from "../layout/page";
import {
  drawingSection,
  footerOf,
  linesForNote,
  noticesSection,
  type ReportPicture,
  verdictSection,
} from "../layout/sections";
import { FORCE_FORMAT, INPUT, LEFT, RIGHT } from "../layout/theme";
import { verificationSection } from "../layout/verification";
import { type PlainPlate, plainPlate } from "../plain-loads";
import { plateLengthFields, plateOptionFields } from "../plate-fields";
import { FORMAT, notationOf } from "../units";
import { furtherWidths, loadsAside, loadsSection } from "./plate-loads";

const DAMAGED = literal(
  "The results beside the loads were overwritten, or parted from them. Undo that: " +
    "the table takes a name, six loads and options, and a further column goes between two of its own.",
);

/** Each anchor's position and its forces. `forces` is the cell that PLATEFORCES is to fill. */
function anchorsSection(page: Page, inputs: Inputs, given: CellValue[][], spare: number) {
  const { UNIT } = page.notation;
  const count = given.length + spare;
  const column = page.workings("the anchor forces", count + 2, 7);
  const table = absolute(area(2, column, SIZE_LIMITS.plateAnchors + 1, 7));
  page.style(area(2, column + 1, count + 1, 6), FORCE_FORMAT);

  page.section("Anchors, from the plate's centre, and their forces under the worst combination");
  const columns = { spans: [2], endsInFigure: true };
  page.headings(["Anchor", `x, ${UNIT.length}`, `y, ${UNIT.length}`, `N, ${UNIT.force}`, `V, ${UNIT.force}`], {
    ...columns,
    styles: [LEFT, RIGHT, RIGHT, RIGHT, RIGHT],
  });
  const top = page.row;
  for (let i = 0; i < count; i++) {
    const [number, x = "", y = ""] = [0, 2, 3].map((slot) => cellAddress(page.row, page.column(slot)));
    const above = `${absolute(cellAddress(top, page.column(2)))}:${x}`;
    const force = (offset: number) =>
      formula(`IF(${number}="","",IFERROR(VLOOKUP(${number},${table},${offset},FALSE),""))`);
    const numbering = formula(`IF(AND(${x}="-",${y}="-"),"",ROWS(${above})-COUNTIF(${above},"-"))`);
    page.add([numbering, ...(given[i] ?? [ABSENT, ABSENT]), force(4), force(7)], {
      ...columns,
      styles: [LEFT, { ...INPUT, ...RIGHT }, { ...INPUT, ...RIGHT }, FORCE_FORMAT, FORCE_FORMAT],
    });
  }
  const compression = [2, 3, 4].map((offset) =>
    formula(`IFERROR(VLOOKUP("${SEARCHED.compressionRow}",${table},${offset},FALSE),"")`),
  );
  const position = { ...RIGHT, numberFormat: FORMAT.position };
  page.add(["Compression under the plate", ...compression, null], {
    spans: [2],
    styles: [LEFT, position, position, FORCE_FORMAT],
  });

  const range = absolute(area(top, page.column(2), count, 2));
  inputs.require(range);
  inputs.forbid(`ROWS(${absolute(area(top - 1, 0, count + 2))})-2-ROWS(${range})`);
  return { range, forces: cellAddress(1, column), isIssued: hasSameNumbers(range, given) };
}

export interface PlateLayout {
  readonly spareAnchors: number;
  readonly spareLoads: number;
  /** The page is too narrow for the table of loads, which stands to its right. */
  readonly loadsAside?: boolean;
  readonly picture?: ReportPicture;
}

/** Adds the sections from the verdict to the load combinations. Gives a formula for the steps, without the notes that end them. */
export function plateSections(page: Page, job: PlainPlate, layout: PlateLayout): string {
  const checked = checkJob(job);
  const { plate } = checked;
  const loadColumn = layout.loadsAside ? loadsAside(page, job) : 0;
  const writeVerdict = verdictSection(page, linesForNote(page, overallNote(checked)));
  const writeSize = sizeNotice(page);
  const writeCaption = drawingSection(page, layout.picture);
  const fields = [anchorFields, memberFields, edgeFields, plateLengthFields].flatMap((fieldsOf) => fieldsOf(job));
  const inputs = new Inputs(
    page,
    job,
    fields,
    plateOptionFields(withSteelAndMethod(job, plate), applicableOptions(plate)),
  );
  const anchors = anchorsSection(page, inputs, anchorEntries(job), layout.spareAnchors);
  const overall = verificationSection(page, "plate");
  const writeNotices = noticesSection(page, checked.notices());
  const loads = loadsSection(page, loadColumn, job, layout.spareLoads);

  const ranges = [loads.range, anchors.range, ...inputs.ranges];
  writeSize(ranges);
  const call = (name: string) =>
    `ANCHOR.${name}(${[guarded(loads.range), anchors.range, inputs.cell("lx", 2), ...inputs.setup(), ...inputs.options()]})`;
  const incomplete = absolute(cellAddress(1, page.workings("what the input lacks", 1, 3)));
  page.put(incomplete, formula(inputs.unlessFaulty(loads.lack, inputs.fault)));
  const unlessIncomplete = (text: string, instead = '""') => `IF(${incomplete}="",${text},${instead})`;
  page.put(overall.corner, formula(unlessIncomplete(call("PLATE"))));
  page.put(anchors.forces, formula(unlessIncomplete(call("PLATEFORCES"))));
  page.put(loads.corner, formula(unlessIncomplete(call("PLATECHECK"))));
  writeNotices(unlessIncomplete(`IFERROR(${call("PLATEWARNINGS")},${NO_ADD_IN})`, incomplete));

  const { utilisation } = overall;
  const reason = `IFERROR(INDEX(${call("PLATEWARNINGS")},1,1),${NO_ADD_IN})`;
  const agree = `ABS(${loads.highest}-${utilisation})<0.000000001`;
  const isSound = `IFERROR(AND(ISNUMBER(${utilisation}),${agree},${loads.isWhole}),FALSE)`;
  const isFresh = freshness(page, unlessIncomplete(call("PLATE")), ranges);
  writeVerdict({
    status: `IF(${isSound},${loads.status},"ERROR")`,
    utilisation: `IF(${isSound},${utilisation},"")`,
    note: unlessIncomplete(
      `IF(ISERROR(${overall.corner}),${reason},IF(${isSound},${overall.note},${DAMAGED}))`,
      incomplete,
    ),
    isFresh,
  });
  loads.colour(isFresh);
  writeCaption(`AND(${unchanged(inputs.issued)},${anchors.isIssued},${loads.isIssued})`);
  const steps = call("PLATEEXPLAIN");
  return unlessIncomplete(`IFERROR(IF(INDEX(${steps},0,6)="${SEARCHED.noticeRow}","",${steps}),"")`);
}

export function plateSheet(given: PlateJob): SheetSpec {
  const job = plainPlate(given);
  const page = new Page(
    "Base plate",
    notationOf(job),
    [115, 65, 65, 65, 95, 100, 100, ...furtherWidths(job)],
    [0, 1, 4, 5, 6, 7, 8],
  );
  page.title("Base plate");
  plateSections(page, job, { spareAnchors: 6, spareLoads: 40 });
  return page.spec({ footer: footerOf(job.title), landscape: true, frozenRows: 5 });
}
