/** The pane's ties to the world outside: its host, the selection, and the table of own products. */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { TableInWorkbook } from "../input";
import type { Selection, Workbook } from "../host/workbook";
import { errorCodeOf, messageOf } from "./errors";
import { finalHost, type Host, hostAtStart } from "./host";
import { fetched } from "./parts/lazy";
import { applyTheme } from "./theme";

export function useHost(): Host {
  const [host, setHost] = useState(hostAtStart);
  useEffect(() => {
    void finalHost().then(setHost).then(applyTheme);
  }, []);
  return host;
}

/** Counts the workbooks that have taken the place of the first. */
export function useOpenings(workbook: Workbook | undefined): number {
  const [count, setCount] = useState(0);
  useEffect(() => workbook?.onOpened?.(() => setCount((last) => last + 1)), [workbook]);
  return count;
}

const hasRoomOnScreen = () => !document.hidden && innerWidth > 0;

/** Excel tells of a change, but not whether it started the page for the functions alone. The page's own signs do that. */
export function useVisibility(workbook: Workbook | undefined): boolean {
  const [isVisible, setVisible] = useState(() => !workbook?.onVisibilityChanged || hasRoomOnScreen());
  useEffect(() => {
    let isTold = false;
    const look = () => !isTold && hasRoomOnScreen() && setVisible(true);
    const use = () => setVisible(true);
    const listeners = Object.entries({ resize: look, visibilitychange: look, pointerdown: use, keydown: use });
    for (const [event, listener] of listeners) addEventListener(event, listener);
    const unsubscribe = workbook?.onVisibilityChanged?.((isShown) => {
      isTold = true;
      setVisible(isShown);
    });
    return () => {
      unsubscribe?.();
      for (const [event, listener] of listeners) removeEventListener(event, listener);
    };
  }, [workbook]);
  return isVisible;
}

/** Lets a held arrow key come to rest before the workbook is asked. */
const SETTLE_MS = 80;

/** No event tells when a cell has finished calculating, so it is asked after each of these waits, and then no more. */
const BUSY_MS = [500, 500, 1000, 2000, 4000, 8000, 16000];

/** Gives the selection, and a function to read it again. An edit that moves no selection is seen on return to the pane. */
export function useSelection(workbook: Workbook | undefined): [Selection | undefined, () => void] {
  const [selection, setSelection] = useState<Selection>();
  const [changes, setChanges] = useState(0);
  const polls = useRef(0);
  const readAgain = () => setChanges((count) => count + 1);
  function refresh() {
    polls.current = 0;
    readAgain();
  }
  useEffect(() => {
    const unsubscribe = workbook?.onSelectionChanged(refresh);
    addEventListener("focus", refresh);
    return () => {
      unsubscribe?.();
      removeEventListener("focus", refresh);
    };
  }, [workbook]);
  useEffect(() => {
    let isLatest = true;
    const show = (found?: Selection) => isLatest && setSelection(found);
    // It fails while a cell is being edited, which needs no message.
    const timer = setTimeout(() => workbook?.selection().then(show, () => show()), SETTLE_MS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [workbook, changes]);
  useEffect(() => {
    const isBusy = selection && (selection.isCalculating || errorCodeOf(selection) === "#BUSY!");
    const wait = workbook && isBusy && BUSY_MS[polls.current++];
    if (!wait) return;
    const timer = setTimeout(readAgain, wait);
    return () => clearTimeout(timer);
  }, [workbook, selection]);
  return [selection, refresh];
}

export interface CatalogState {
  readonly table?: TableInWorkbook;
  /** Why it could not be read. */
  readonly failure?: string;
}

/** Only the reference is saved. The table is read again with each selection, so the pane sees what the formulas see. */
export function useCatalog(workbook: Workbook | undefined, reference: string, selection: unknown): CatalogState {
  const [read, setRead] = useState<CatalogState & { reference?: string }>({});
  useEffect(() => {
    if (!workbook || !reference) return;
    let isLatest = true;
    const keep = (state: CatalogState) => {
      const next = { ...state, reference };
      if (isLatest) setRead((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    };
    fetched(import(/* webpackChunkName: "cell" */ "./tables"))
      .then(({ readTable }) => readTable(workbook, reference))
      .then(
        (table) => keep({ table }),
        (error) => keep({ failure: messageOf(error) }),
      );
    return () => void (isLatest = false);
  }, [workbook, reference, selection]);
  return read.reference === reference ? read : {};
}

/** Lets typing come to rest before a search. */
const TYPING_MS = 120;

/** The result of slow work, once its inputs have stopped changing. `undefined` until then, never an older result. */
export function useSettled<Result>(work: () => Result, inputs: readonly unknown[]): Result | undefined {
  const [due, setDue] = useState<readonly unknown[]>([]);
  useEffect(() => {
    const timer = setTimeout(() => setDue(inputs), TYPING_MS);
    return () => clearTimeout(timer);
  }, inputs);
  const isDue = inputs.every((input, i) => input === due[i]);
  return useMemo(() => (isDue ? work() : undefined), [isDue, ...inputs]);
}
