/** What every view can read and do. */
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Basis } from "../catalog";
import type { TableInWorkbook } from "../input";
import { shown, type Text } from "../messages";
import type { Selection, Workbook } from "../host/workbook";
import type { Faults } from "./model/faults";
import type { Form } from "./model/form";
import type { State, View } from "./model/state";
import type { PaneUnits } from "./units";

export interface Pane {
  readonly form: Form;
  readonly units: PaneUnits;
  /** The family of codes in use. */
  readonly basis: Basis;
  readonly focus: State["focus"];
  readonly faults: Faults;
  /** The table of own products, as last read. */
  readonly catalog: TableInWorkbook | undefined;
  /** Absent outside a spreadsheet. */
  readonly workbook: Workbook | undefined;
  readonly selection: Selection | undefined;
  /** Whether the user can see the pane. While not, it asks nothing of the workbook. */
  readonly isVisible: boolean;
  /** The inputs that the browser holds from outside any workbook. */
  readonly earlierForm: Form | undefined;
  readonly busy: boolean;
  change(fields: Partial<Form>): void;
  /** Changes some inputs, says so, and offers to undo it. */
  amend(fields: Partial<Form>, message: string): void;
  setFocus(focus: State["focus"]): void;
  /** The same for all inputs, which it shows in a view. */
  replace(form: Form, view: View, message: string, focus?: State["focus"]): void;
  /** Shows how a pasted export reads, and offers a schedule of plates for it. */
  showImport(reactions: TableInWorkbook): void;
  /** Runs one task at a time on the workbook, and shows what it gives or why it failed. */
  act(task: (workbook: Workbook) => Promise<string | void>): void;
  /** Resolves to whether the user agreed. */
  ask(question: string, agree: string): Promise<boolean>;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export const usePane = (): Pane => useContext(PaneContext) as Pane;

/** Writes a message in the pane's units. */
export function useWords(): (text: Text) => string {
  const { system } = usePane().units;
  return (text) => shown(text, system);
}
