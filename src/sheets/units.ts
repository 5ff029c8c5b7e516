/** The units that sheets and drawings name, and how figures in them are written. All values come in the engine's. */
import { type Job, readOptions } from "../input";
import { attempt, Refusal, shown, shownAs, type Text, type Unit, type Units, valueIn } from "../messages";

/** Number formats of cells. */
export const FORMAT = {
  position: "0.0",
  force: "0.00",
  /** In a load table. */
  roughForce: "0.0",
  run: "0.00",
  volume: "0",
  /** Of one hole. */
  smallVolume: "0.0",
};

const signed = (digits: string) => String(Number(digits)).replace("-", "−");

/** An angle, or a length in mm, in a drawing. */
export const toTenths = (value: number): string => signed(value.toFixed(1));

function notationIn(units: Units) {
  const isUs = units === "US";
  const named = (unit: Unit) => shownAs(unit, units).unit;
  const UNIT = {
    length: named("mm"),
    force: named("kN"),
    moment: named("kNm"),
    /** Of drilling, in all. */
    run: isUs ? "ft" : "m",
    volume: named("ml"),
  };
  const converted = (value: number, unit: Unit = "mm") => valueIn(value, unit, units);
  const figure = (mm: number) => (isUs ? signed(converted(mm).toFixed(3)) : toTenths(mm));
  /** A load, which must not show as none. */
  const loadFigure = (value: number, unit: Unit = "kN") => {
    const load = converted(value, unit);
    return signed(Math.abs(load) < 10 ? load.toPrecision(3) : load.toFixed(1));
  };
  return {
    units,
    UNIT,
    converted,
    figure,
    loadFigure,
    /** For a cell that nothing calculates with. */
    rounded: (mm: number) => (isUs ? Number(converted(mm).toFixed(3)) : mm),
    runOf: (mm: number) => (isUs ? converted(mm) / 12 : mm / 1000),
    lengthText: (mm: number) => `${figure(mm)} ${UNIT.length}`,
    forceText: (kN: number) => `${loadFigure(kN)} ${UNIT.force}`,
    inWords: (text: Text) => shown(text, units),
    statement: `Units: ${UNIT.length}, ${UNIT.force}, ${UNIT.moment} and ${named("N/mm²")}.`,
  };
}

export type Notation = ReturnType<typeof notationIn>;

const NOTATIONS = { SI: notationIn("SI"), US: notationIn("US") };

export const notationFor = (units: Units = "SI"): Notation => NOTATIONS[units];

/** Those of the job's bare numbers. */
export function notationOf({ options }: Pick<Job, "options">): Notation {
  const read = attempt(() => readOptions(["units", options?.units]));
  return notationFor(read instanceof Refusal ? undefined : read.units);
}

export const paperFor = (units: Units | undefined) => (units === "US" ? "Letter" : "A4");
