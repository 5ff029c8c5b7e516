/** The build's transformer and the trace, on small equations that are compiled here. */
import ts from "typescript";
import { transformers } from "../../scripts/equations";
import { Trace } from "../../src/engine";
import { calculated } from "../../src/engine/model/modes";
import { readFastening, readOptions } from "../../src/input";
import { rescaledFormula } from "../../src/output/units/formulas";
import { evaluate } from "./support/formula";

const working = jest.requireActual("../../src/engine/working/step");
const fastening = readFastening(
  { product: "HIT-HY200", size: "M16", hef: 125, concrete: "C30/37", cracked: false, thickness: 200, edges: "-" },
  readOptions([]),
  "verdict",
);

/** The body starts in line 4 of the file. */
function compile(body: string) {
  const source = `import { max, mayApply, min, PI, received, step, term } from "./working/step";
const LIMIT = 3;
export function run(trace, { anchor }, h, c, flag) {
${body}
}`;
  const options = { fileName: "bracket.ts", compilerOptions: { module: ts.ModuleKind.CommonJS }, transformers };
  const exports: any = {};
  new Function("exports", "require", ts.transpileModule(source, options as any).outputText)(exports, () => working);
  return exports.run;
}

/** Runs the body with the inputs h = 200 and c = 80, and the flag false. */
function traced(body: string, everyBranch = false) {
  const trace = new Trace(fastening, everyBranch);
  trace.input("h", "Thickness", 200, "mm");
  trace.input("c", "Distance", 80, "mm");
  const result = compile(body)(trace, fastening, 200, 80, false);
  return { trace, result, last: trace.steps.at(-1) };
}

describe("the build", () => {
  test.each([
    ["Math.min(h, c)", "`Math.min(h, c)` cannot be shown as a formula. A step or term may use numbers"],
    ["h % 2", "`h % 2` cannot be shown"],
    ["h[0]", "`h[0]` cannot be shown"],
    ["other(h)", "`other(h)` cannot be shown"],
    ["sqrt(h)", "`sqrt(h)` cannot be shown"],
    ["h ?? c", "`h ?? c` cannot be shown"],
    ["h == c ? 1 : 2", "`h == c` cannot be shown"],
    ["other(h).length", "`other(h).length` cannot be shown"],
    ["term(trace, h) * 2", "`term(trace, h)` cannot be shown"],
    ["h || c", "`h || c` may give a number"],
    ["LIMIT * h", "`LIMIT` is not a local variable"],
    ["anchor.unknown", "`anchor.unknown` is not a figure of the product"],
    ["anchor.size.hefMin", "`anchor.size.hefMin` is not a figure of the product"],
  ])("refuses %s, with the file, line and column", (arithmetic, reason) => {
    expect(() => compile(`const y = step(trace, "",\n  ${arithmetic});`)).toThrow(`bracket.ts:5:3: ${reason}`);
    expect(() => compile(`const y = term(trace,\n\n${arithmetic});`)).toThrow(`bracket.ts:6:1: ${reason}`);
  });

  test("refuses a step without a name, and a local function that hides one of the allowed", () => {
    expect(() => compile(`other(step(trace, "", h));`)).toThrow(/^bracket.ts:4:7: .* has no name/);
    expect(() => compile(`const min = other;\nreturn term(trace, min(h, c));`)).toThrow("bracket.ts:5:20: `min(h, c)`");
  });

  test("leaves the value as it is without a trace", () => {
    expect(compile(`return step(trace, "", min(h, c ** 2) + 4 ** 1.5);`)(undefined, fastening, 200, 3)).toBe(17);
  });

  test.each([
    [`const y = flag ? term(trace, 1) : step(trace, "", h);`, "y"],
    [`return { y: step(trace, "", h) };`, "y"],
    [`const all = {}; all.y = step(trace, "", h);`, "y"],
    [`return step(trace, "", h);`, "run"],
    [`const z = String(step(trace?.as("y"), "", h));`, "y"],
  ])("names the step in %s", (body, symbol) => expect(traced(body).last.symbol).toBe(symbol));
});

