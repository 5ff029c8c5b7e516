import fc from "fast-check";
import { equation } from "../../src/report/math/equation";
import { parseFormula } from "../../src/engine";
import { substitute } from "../../src/report/math/expression";
import { prose, symbol } from "../../src/report/math/symbol";
import { typeset } from "../../src/report/math/typeset";
import { h } from "../../src/report/html";
import { figure } from "../../src/report/quantity";
import { seeded } from "../engine/support/arbitraries";
import { evaluate } from "../engine/support/formula";
import { readBack, textOf } from "./support";

const marked = ({ markup }) =>
  textOf(markup.replace(/<sub>(.*?)<\/sub>/g, "_{$1}").replace(/<sup.*?>(.*?)<\/sup>/g, "^{$1}"));
const step = (formula, value, values, unit = "") =>
  equation({ symbol: "y", formula, value, unit } as any, new Map(Object.entries(values)) as any);

test.each([
  ["N0_Rk_c", "N^{0}_{Rk,c}"],
  ["psi0_g_Np", "ψ^{0}_{g,Np}"],
  ["psi_alpha_V_1", "ψ_{α,V,1}"],
  ["sigma_c", "σ_{c}"],
  ["omega", "ω"],
  ["Delta_N", "Δ_{N}"],
  ["eps_0", "ε_{0}"],
  ["Vx_Ed", "V_{x,Ed}"],
  ["c1", "c_{1}"],
  ["f_c_prime", "f′_{c}"],
  ["angle", "angle"],
  ["SW", "SW"],
])("%s is set as %s", (name, expected) => expect(marked(symbol(name))).toBe(expected));

test("symbols in a sentence are set, and a user's names are not", () => {
  const set = prose("s_cr,N and βN^1.5 of A_1, or MY_ANCHOR.", "A_1");
  expect(marked(h`${set}`)).toBe("s_{cr,N} and β_{N}^{1.5} of A_1, or MY_ANCHOR.");
});

test("an equation is symbols, then numbers, then the result", () => {
  const cone = step(
    "k_1*SQRT(f_ck)*h_ef^1.5/1000",
    (7.7 * 30 ** 0.5 * 125 ** 1.5) / 1000,
    { k_1: 7.7, f_ck: 30, h_ef: 125 },
    "kN",
  );
  const sides = cone.markup.split("<span><span>").slice(1);
  expect(sides.map((markup) => marked({ markup }))).toEqual([
    "k_{1} · f_{ck} · h_{ef}^{1.5} · 10^{−3}",
    "7.7 · 30 · 125^{1.5} · 10^{−3}",
    "58.94 kN",
  ]);
  expect(cone.markup).toContain('<span class="root"><span>30</span></span>');
});

test.each([
  ["IF(a>0,a*2,b)", "y a · 2 3 · 2 1 as a > 0 (3 > 0)"],
  ["IF(a<=b,a,b+1)", "y b + 1 −2 + 1 1 as a > b (3 > −2)"],
  ["IF(AND(a>0,b>0),a,IF(a=3,1,2))", "y 1 as b ≤ 0 (−2 ≤ 0), a = 3 (3 = 3)"],
  ["IF(OR(a<0,b<>0),1,2)", "y 1 as b ≠ 0 (−2 ≠ 0)"],
  ["IF(NOT(a<>3),1,2)", "y 1 as a = 3 (3 = 3)"],
  ["IF(IF(a>0,1,0)+IF(a>0,1,0)>=2,1,2)", "y 1 as a > 0 (3 > 0)"],
  ["IF(NEW(a)>0,1,2)", "y 1 if new(a) > 0 2 otherwise 1 if new(3) > 0 2 otherwise 1"],
])("%s shows the case that applies and why, or else all cases", (formula, expected) => {
  const { markup } = step(formula, 1, { a: 3, b: -2 });
  expect(textOf(markup.replace(/<span><span>|<\/span><span>/g, " "))).toBe(expected);
});

test("a zero has no sign, and a long constant is rounded", () => {
  expect(
    textOf(
      typeset(
        substitute(
          parseFormula("MAX(-a,b)*0.6666666666667"),
          new Map([
            ["a", 0],
            ["b", -1e-15],
          ]),
        ),
      ).markup,
    ),
  ).toBe("max(0; 0) · 0.6667");
});

const { formula: formulas } = fc.letrec((tie) => {
  const inner = tie("formula");
  const shapes = ["(#+#)", "(#-#)", "(#*#)", "(#/#)", "(#*#/#*#)", "(#/#/#)", "(-#)", "(#^2)", "(ABS(#)^(a/c))"];
  const calls = ["(#/1000)", "(#/10^6*#)", "SQRT(ABS(#))", "MIN(#,#)", "COS(RADIANS(#))", "(#^b)", "(#^2^3)"];
  return {
    formula: fc.oneof(
      { maxDepth: 4, depthSize: "xlarge" },
      fc.constantFrom("a", "b", "c", "1.5", "PI()"),
      fc
        .tuple(fc.constantFrom(...shapes, ...calls), fc.tuple(inner, inner, inner, inner))
        .map(([shape, parts]) => parts.reduce((text: string, part: string) => text.replace("#", part), shape)),
    ),
  };
});

test("whatever the formula, its numbers read as printed give its value", () => {
  const values = new Map(Object.entries({ a: 3.25, b: -2, c: 7 }));
  const valueOf = (formula) => {
    try {
      return evaluate(formula, values);
    } catch {
      return NaN;
    }
  };
  fc.assert(
    fc.property(formulas, (formula: string) => {
      const expected = valueOf(formula);
      fc.pre(Math.abs(expected) < 1e6);
      expect(valueOf(readBack(typeset(substitute(parseFormula(formula), values)).markup))).toBeCloseTo(expected, 5);
    }),
    seeded(1500),
  );
});

test.each([
  [58.9408123, "58.94"],
  [140625.3333, "140625"],
  [0.066834567, "0.06683"],
  [0.1 + 0.2, "0.3"],
  [1234.5, "1234.5"],
  [210000, "210000"],
  [-136.43219, "−136.4"],
  [-3e-15, "0"],
  [1.00003456, "1.00003"],
])("%d is printed as %s", (value, expected) => expect(figure(value)).toBe(expected));
