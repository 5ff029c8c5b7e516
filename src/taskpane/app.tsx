/** The pane: its state, the tabs, the verdict, the view that is open, and the bars beneath it. */
import { useErrorBoundary, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { TableInWorkbook } from "../input";
import { Refusal, shown } from "../messages";
import { type Pane, PaneContext } from "./context";
import { messageOf } from "./errors";
import { useCatalog, useHost, useOpenings, useSelection, useVisibility } from "./hooks";
import { type Host, workbookOf } from "./host";
import { basisIn } from "./model/codes";
import { faultsOf } from "./model/faults";
import { checkForm } from "./model/outcome";
import type { State, View } from "./model/state";
import { browsersState, loadState, type Places, saveState, setStateAside } from "./model/storage";
import { Confirm, type Question } from "./parts/dialogs";
import { lazy } from "./parts/lazy";
import { Message, type Note, NoteBar } from "./parts/message";
import { Tabs } from "./parts/tabs";
import { VerdictBar } from "./parts/verdict";
import { unitsOf } from "./units";
import { DesignView } from "./views/design";

const CellBar = lazy(async () => (await import(/* webpackChunkName: "cell" */ "./parts/cell-bar")).CellBar);
const FindView = lazy(async () => (await import(/* webpackChunkName: "plate" */ "./views/find")).FindView);
const PlateView = lazy(async () => (await import(/* webpackChunkName: "plate" */ "./views/plate")).PlateView);
const InsertView = lazy(async () => (await import(/* webpackChunkName: "sheets" */ "./views/insert")).InsertView);
const ProductsView = lazy(async () => (await import(/* webpackChunkName: "sheets" */ "./views/products")).ProductsView);
const ImportDialog = lazy(async () => (await import(/* webpackChunkName: "sheets" */ "./import/dialog")).ImportDialog);

const HOST_NOTES: Partial<Record<Host["kind"], string>> = {
  none: "This page is open outside Excel. It calculates, but cannot insert anything.",
  "no office.js":
    "Office's library did not load, so the pane cannot reach the workbook. Check the network, then reopen it.",
};

const FOCUS_OF: Partial<Record<View, State["focus"]>> = { design: "fastening", plate: "plate" };
const opened = (state: State, view: View): State => ({ ...state, view, focus: FOCUS_OF[view] ?? state.focus });

function Workspace({ host, places }: { host: Host; places: Places }) {
  const [saved] = useState(() => loadState(places));
  const [earlierForm] = useState(() => browsersState(places)?.form);
  const [state, setState] = useState(saved.state);
  const [note, setNote] = useState<Note | undefined>(
    saved.notice ? { text: saved.notice, tone: "warning" } : undefined,
  );
  const [question, setQuestion] = useState<Question>();
  const [reactions, setReactions] = useState<TableInWorkbook>();
  const [busy, setBusy] = useState(false);
  const workbook = workbookOf(host);
  const isVisible = useVisibility(workbook);
  const [selection, refreshSelection] = useSelection(isVisible ? workbook : undefined);
  const { view, focus, form } = state;
  const { table: catalog, failure } = useCatalog(isVisible ? workbook : undefined, form.catalog, selection);

  const lastNotice = useRef(saved.notice);
  const isEdited = useRef(saved.needsSaving);
  useLayoutEffect(() => {
    // A look at another tab is no change to the workbook.
    isEdited.current ||= places.workbook ? form !== saved.state.form : state !== saved.state;
    if (!isEdited.current) return;
    void saveState(places, state).then((notice) => {
      if (notice && notice !== lastNotice.current) setNote({ text: notice, tone: "warning" });
      lastNotice.current = notice;
    });
  }, [state]);

  const fastening = useMemo(() => focus === "fastening" && checkForm(form, catalog, focus), [focus, form, catalog]);
  const plate = useMemo(() => focus === "plate" && checkForm(form, catalog, focus), [focus, form, catalog]);

  const pane: Pane = {
    form,
    units: unitsOf(form),
    basis: basisIn(form, catalog),
    focus,
    faults: faultsOf(fastening || plate, form, focus),
    catalog,
    workbook,
    selection,
    isVisible,
    earlierForm,
    busy,
    change(fields) {
      setState((last) => ({ ...last, form: { ...last.form, ...fields } }));
      // An offer to undo must go with its message, as it would lose this edit.
      setNote((last) => (last?.tone === "success" ? undefined : last));
    },
    amend(fields, text) {
      setState((last) => ({ ...last, form: { ...last.form, ...fields } }));
      setNote({ text, tone: "success", undo: () => setState(state) });
    },
    showImport: setReactions,
    setFocus: (next) => setState((last) => ({ ...last, focus: next })),
    replace(next, nextView, text, nextFocus = focus) {
      setState(opened({ ...state, focus: nextFocus, form: next }, nextView));
      setNote({ text, tone: "success", undo: () => setState(state) });
      document.getElementById("view")?.focus();
    },
    async act(task) {
      if (!workbook || busy) return;
      setBusy(true);
      setNote(undefined);
      try {
        const text = await task(workbook);
        if (text) setNote({ text, tone: "success" });
      } catch (error) {
        setNote({
          text: error instanceof Refusal ? shown(error.text, unitsOf(form).system) : messageOf(error),
          tone: "error",
        });
      }
      setBusy(false);
      refreshSelection();
    },
    ask: (text, agree) =>
      new Promise<boolean>((answer) => setQuestion({ text, agree, answer })).finally(() => setQuestion(undefined)),
  };

  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void body.current?.scrollTo(0, 0), [view]);
  const open = (next: View) => setState((last) => opened(last, next));
  const hostNote = HOST_NOTES[host.kind];
  return (
    <PaneContext.Provider value={pane}>
      <header>
        <h1 class="unseen">Anchor Design</h1>
        <Tabs view={view} open={open} />
        <VerdictBar outcome={fastening || plate} showInputs={() => open(plate ? "plate" : "design")} />
      </header>
      <main>
        <div id="view" ref={body} role="tabpanel" aria-labelledby={`tab-${view}`} tabIndex={0}>
          {hostNote && <Message tone="info">{hostNote}</Message>}
          {failure && <Message tone="error">Your own products could not be read. {failure}</Message>}
          {view === "design" && fastening && <DesignView outcome={fastening} />}
          {view === "find" && <FindView />}
          {view === "plate" && plate && <PlateView outcome={plate} />}
          {view === "insert" && <InsertView />}
          {view === "products" && <ProductsView />}
        </div>
      </main>
      <footer>
        <NoteBar note={note} close={() => setNote(undefined)} />
        {selection && (/anchor/i.test(selection.formula ?? "") || selection.range.includes(":")) && <CellBar />}
        {reactions && <ImportDialog reactions={reactions} close={() => setReactions(undefined)} />}
      </footer>
      {question && <Confirm {...question} />}
    </PaneContext.Provider>
  );
}

/** A fault of the pane itself must not leave the last verdict standing beside new inputs. */
export function App() {
  const [error, retry] = useErrorBoundary();
  const host = useHost();
  const workbook = workbookOf(host);
  const openings = useOpenings(workbook);
  const places: Places = {
    browser: () => localStorage,
    workbook: workbook?.settings,
    isBrowsersWorkbook: host.kind === "workbench" && openings === 0,
  };
  // The inputs are in the workbook, so there is nothing to show or to edit before it.
  if (host.kind === "connecting")
    return (
      <main class="crash">
        <Message tone="info">Connecting to Excel…</Message>
      </main>
    );
  if (!error) return <Workspace key={`${Boolean(workbook)} ${openings}`} host={host} places={places} />;
  const startAfresh = () => setStateAside(places).finally(retry);
  return (
    <main class="crash">
      <Message tone="error">Anchor Design could not show this ({messageOf(error)}). Please report it.</Message>
      <div class="buttons">
        <button onClick={retry}>Try again</button>
        <button onClick={startAfresh}>Set the inputs aside and start afresh</button>
      </div>
    </main>
  );
}
