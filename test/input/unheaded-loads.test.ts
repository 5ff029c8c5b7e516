/** Numbers under no heading may be a load, so they never pass quietly. */
import { ANCHOR } from "../support/anchor";

const _ = null;
const SETUP = ["HY200", "M16", 125, "C30/37", true, 250];
const PLATE = [[-100, 100].map((x) => [x, 0]), [300, 300], ...SETUP, _];
const PLATES = [
  "support lx ly product size hef concrete cracked thickness s1".split(" "),
  [1, 300, 300, ...SETUP, 200],
];
const DOUBT = /has numbers but no heading/;

test.each([
  [[_, "Support", "Vx", "Vy"], [500, 1, 1, 1], []],
  [["Support", "Name", _, "Vx"], [1, "a", 500, 1], []],
  [["Support", "Name", 0, "Vx"], [1, "a", "500,5", 1], []],
  [["Support", "Name", "-", "Vx"], [1, "a", 500, 1], []],
  [["Support", "N", "Vx", "Note", _], [1, 5, 1, "a", 500], []],
  [["Joint", "Case", _, "FY", "FZ"], [1, "a", 500, 1, 10], ["axes=reactions Z up"]],
])("%j is a REVIEW", (headings, row, options) => {
  const loads = [headings, row];
  const doubted = ["REVIEW", expect.stringMatching(DOUBT)];
  expect(ANCHOR.PLATECHECK(loads, ...PLATE, options)[1].slice(2)).toEqual(doubted);
  expect(ANCHOR.PLATESCHEDULE(PLATES, loads, options)[1].slice(3)).toEqual(doubted);
  expect(
    ANCHOR.PLATE(loads, ...PLATE, options)
      .flat()
      .join(),
  ).toMatch(/REVIEW: .*no heading/);
});

test.each([
  [
    [_, "N", "Vx"],
    [1, 5, 1],
  ],
  [
    [_, "N", "Vx", "Vy", "Mx", "My", "Mz"],
    [101, 5, 1, 0, 0, 0, 0],
  ],
])("%j only numbers its rows", (headings, row) => {
  expect(ANCHOR.PLATECHECK([headings, row], ...PLATE, [])[1][2]).toBe("OK");
});

test.each(["Biegung", "Момент", "弯矩", "Ροπή"])("numbers under the unknown heading %s are refused", (heading) => {
  const loads = [
    ["Case", "N", heading],
    ["a", 5, 40],
    ["b", 5, 55],
  ];
  expect(() => ANCHOR.PLATECHECK(loads, ...PLATE, [])).toThrow(`the heading "${heading}"`);
});
