/** Messages in both systems of units. The US figures follow from 1 in = 25.4 mm and 1 kip = 4.4482216 kN. */
import fc from "fast-check";
import {
  bare,
  distinct,
  kN,
  listOfLengths,
  message,
  mm,
  MPa,
  point,
  refused,
  sentences,
  shown,
  uncovered,
} from "../../src/messages";
import { ANCHOR } from "../support/anchor";

test.each([
  [
    message`${mm(127)} is outside ${listOfLengths([[50.8, 101.6]])}`,
    "127 mm is outside 50.8 to 101.6 mm",
    "5 in is outside 2 to 4 in",
  ],
  [listOfLengths([50.8, 63.5, 82.55]), "50.8, 63.5 or 82.55 mm", "2, 2.5 or 3.25 in"],
  [
    message`"Edge 50 mm" holds M16x125 mm and ${kN(44.5)}`,
    '"Edge 50 mm" holds M16x125 mm and 44.5 kN',
    '"Edge 50 mm" holds M16x125 mm and 10.00 kip',
  ],
  [message`${mm(154.9908)} is below ${mm(155)}`, "154.9908 mm is below 155 mm", "6.102 in is below 6.1024 in"],
  [message`von ${bare(60)} bis ${mm(120)}`, "von 60 bis 120 mm", "von 2.362 bis 4.724 in"],
  [message`${bare(254)} × ${bare(508)} × ${mm(12.7)}`, "254 × 508 × 12.7 mm", "10 × 20 × 0.5 in"],
  [message`at ${point(-25.4, 0)}`, "at (-25.4, 0)", "at (-1, 0)"],
  [message`${kN(44.48)} on ${MPa(25)}`, "44.5 kN on 25 N/mm²", "10.00 kip on 3626 psi"],
  [listOfLengths([50.8, [76.2, 127]]), "50.8 or 76.2 to 127 mm", "2 or 3 to 5 in"],
  [message`${"Crane 50 kN"} at ${mm(25.4)}`, "Crane 50 kN at 25.4 mm", "Crane 50 kN at 1 in"],
  [sentences("One.", false, "", message`Two at ${mm(25.4)}.`), "One. Two at 25.4 mm.", "One. Two at 1 in."],
  [
    message`one line
      in two`,
    "one line in two",
    "one line in two",
  ],
])("%s", (text, si, us) => {
  expect([shown(text, "SI"), shown(text, "US")]).toEqual([si, us]);
});

test("a length and the limit that it breaks are never shown as equal", () => {
  const property = fc.property(fc.integer({ min: 30, max: 2000 }), fc.constantFrom(0.001, 0.01, 0.1), (limit, gap) => {
    const [value, least] = shown(message`${mm(limit - gap)}|${mm(limit)}`, "US").split("|");
    expect(parseFloat(value)).toBeLessThan(parseFloat(least));
  });
  fc.assert(property, { seed: 1 });
});

test("a part that is a function is worked out only when it is shown", () => {
  const part = jest.fn(() => mm(25.4));
  const text = sentences("First.", message`${part}`);
  expect(part).not.toHaveBeenCalled();
  expect(shown(text, "US")).toBe("First. 1 in");
});

test("messages with the same words count once", () => {
  expect(distinct([mm(1), "1 mm", mm(2)]).map(String)).toEqual(["1 mm", "2 mm"]);
});

test("a refusal knows the length that it refuses, wherever that stands in its text", () => {
  const inner = uncovered("edges", message`c_min is ${mm(60)}, not ${refused(4)}`);
  expect(uncovered("edges", message`nearest: ${inner.why}`).withHint("in inches?").refusedLength).toBe(4);
  expect(uncovered("edges", message`${mm(4)} is too near`).refusedLength).toBeUndefined();
});

test("a name that holds a quantity stays as it was typed, in a list of names too", () => {
  const loads = [
    ["Case", "N"],
    ["Crane 50 kN", 1],
    ["Hoist 20 kN", 2],
  ];
  const anchors = [-4, 4].map((x) => [x, 0]);
  const options = ["units=US; serviceRows=Crane*"];
  const table = ANCHOR.PLATE(loads, anchors, [[12, 4]], "KB-TZ2", "1/2", 3.25, 4000, true, 8, null, options);
  expect(table.flat().join(" ")).toMatch(/Combination: Hoist 20 kN\..*passed over: Crane 50 kN\./);
});
