/** A table of own products keeps its bare numbers in mm and kN under units=US, and its refusals say so. */
import { ANCHOR, refusal } from "../support/anchor";
import { table } from "./tables";

const refused = (heading: string, hefmin: number, hefmax = 70) => {
  const catalog = table(
    `product|size|type|d|${heading}|hefmax|hmin|cmin|smin|ccrsp|As|NRks|gammaMsN|VRks|gammaMsV|gammaInst|k8|NRkpUcr|NRkpCr`,
    `Bolt Y|M12|mechanical|12|${hefmin}|${hefmax}|140|55|60|1.5*hef|84.3|67|1.5|34|1.25|1.2|2|-|12`,
  );
  return refusal(() =>
    ANCHOR.NRD("Bolt Y", "M12", null, "C30/37", true, null, null, null, ["units=US", "catalog", catalog]),
  );
};

test("a bare number is shown as typed, with the table's unit", () => {
  expect(refused("hefmin", 1.5)).toContain("hefmin: 1.5 is outside 20 to 3000; this table's bare numbers are in mm");
  expect(refused("hefmin", 1.5).split("bare numbers")).toHaveLength(2);
  expect(refused("hefmin", 80)).toMatch(/hefmax: .* is below hefmin, .*; this table's bare numbers are in mm/);
});

test("a number with a unit is converted with its limits", () => {
  expect(refused("hefmin [in]", 0.5)).toMatch(/hefmin: 0.5 in is outside 0.7874 to 118.1 in\.?$/);
});
