/** A version of Univer that lacks a member which the workbench needs must stop the workbench, and say why. */
import { readFileSync } from "node:fs";
import { FormulaDependencyTreeVirtual } from "@univerjs/engine-formula";
import { devDependencies } from "../../package.json";
import { member, patch } from "../../src/workbench/internals";
import { launchSite, type Site } from "../support/browser";
import { readDist } from "../support/dist";
import { openSheet } from "../support/univer";

const missing = (name) => `Univer ${devDependencies["@univerjs/core"]} has no ${name}, which the workbench needs.`;

/** Reads the adapter's list, so that a name which is added there is tested too. */
function privateNames() {
  const source = readFileSync(require.resolve("../../src/workbench/internals"), "utf8");
  const [body] = /^interface PrivateMembers \{.*?^\}/ms.exec(source);
  return [...body.matchAll(/^ {2}"(.+?)":/gm)].map(([, name]) => name);
}

describe("the adapter", () => {
  class Interpreter {
    factor = 2;
    execute(value) {
      return value * this.factor;
    }
  }

  test("wraps a method of one object, and leaves the others of its class alone", () => {
    const [patched, other] = [new Interpreter(), new Interpreter()];
    patch(patched, "Interpreter.execute", (execute) => (value) => execute(value) + 1);
    expect([patched.execute(10), other.execute(10)]).toEqual([21, 20]);
  });

  test("throws for a missing member, and does not add it", () => {
    const target = {};
    expect(() => member(target, "Interpreter.execute")).toThrow(missing("Interpreter.execute"));
    expect(() => patch(target, "Interpreter.execute", () => () => 0)).toThrow(missing("Interpreter.execute"));
    expect(target).toEqual({});
  });
});

test("a member that is found missing only during a calculation gives an error with its name in every formula", async () => {
  const { prototype } = FormulaDependencyTreeVirtual;
  const { toRTreeItem } = prototype;
  const sheet = await openSheet([[1, { formula: "=A1*2" }]], { functions: [] });
  try {
    // Univer makes a virtual tree for a cell that shares the formula of another.
    delete prototype.toRTreeItem;
    await sheet.act((on) => on.getRange("C1:C2").setValues([[{ f: "=A1", si: "shared" }], [{ si: "shared" }]]));
    expect(sheet.values("B1:C1")).toEqual([[{ code: "#CALC!" }, { code: "#CALC!" }]]);
    expect(sheet.reason("B1")).toContain(missing("FormulaDependencyTree.toRTreeItem"));
  } finally {
    prototype.toRTreeItem = toRTreeItem;
    sheet.close();
  }
});

describe("in the browser", () => {
  let site: Site;
  beforeAll(async () => void (site = await launchSite()));
  afterAll(() => site?.close());

  /** Gives the page a Univer that works as before, but in which the member has another name. */
  function renameInUniver(page, name) {
    const property = new RegExp(`\\b${name.split(".")[1]}\\b`, "g");
    const body = readDist("workbench/univer.js").replace(property, "renamedInThisTest");
    return page.route("**/workbench/univer.js", (route) => route.fulfill({ contentType: "text/javascript", body }));
  }

  // The compiler finds a public member that is missing. These three are needed only after the start.
  const USED_LATER = [
    "FormulaDependencyTree.toRTreeItem",
    "FormulaRuntimeService.releaseCalculationCache",
    "ISheetClipboardHook.onPastePlainText",
  ];

  test.each([...privateNames(), ...USED_LATER])("the workbench does not start without %s", async (name) => {
    const page = await site.newPage();
    await renameInUniver(page, name);
    await expect(site.openWorkbench(page)).rejects.toThrow(`The workbench could not start. ${missing(name)}`);
    expect(await page.locator("#grid canvas").count()).toBe(0);
    await page.context().close();
  });

  test("the saved workbook is not taken for damaged, and opens again with the right Univer", async () => {
    const bench = await site.openWorkbench();
    await bench.set("A18", "mine");
    await renameInUniver(bench.page, "CalculateFormulaService._executeStep");
    await expect(bench.reload()).rejects.toThrow(missing("CalculateFormulaService._executeStep"));
    await bench.page.unrouteAll();
    await bench.reload();
    expect([await bench.value("A18"), await bench.page.textContent("#notices")]).toEqual(["mine", ""]);
  });
});
