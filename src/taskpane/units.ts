/** The units that the pane names, reads and writes. Every other file holds figures in the engine's units. */
import {
  type Cell,
  CELSIUS,
  FORCE,
  LENGTH,
  MOMENT,
  type Quantity,
  readNumber,
  readUnits,
  STRESS,
  under,
} from "../input";
import { attempt, INCH, plain, shownAs, type Unit, type Units, valueIn } from "../messages";
import { entryIn } from "../output";
import type { Form } from "./model/form";

export interface Measure {
  readonly quantity: Quantity;
  readonly unit: string;
  /** In that unit, as for a plot's axis. */
  shown(value: number): number;
  /** What a field's text stands for. Throws a `Refusal`. */
  read(text: Cell, name: string): number | undefined;
  /** The same, but `undefined` for what cannot be read. */
  tryRead(text: Cell): number | undefined;
  /** The text for a field, which reads as the same value. */
  entry(value: number): string;
  /** The same for a cell. */
  cell(value: number): number | string;
  /** Rounded for the eye. */
  figure(value: number): string;
  /** The figure with its unit. */
  text(value: number): string;
}

export interface PaneUnits {
  readonly system: Units;
  readonly length: Measure;
  readonly force: Measure;
  readonly moment: Measure;
  readonly stress: Measure;
  /** Bare, it is in °C in either system, as its field says. */
  readonly temperature: Measure;
  /** What lengths snap to: by an arrow key, by that with Shift, by dragging, and on a circle. */
  readonly steps: Readonly<Record<"fine" | "coarse" | "drag" | "circle", number>>;
  /** A figure that the engine or the catalogue gives with its unit. */
  describe(value: number, unit: Unit, round?: (value: number) => string): string;
}

function measure(quantity: Quantity, round: (value: number) => string, system: Units = "SI"): Measure {
  const { unit } = shownAs(quantity.unit, system);
  const read = (text: Cell, name: string) => readNumber(text, name, quantity, under(system));
  const shown = (value: number) => valueIn(value, quantity.unit, system);
  const cell = (value: number) => entryIn(value, quantity, system);
  return {
    quantity,
    unit,
    shown,
    cell,
    read,
    tryRead(text) {
      const value = attempt(() => read(text, ""));
      return typeof value === "number" ? value : undefined;
    },
    entry(value) {
      const entry = cell(value);
      return typeof entry === "number" ? plain(entry) : entry;
    },
    figure: (value) => round(shown(value)),
    text: (value) => `${round(shown(value))} ${unit}`,
  };
}

const toTenths = (value: number) => plain(Number(value.toFixed(1)));

/** A small load keeps a second decimal. */
const asLoad = (value: number) =>
  value.toFixed(Math.abs(value) < 1 && Math.abs(value) >= 0.005 ? 2 : 1).replace(/^-(?=[0.]+$)/, "");

const toThousandths = (value: number) => plain(Number(value.toFixed(3)));

/** A kip is over four times a kN. */
const asKips = (value: number) => value.toFixed(Math.abs(value) < 100 ? 2 : 1).replace(/^-(?=[0.]+$)/, "");

function unitsIn(system: Units): PaneUnits {
  const isUs = system === "US";
  return {
    system,
    length: measure(LENGTH, isUs ? toThousandths : toTenths, system),
    force: measure(FORCE, isUs ? asKips : asLoad, system),
    moment: measure(MOMENT, isUs ? asKips : asLoad, system),
    stress: measure(STRESS, toTenths, system),
    temperature: measure(CELSIUS, plain),
    steps: isUs
      ? { fine: INCH / 16, coarse: INCH / 2, drag: INCH / 4, circle: INCH / 1000 }
      : { fine: 1, coarse: 10, drag: 5, circle: 0.01 },
    describe: (value, unit, round = isUs ? (each) => plain(Number(each.toPrecision(4))) : plain) =>
      `${round(valueIn(value, unit, system))} ${shownAs(unit, system).unit}`.trim(),
  };
}

const SYSTEMS = { SI: unitsIn("SI"), US: unitsIn("US") };

export const unitsFor = (system: Units = "SI"): PaneUnits => SYSTEMS[system];

/** Those of the form's bare numbers. */
export const unitsOf = ({ units }: Pick<Form, "units">): PaneUnits =>
  unitsFor(units ? readUnits(["units", units]) : "SI");

/** That of N, Vx, Vy, Mx, My or Mz. */
export const measureOfLoad = (units: PaneUnits, name: string): Measure =>
  name[0] === "M" ? units.moment : units.force;

/** Absent for a quantity that is the same in all units. */
export const measureOf = (units: PaneUnits, quantity: Quantity | undefined): Measure | undefined =>
  [units.length, units.force, units.moment, units.stress].find((each) => each.quantity === quantity);
