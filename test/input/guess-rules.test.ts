/** Each rule for a cell that is not read decides at least one example. */
import { NUMBER_RULES, TEXT_RULES } from "../../src/input/tables/guess";
import { ANCHOR } from "../support/anchor";
import { onPlate, table } from "./tables";

const inSchedule =
  (heading, cell, ...options) =>
  () =>
    ANCHOR.SCHEDULE(
      table(`Product|Size|hef|Concrete|Cracked|NEd|VEd|${heading}`, `HY200|M12|110|C25/30|yes|2|1|${cell}`),
      ...options.map((option) => [[option]]),
    );

const amongLoads =
  (heading, cell, ...options) =>
  () =>
    onPlate("PLATECHECK", table(`Case|N|Vx|Vy|Mx|My|Mz|${heading}`, `A|5|0|0|0|0|0|${cell}`), options);

const harmless = { kind: "harmless" };
const suspect = (...inputs) => ({ kind: "suspect", inputs });

const EXAMPLES = {
  "does not apply": [inSchedule("Zone", "n/a"), harmless],
  "a system of units": [amongLoads("Units", "kip"), suspect("units")],
  fire: [inSchedule("Klasse", "R60"), suspect("fire")],
  seismic: [inSchedule("Klasse", "C2"), suspect("seismic")],
  "an earthquake that is checked": [amongLoads("Note", "Earthquake", "seismic=C1"), harmless],
  "another value of an option": [amongLoads("Steel", "5.8"), suspect("steel")],
  "another steel": [inSchedule("Note", "stainless"), suspect("steel")],
  "a temperature range": [inSchedule("Klasse", "II"), suspect("temperature")],
  "service loads": [inSchedule("Note", "SLS"), suspect()],
  "a condition that is not covered": [inSchedule("Note", "in masonry"), suspect()],
  "a length in a remark": [inSchedule("Note", "60 mm from the edge"), suspect()],
  "a seismic category in a remark": [inSchedule("Note", "seismic, category C2"), suspect()],
  "a fire rating in a remark": [inSchedule("Note", "Brandschutz F90"), suspect()],
  "a yes or a concrete class": [inSchedule("Overhead", "yes"), suspect()],
  "a member's length among loads": [amongLoads("Length", 300), harmless],
  "an input that the heading names": [inSchedule("Rozstaw", 10), suspect("s1", "s2")],
  "a load factor": [inSchedule("Load factor", 1.5), suspect()],
  "under an ordinary heading": [inSchedule("Note", "150 mm"), harmless],
  "a force or a moment": [inSchedule("Extra", "12 kN"), suspect()],
  "a greater sustained part": [inSchedule("Anteil", 0.8, "method=EN1992-4; sustained=0.5"), suspect("sustained")],
  "a load or a length that the table lacks": [
    inSchedule("Extra", 150),
    suspect("c1", "c2", "c3", "c4", "s1", "s2", "thickness", "leverArm"),
  ],
  "a length among loads": [amongLoads("Extra", "40 mm"), suspect()],
  "minutes of fire": [amongLoads("Dauer", 90), suspect("fire")],
};

afterEach(() => jest.restoreAllMocks());

describe.each([
  ["text", TEXT_RULES],
  ["number", NUMBER_RULES],
])("the rules for a cell's %s", (_, rules) => {
  test.each(Object.keys(rules))("%s", (name) => {
    const [read, judgement] = EXAMPLES[name];
    const rule = jest.spyOn(rules, name);
    read();
    expect(rule).toHaveReturnedWith(judgement);
  });
});
