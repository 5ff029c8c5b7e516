/** The kinds that the import dialog proposes for the combinations of an export, and the options that it writes. */
import { Combinations } from "../../src/input";
import { listsOf, proposalsFor } from "../../src/taskpane/import/kinds";
import { table } from "../input/tables";

const proposalsOf = (...lines) => proposalsFor(new Combinations(table("Node | Case | Case Type | N | Vx", ...lines)));
const kindsOf = (proposals) => Object.fromEntries([...proposals].map(([name, { kind }]) => [name, kind]));
const choosing = (proposals, name, kind) => new Map([...proposals, [name, { ...proposals.get(name), kind }]]);

const FRAME = [
  "1 | EQX | LinStatic | 30 | 9",
  "1 | 1.2G + 1.5Q | Combination | -150 | 3",
  "1 | G+Q | Combination | -110 | 2",
  "1 | G+psiQ + EQX | Combination | -50 | 10",
  "1 | Fire | Combination | -90 | 1",
  "2 | 1.2G + 1.5Q | Combination | -300 | 0",
  "2 | G+Q | Combination | -220 | 0",
];

test("each distinct combination is listed once, with the kind that its name suggests", () => {
  const proposals = proposalsOf(...FRAME);
  expect(kindsOf(proposals)).toEqual({
    "1.2G + 1.5Q": "ordinary",
    "G+Q": "service",
    "G+psiQ + EQX": "seismic",
    Fire: "fire",
  });
  expect(listsOf(proposals)).toEqual({ seismicRows: ["G+psiQ + EQX"], fireRows: ["Fire"], serviceRows: ["G+Q"] });
});

test("a row is not proposed to be passed over where no design combination of its support covers it", () => {
  const proposals = proposalsOf(...FRAME, "2 | 0.6D+0.6W | Combination | 20 | 0");
  expect(kindsOf(proposals)["0.6D+0.6W"]).toBe("unsure");
  expect(listsOf(proposals).serviceRows).toBeUndefined();
  expect(listsOf(choosing(proposals, "0.6D+0.6W", "ordinary")).serviceRows).toEqual(["G+Q"]);
});

test("a name that may hide a seismic load case keeps seismicRows unwritten until it is decided", () => {
  const proposals = proposalsOf(...FRAME, "1 | Comb7 | Combination | -50 | 10");
  expect([kindsOf(proposals).Comb7, listsOf(proposals).seismicRows]).toEqual(["unsure", undefined]);
  expect(listsOf(choosing(proposals, "Comb7", "seismic")).seismicRows).toEqual(["G+psiQ + EQX", "Comb7"]);
});

test("a list says none only where the engineer has turned a proposal down", () => {
  const proposals = proposalsOf("1 | ULS | Combination | -5 | 0", "1 | Wind E1 | Combination | 5 | 0");
  expect(listsOf(choosing(proposals, "Wind E1", "ordinary"))).toEqual({ seismicRows: ["none"] });
  expect(listsOf(proposalsOf("1 | ULS | Combination | -5 | 0"))).toEqual({});
});
