/** Converts loads from a model's axes to the plate's. The plate is level, and its x is the model's X until turned. */
import { type PlateLoads, radians } from "../../engine";
import type { Axes } from "../options/tables";

export const LOAD_NAMES = ["N", "Vx", "Vy", "Mx", "My", "Mz"] as const;
export const MODEL_NAMES = ["FX", "FY", "FZ", "MX", "MY", "MZ"] as const;

/** N, Vx, Vy, Mx, My and Mz, each as a column of the model's table with its sign. */
const IN_MODEL: Record<Axes, string> = {
  "reactions Z up": "-FZ -FX -FY -MX -MY -MZ",
  "reactions Y up": "-FY -FX +FZ -MX +MZ -MY",
  "actions Z up": "+FZ +FX +FY +MX +MY +MZ",
  "actions Z down": "-FZ +FX -FY +MX -MY -MZ",
};

/** For each load of the plate, the column that holds it. */
export function sourcesOf(axes: Axes | undefined): { name: string; sign: number }[] {
  if (!axes) return LOAD_NAMES.map((name) => ({ name, sign: 1 }));
  return IN_MODEL[axes].split(" ").map((term) => ({ name: term.slice(1), sign: term.startsWith("-") ? -1 : 1 }));
}

/** Gives the loads in the axes of a plate whose x lies `degrees` anticlockwise from the table's, seen from above. */
export function turning(degrees: number): (loads: PlateLoads) => PlateLoads {
  if (degrees === 0) return (loads) => loads;
  // At a right angle, sine and cosine are rounded, so that no tiny load is left in the other direction.
  const exact = (value: number) => (degrees % 90 === 0 ? Math.round(value) : value);
  const [cos, sin] = [exact(Math.cos(radians(degrees))), exact(Math.sin(radians(degrees)))];
  return ({ N, Vx, Vy, Mx, My, Mz }) => ({
    N,
    Vx: cos * Vx + sin * Vy + 0,
    Vy: cos * Vy - sin * Vx + 0,
    Mx: cos * Mx + sin * My + 0,
    My: cos * My - sin * Mx + 0,
    Mz,
  });
}

/** All the sets of loads in which each load is taken from either row of an envelope. */
export function cornersOf(first: PlateLoads, second: PlateLoads): PlateLoads[] {
  let corners = [first];
  for (const name of LOAD_NAMES) {
    if (first[name] !== second[name])
      corners = [...corners, ...corners.map((each) => ({ ...each, [name]: second[name] }))];
  }
  return corners;
}
