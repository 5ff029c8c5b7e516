import fs from "node:fs";
import vm from "node:vm";
import { gzipSync } from "node:zlib";
import { DIST, readDist } from "../support/dist";

const { functions, ...settings } = JSON.parse(readDist("functions.json"));

test("error cells reach the functions, and entities do not", () => {
  expect(settings).toEqual({ allowErrorForDataTypeAny: true });
});

test("functions.js needs only CustomFunctions, and associates just what the metadata lists", () => {
  const associated = [];
  const associate = (id, implementation) => associated.push([id, typeof implementation]);
  vm.runInNewContext(readDist("functions.js"), { CustomFunctions: { associate } });
  expect(functions.length).toBeGreaterThan(0);
  expect(associated.sort()).toEqual(functions.map(({ id }) => [id, "function"]).sort());
});

describe.each(functions.map((entry) => [entry.id, entry]))("%s", (id, entry) => {
  test("has a legal name, help text and a help page", () => {
    expect(id).toMatch(/^[A-Z][A-Z0-9._]{2,127}$/);
    expect(entry).toMatchObject({ name: id, helpUrl: `https://localhost:3000/help/${id}.html` });
    for (const { description } of [entry, ...entry.parameters]) expect(description).toMatch(/^.{3,255}$/s);
    expect(readDist(`help/${id}.html`)).toContain(`<h1>ANCHOR.${id}</h1>`);
  });

  test("is pure, takes cells as they are, and repeats its last argument at most", () => {
    expect(entry.options).toBeUndefined();
    // Excel would turn an empty cell into 0 or FALSE for any other type.
    expect(entry.parameters.filter(({ type }) => type !== "any")).toEqual([]);
    const kinds = entry.parameters.map((p) => (p.repeating ? "…" : p.optional ? "o" : "r")).join("");
    expect(kinds).toMatch(/^r*o*…?$/);
    expect(entry.parameters.filter((p) => p.repeating && !p.optional)).toEqual([]);
  });
});

test("all that the pane's page loads at start, but for Microsoft's office.js, stays within 260 kB gzipped", () => {
  const linked = [...readDist("taskpane.html").matchAll(/(?:src|href)="?([\w./-]+)[" >]/g)].map(([, name]) => name);
  expect(linked).toEqual(expect.arrayContaining(["functions.js", "taskpane.js", "taskpane.css"]));
  const sizes = ["taskpane.html", "functions.json", ...linked].map(
    (name) => gzipSync(fs.readFileSync(`${DIST}/${name}`)).length,
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(260_000);
});

test("no script of the add-in holds a regex lookbehind, at which Safari before 16.4 stops", () => {
  const scripts = fs.readdirSync(DIST).filter((name) => /\.(js|html)$/.test(name));
  expect(scripts.flatMap((name) => readDist(name).match(/.{0,30}\(\?<[=!].{0,30}/g) ?? [])).toEqual([]);
});