describe("a trace", () => {
  test.each([
    ["h !== c ? 1 : 2", "IF(h<>c,1,2)", 1],
    ["!(h > c) ? 1 : 2", "IF(NOT(h>c),1,2)", 2],
    ["!flag ? h : c", "h", 200],
    ["flag || !(c !== h) ? h : c", "IF(NOT(c<>h),h,c)", 80],
    ["anchor.cracked ? 1 : max(c, max(h, 0 * PI))", "MAX(c,h,0)", 200],
    ["-c + (anchor.As * 10) / (h - c * 2)", "-c+A_s*10/(h-c*2)", -40.75],
  ])("shows %s as %s", (arithmetic, formula, value) => {
    const { trace, last } = traced(`const y = step(trace, "", ${arithmetic});`);
    expect(last).toMatchObject({ symbol: "y", formula, value });
    expect(evaluate(formula, new Map(trace.steps.map((each) => [each.symbol, each.value])))).toBe(value);
  });

  test("has NOT and <> in a form that converts to inches", () => {
    expect(rescaledFormula("IF(NOT(h<>254),1,2)", () => 25.4)).toBe("IF(NOT(h<>10),1,2)");
  });

  test.each([
    [`const fy = 500; step(trace.as("y"), "", fy);`, "fy is no input, step or term of the trace"],
    [`const fy = 500; term(trace, 2 * fy);`, "fy is no input, step or term of the trace"],
    [`h = 500; term(trace, anchor.As * h);`, "h is 500, but in the trace it stands for h = 200"],
    [`h = 500; term(trace, c > 100 ? h : c);`, "h is 500, but in the trace it stands for h = 200"],
    [`const d = 20; term(trace, d);`, "d is 20, but in the trace it stands for d = 16"],
    [`const e = 5; term(trace.bind({ e: 0 }), e * h);`, "e is 5, but in the trace it stands for 0 = 0"],
    [`const s = 5; term(trace.bind({ s: "h-c" }), s);`, "s is 5, but in the trace it stands for h-c = 120"],
    [`let s = term(trace, 2 * c); s += 1; term(trace, s);`, "s is 161, but in the trace it stands for 2*c = 160"],
    [`term(trace, 2 * c); const s = received(trace, 5);`, "s is 5, but in the trace it stands for 2*c = 160"],
  ])("refuses a wrong formula for %s", (body, reason) => {
    expect(() => traced(body)).toThrow(reason);
    expect(() => traced(body, true)).toThrow(reason);
  });

  test("passes a formula on with its value, into a function and on to the result", () => {
    const { trace, result } = traced(`
      function designValue(characteristic) {
        const R_k = received(trace, characteristic);
        return term(trace, R_k / 1.25);
      }
      return designValue(term(trace, h - c));`);
    trace.result(calculated("N steel", result));
    expect(trace.steps.at(-1)).toMatchObject({ symbol: "N_Rd_s", formula: "(h-c)/1.25", value: 96 });
    expect(() => trace.result(calculated("N cone", 95))).toThrow("N_Rd_c is 95, but in the trace it stands for");
  });

  test("with every branch asks also for a case that does not apply now", () => {
    const body = "return [mayApply(trace, c > h), mayApply(trace, c < h), mayApply(undefined, c > h)];";
    expect(traced(body).result).toEqual([false, true, false]);
    expect(traced(body, true).result).toEqual([true, true, false]);
  });

  test("tells a constant from an input that has the same value now", () => {
    const { trace } = traced("trace.bind({ e: 80 });");
    expect([trace.isAlways("e", 80), trace.isAlways("e", 0), trace.isAlways("c", 80)]).toEqual([true, false, false]);
  });
});
