/** Options in plausible groups, and each option alone. `length` writes a length in mm as the job's units need it. */
const path = require("node:path");
const { between, chance, maybe, pick, rounded, whole, word } = require("./random");

/** Keeps about half of the options. */
const some = (options) => Object.fromEntries(Object.entries(options).filter(() => chance(0.45)));
const size = ({ length }, least, most) => length(whole(least, most));

function bars(job) {
  const set = () => `${pick(1, 2, 2, 4, 6)}x${word(job.us ? "#3|#4|#5|#8|0.5|12 mm" : "8|10|12|16|20|25|#4")}`;
  const details = { barEnds: word("hooked|straight"), barCover: size(job, 15, 70), barDistance: size(job, 20, 160) };
  return {
    ...pick({ tensionBars: set() }, { shearBars: set() }, { tensionBars: set(), shearBars: set() }),
    ...some({ ...details, barYield: job.us ? pick(60000, 80000, 100000) : pick(420, 500, 650) }),
    shearBarType: maybe(0.4, "surface"),
    plateThickness: maybe(0.9, size(job, 10, 40)),
  };
}

function section(job) {
  const own = job.us ? "I 4x4x0.4x0.25|RHS 4x3x0.25|CHS 4.5x0.24|SHS 80x5 mm" : "I 90x90x9x6|RHS 100x60x5|CHS 88.9x5";
  const plateSteel = pick("S235", "S355", job.us ? 50000 : 300);
  return {
    section: word(`${own}|HEB 100|HEA 120|IPE 100|IPE 160|HEB 200`),
    plateThickness: maybe(0.95, job.length(pick(6, 8, 10, 12, 15, 20, 30, 45, 90))),
    ...some({ plateSteel, weld: size(job, 3, 12), grout: size(job, 5, 70) }),
    ...maybe(0.3, some({ loadX: size(job, -40, 40), loadY: size(job, -40, 40), gammaM0: 1.1, alphaCc: 0.85 })),
  };
}

const head = (job) => ({ headDiameter: size(job, 30, 140), headThickness: maybe(0.9, size(job, 4, 30)) });
const COMMON = [
  bars,
  (job) =>
    job.kind === "headed" ? head(job) : { temperature: maybe(0.5, word("II|III")), sustained: pick(0, 0.4, 1) },
  () => some({ splittingBars: chance(0.7), edgeRebar: word("bar|stirrups"), loneAnchor: false }),
  (job) => ({ grout: size(job, 3, 70), plateThickness: maybe(0.9, size(job, 8, 40)) }),
];
const EUROPEAN = [
  ...COMMON,
  (job) => ({ seismic: word("C1|C2"), ...some({ gapFilled: true, displacement: size(job, 1, 6) }) }),
  () => ({ agS: pick(0.03, 0.08, 0.2), ...some({ seismic: "site", importance: word("I|III|IV"), structural: false }) }),
  () => ({ fire: word("R30|R60|R90|R120"), gammaMfi: maybe(0.2, 1.1) }),
  (job) => ({ leverArm: size(job, 5, 90), restraint: pick(undefined, 1.5, 2) }),
  (job) => ({ standOff: size(job, 3, 150), plateThickness: size(job, 8, 40), restraint: maybe(0.5, 2) }),
  () =>
    some({ annex: word("UK|DK|FR|AS5216"), gammaC: pick(1.2, 1.6), gammaMsN: 1.7, gammaMsV: 1.6, denseRebar: true }),
  (job) => (job.isPlate ? section(job) : { gapFilled: true, denseRebar: true }),
];
const AMERICAN = [
  ...COMMON,
  () => ({ seismic: "C-F", ...some({ seismicIn: word("tension|shear"), ductileSteel: true }) }),
  () => some({ lambda: pick(0.75, 0.85), shearCase: word("rows|welded"), interaction: "power" }),
  () => ({ torqued: true }),
  () => ({ supplementary: word("tension|shear|both") }),
];

/** Any option that the other checkout declares, with a value from its choices or about its range, suitable or not. */
function anyOption(job, { root }) {
  const { name, aliases = [], choices, values, quantity } = pick(...require(path.join(root, "src/input")).OPTIONS);
  const [, least = 1, most = 90] = /(-?[\d.]+) to ([\d.]+)/.exec(values) ?? [];
  const figure = rounded(pick(0.5 * least, 1.2 * most, +least + (most - least) * between(0, 1) ** 3, +least));
  const inUnits = quantity?.unit === "mm" ? job.length(figure) : job.us && quantity?.us ? 145 * figure : figure;
  const text = word("none|HEB 210|I 20x20x15x9|HEB 100|2x3|4x90|S999|fail|EQ*|Kantafstand=c1");
  return {
    [chance(0.8) ? name : pick(name, ...aliases)]:
      choices && chance(0.9) ? pick(...choices) : quantity ? inUnits : text,
  };
}

function randomOptions(job, checkout) {
  const [groups, methods] = job.isAmerican
    ? [AMERICAN, "ACI318-19|ACI318-14"]
    : [EUROPEAN, "EN1992-4|EN1992-4|EN1992-4|ETAG|datasheet"];
  const options = { method: maybe(0.6, word(chance(0.03) ? "ACI|EN|ETAG" : methods)) };
  for (let count = pick(0, 1, 1, 1, 2, 2, 3); count > 0; count--)
    Object.assign(options, pick(...(chance(0.03) ? [...AMERICAN, ...EUROPEAN] : groups))(job));
  if (job.isPlate && !job.isAmerican && chance(0.3)) Object.assign(options, section(job));
  return chance(0.15) ? { ...maybe(0.5, options), ...anyOption(job, checkout) } : options;
}

/** The last argument of a function: names and values, one text, or a range of two columns. */
function optionCells(options) {
  const pairs = Object.entries(options).filter(([, value]) => value !== undefined);
  if (pairs.length === 0 || options.catalog || options.headings || chance(0.7)) return pairs.flat();
  return chance(0.5) ? [pairs] : [pairs.map((pair) => pair.join("=")).join("; ")];
}

module.exports = { optionCells, randomOptions, section, some };
