/** Opens a workbook, and replaces the open workbook with another. */
import { type IWorkbookData, IUndoRedoService } from "@univerjs/core";
import { FileError } from "../../files/limits";
import { decorate } from "../add-sheet";
import { EXAMPLE } from "../example";
import { MissingMemberError } from "../internals";
import { element } from "../page";
import type { CustomFunction } from "../runtime";
import { sheetData } from "../sheet-data";
import { openSpreadsheet, type Spreadsheet } from "../spreadsheet";
import type { Saving } from "../storage/saving";
import type { UniverWorkbook } from "../workbook";

export async function openExample(functions: CustomFunction[]): Promise<Spreadsheet> {
  const sheets = { example: { ...sheetData(EXAMPLE), id: "example" } };
  const data = { name: "Anchor Design", sheetOrder: ["example"], sheets };
  const spreadsheet = await openSpreadsheet(element("grid"), functions, data);
  await decorate(spreadsheet, spreadsheet.book.getActiveSheet(), EXAMPLE);
  spreadsheet.injector.get(IUndoRedoService).clearUndoRedo(spreadsheet.book.getId());
  return spreadsheet;
}

export function openData(functions: CustomFunction[], data: Partial<IWorkbookData>): Promise<Spreadsheet> {
  return openSpreadsheet(element("grid"), functions, data).catch((cause) => {
    throw cause instanceof MissingMemberError ? cause : new FileError("It is damaged.", { cause });
  });
}

export class Bench {
  constructor(
    private readonly functions: CustomFunction[],
    readonly workbook: UniverWorkbook,
    private readonly saving: Saving,
  ) {}

  /** Enters the cell that is being edited, if any, and waits until every result is up to date. */
  async settled(): Promise<Spreadsheet> {
    const { spreadsheet } = this.workbook;
    if (spreadsheet.book.isCellEditing()) await spreadsheet.book.endEditingAsync(true);
    await spreadsheet.settle();
    return spreadsheet;
  }

  /** Opens the data, or else the example. The saved workbook is replaced only once the new one is calculated. */
  async replace(data?: Partial<IWorkbookData>): Promise<void> {
    const { functions, saving, workbook } = this;
    const before = await this.settled();
    const [kept, shown] = [before.book.save(), before.book.getActiveSheet().getSheetId()];
    await saving.pause();
    // The old workbook closes first, because two instances of Univer in one page would share editors and shortcuts.
    workbook.close();
    try {
      workbook.open(await (data ? openData(functions, data) : openExample(functions)));
    } catch (error) {
      workbook.open(await openData(functions, kept));
      workbook.spreadsheet.book.setActiveSheet(shown);
      throw error;
    } finally {
      saving.watch(workbook.spreadsheet);
    }
    await saving.replace();
  }
}
