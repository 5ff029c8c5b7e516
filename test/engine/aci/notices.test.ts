/** What WARNINGS says of the evidence for ACI 318's rules, and of the next edition. */
import { ANCHOR } from "../../support/anchor";
import { grid, plate, pointsAt } from "./support";

const rod = { product: "F1554", size: 0.75, hef: 8, points: pointsAt([-4, 4], [-4, 4]) };
const warnings = (job, ...options) => ANCHOR.WARNINGS(...grid(job, ...options)).join(" ");

test("rules that a published result confirms are not called unconfirmed", () => {
  const adhesive = { product: "HIT-HY200-US", size: 1, hef: 9, cracked: false, edges: [6] };
  expect(warnings(rod)).not.toContain("No published result");
  expect(warnings(adhesive)).toContain("No published result confirms the code's factors for uncracked concrete.");
});

test("the others are named", () => {
  expect(warnings(rod, "grout=1 in; lambda=0.85")).toMatch(/No published result confirms the grout pad or lightweight/);
});

test("ACI 318-25 is mentioned under ACI 318-19, among the warnings and in no verdict's note", () => {
  const loaded = plate(rod, [1000]);
  expect(warnings(rod)).toMatch(/second-hand reports, ACI 318-25 gives 13 to 18 % less/);
  expect(ANCHOR.PLATEWARNINGS(...loaded).join()).toContain("ACI 318-25");
  expect(warnings(rod, "method=ACI318-14")).not.toContain("318-25");
  const verdicts = [ANCHOR.VERIFY(5, 0, ...grid(rod)), ANCHOR.PLATE(...loaded), ANCHOR.PLATECHECK(...loaded)];
  expect(verdicts.join()).not.toContain("318-25");
});
