import fs from "node:fs";
import { settingsIn } from "../../src/host/set-aside";
import { fixingIn, plateIn } from "./outcomes";
import { decode, encode, FIRST_STATE } from "../../src/taskpane/model/state";
import { browsersState, loadState, saveState, STORAGE_KEY } from "../../src/taskpane/model/storage";

/** As the pane of version 1.0.0 wrote it, beside the verdict "0.78, ETAG 001". */
const RELEASED = fs.readFileSync(`${__dirname}/released-state.txt`, "utf8");

function storageOf(entries = {}, { full = false } = {}) {
  const items = { ...entries };
  const storage = {
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
    setItem(key, text) {
      if (full && !(key in items)) throw new Error("Quota exceeded");
      items[key] = text;
    },
  };
  return { items, browser: () => storage };
}

/** A workbook that is opened with the given browser's storage. */
function workbookIn({ browser }, entries = {}, options = {}) {
  const own = storageOf(entries, options);
  return { items: own.items, browser, workbook: settingsIn(own.browser()) };
}

const EDITED = {
  view: "plate",
  focus: "plate",
  form: { ...FIRST_STATE.form, project: '<b>"A"', c1: "", c2: "12,5 cm" },
};
const saved = (changes) => JSON.stringify({ ...JSON.parse(encode(EDITED)), ...changes });
const ASIDE = `${STORAGE_KEY}.set-aside`;

describe.each([
  ["the browser", storageOf],
  ["a workbook", (entries?, options?) => workbookIn(storageOf(), entries, options)],
])("in %s", (_, placesWith) => {
  test("it starts on the example, and gives back what was saved", async () => {
    const places = placesWith();
    expect(loadState(places)).toEqual({ state: FIRST_STATE });
    expect(await saveState(places, EDITED)).toBeUndefined();
    expect(loadState(places)).toEqual({ state: EDITED });
  });

  test.each([
    ["cut short", encode(EDITED).slice(0, 60), "could not be read"],
    ["null", "null", "could not be read"],
    ["of another format", saved({ format: "other" }), "could not be read"],
    ["with an unknown view", saved({ view: "other" }), "could not be read"],
    ["without a form", saved({ form: null }), "could not be read"],
    ["of version 1 with a field missing", RELEASED.replace('"c1":"150",', ""), "could not be read"],
    ["with a field that is no text", saved({ form: { c1: 100 } }), "could not be read"],
    ["with an unknown option", saved({ form: { ...EDITED.form, blast: "yes" } }), "newer version"],
    ["newer", saved({ version: 3 }), "newer version"],
  ])("state that is %s stays until an edit, and is then set aside", async (_, text, cause) => {
    const places = placesWith({ [STORAGE_KEY]: text, [`${ASIDE}.1`]: "earlier" });
    expect(loadState(places)).toEqual({ state: FIRST_STATE, notice: expect.stringContaining(cause) });
    expect(places.items[STORAGE_KEY]).toBe(text);
    expect(await saveState(places, EDITED)).toContain(`${ASIDE}.2`);
    expect(places.items).toEqual({ [STORAGE_KEY]: encode(EDITED), [`${ASIDE}.1`]: "earlier", [`${ASIDE}.2`]: text });
  });

  test("without room to set it aside, it stays and nothing is saved", async () => {
    const places = placesWith({ [STORAGE_KEY]: "damaged" }, { full: true });
    expect(await saveState(places, EDITED)).toMatch(/(cannot be|not) saved/);
    expect(places.items).toEqual({ [STORAGE_KEY]: "damaged" });
  });
});

test("a browser's storage that is switched off is reported, unless a workbook does without it", async () => {
  const browser = () => {
    throw new Error("Access is denied");
  };
  expect(loadState({ browser })).toEqual({ state: FIRST_STATE, notice: expect.stringContaining("cannot be saved") });
  const places = workbookIn({ browser });
  expect([loadState(places), await saveState(places, EDITED)]).toEqual([{ state: FIRST_STATE }, undefined]);
});

describe("the state of version 1", () => {
  const { view, focus, form } = JSON.parse(RELEASED);

  test("is read whole, and keeps its plate's method and result", () => {
    const state = decode(RELEASED);
    expect(state).toMatchObject({ view, focus, form });
    expect(decode(encode(state))).toEqual(state);
    const { plate, verification } = plateIn(state.form);
    expect([plate.settings.method, verification.utilisation.toFixed(2)]).toEqual(["ETAG", "0.78"]);
  });

  test("starts the first workbook without its job, which stays on offer, and no second one", async () => {
    const browser = storageOf({ [STORAGE_KEY]: RELEASED });
    const first = workbookIn(browser);
    const { state, notice } = loadState(first);
    const noJob = { project: "", subject: "", reference: "", designer: "", checker: "", catalog: "" };
    expect(state.form).toMatchObject({ ...form, ...noJob });
    expect(notice).toContain("can restore");
    await saveState(first, state);
    expect(loadState(first)).toEqual({ state });
    expect(loadState(workbookIn(browser))).toEqual({ state: FIRST_STATE });
    expect(browsersState(first).form).toMatchObject(form);
    expect(browser.items[STORAGE_KEY]).toBe(RELEASED);
  });

  test("goes whole into the workbench's own workbook, and into no other", async () => {
    const browser = storageOf({ [STORAGE_KEY]: RELEASED });
    const open = () => ({ ...workbookIn(browser), isBrowsersWorkbook: true });
    const start = loadState(open());
    expect(start).toMatchObject({ state: { form }, needsSaving: true });
    await saveState(open(), start.state);
    expect(loadState(open())).toEqual({ state: FIRST_STATE });
  });
});

test("the doubt that version 1.1.0 saved with a loaded row still makes its pass a REVIEW", () => {
  // That version showed "REVIEW 0.77".
  const { form }: any = decode(fs.readFileSync(`${__dirname}/released-state-2.txt`, "utf8"));
  expect(fixingIn(form)).toMatchObject({
    status: "REVIEW",
    verification: { utilisation: expect.closeTo(0.772, 3) },
    findings: [{ code: "unread-column", text: expect.stringContaining('"Kantafstand" holds 60') }],
  });
});
