/** Further published results for the steel plate by EN 1993-1-8, and those of an open program. */
import { call, pair, rectangle, resistance } from "../factors/support";
import { expectFigures, values } from "../support/tables";

const ROD = { product: "CAST-IN", size: "M24", hef: 200, cracked: true, steel: "8.8" };

test("SkyCiv's Base Plate (2026): HEB 200 on 400 × 400 × 20 mm, on a pedestal of 450 × 450 mm", () => {
  // The report also counts the section's root fillets, 278 mm² at 10 N/mm².
  const plate = { points: rectangle(50, 45), plate: [400, 400], section: "HEB 200", plateThickness: 20 };
  const job = { ...ROD, ...plate, size: "M12", concrete: "C20/25", h: 380, edges: [180, 175, 180, 175], loads: [-100] };
  expectFigures(["N_j,Rd", resistance("Bearing")(job), 845.49 - 2.78, 0.01]);
});

test("SCI P398, example E.1 (second-hand): f_y and c of a 50 mm plate", () => {
  // The block is chosen to give the publication's k_j of 1.5, and so its f_jd of 17.
  const plate = { points: rectangle(200, 225), plate: [600, 600], plateThickness: 50, plateSteel: "S275", annex: "UK" };
  const member = { concrete: "C30/37", h: 1000, edges: [225, 250, 225, 250] };
  const steps = values(
    call("PLATEEXPLAIN", { ...ROD, ...plate, ...member, section: "UC 305x305x118", loads: [-1000] }),
  );
  expectFigures(["f_y", steps.f_yp, 255, 0], ["f_jd", steps.f_jd, 17, 0.05], ["c", steps.c_p, 112, 0.5]);
});

test("the hand calculation of an open Dutch sheet for NEN-EN 1993-1-8, which is no publication: HEB 300 under a moment", () => {
  const plate = { points: rectangle(150, 190), plate: [380, 460], plateThickness: 25, plateSteel: 235, weld: 6 };
  const job = { ...ROD, ...plate, section: "HEB 300", concrete: "C25/30", h: 300, loads: [-300, 0, 0, 60] };
  const steps = values(call("PLATEEXPLAIN", job));
  expectFigures(
    ["f_jd", steps.f_jd, 18.36, 0.005],
    ["c", steps.c_p, 51.6, 0.05],
    ["F_T,1-2,Rd", 2 * steps.F_T_Rd, 290.6, 0.05],
  );
});

test("the same sheet: HEA 200 in uplift, with two or four anchors beside the web", () => {
  // The sheet takes yield lines of 226.8 and 311.8 mm. Here they end with the plate, which is 190 mm long.
  const plate = { plate: [200, 190], section: "HEA 200", plateThickness: 10, plateSteel: 235, weld: 6 };
  const job = { ...ROD, ...plate, size: "M16", concrete: "C25/30", h: 400, loads: [150] };
  const total = (points: number[][]) => points.length * resistance("Plate")({ ...job, points });
  expectFigures(
    ["two", total(pair(51.625)), (64.1 * 190) / 226.8, 0.05],
    ["four", total(rectangle(51.625, 42.5)), (88.1 * 190) / 311.8, 0.05],
  );
});
