/** No file imports itself by way of others, and no folder of the engine does. Imports of types count too. */
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { ROOT } from "../support/dist";

const SOURCE = path.join(ROOT, "src");
const FILES = fs
  .readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => name.split(path.sep).join("/"));

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(fs.readFileSync(path.join(SOURCE, file), "utf8"));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => path.posix.join(path.posix.dirname(file), fileName))
    .flatMap((stem) => [".ts", ".tsx", "/index.ts"].map((end) => stem + end).filter((name) => FILES.includes(name)));
}

const IMPORTS = FILES.flatMap((file) => importsOf(file).map((other) => [file, other]));

/** Each circle, as the names along it. */
function circlesIn(imports) {
  const [circles, done] = [[], new Set()];
  function visit(name, trail) {
    if (trail.includes(name)) circles.push([...trail.slice(trail.indexOf(name)), name].join(" → "));
    if (done.has(name)) return;
    done.add(name);
    for (const [from, to] of imports) if (from === name) visit(to, [...trail, name]);
  }
  for (const [name] of imports) visit(name, []);
  return [...new Set(circles)];
}

test("a circle is found", () => {
  expect(circlesIn(["ab", "bc", "ca", "cd"].map((pair) => [...pair]))).toEqual(["a → b → c → a"]);
});

test("no files import each other", () => {
  expect(IMPORTS.length).toBeGreaterThan(1000);
  expect(circlesIn(IMPORTS)).toEqual([]);
});

test("no folders of the engine import each other", () => {
  const folders = IMPORTS.filter((pair) => pair.every((file) => /^engine\/.+\//.test(file)))
    .map((pair) => pair.map((file) => file.split("/")[1]))
    .filter(([from, to]) => from !== to);
  expect(folders.length).toBeGreaterThan(100);
  expect(circlesIn(folders)).toEqual([]);
});
