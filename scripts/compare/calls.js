/** The arguments of each worksheet function, and the slips that people make in them. */
const { anchorCells, gridCells, loadedJob, memberCells, plateCells, sharedOptions } = require("./jobs");
const { optionCells, some } = require("./options");
const { chance, maybe, pick, rounded, several, whole, word } = require("./random");
const { loadTable, schedule } = require("./tables");

/** Makes the arguments from a job with a grid of anchors. */
const onGrid = (cellsOf) => (checkout) => cellsOf(loadedJob(checkout, false), checkout);

/** Makes the arguments from a job with a plate. Its table of loads comes first. */
const onPlate = (cellsOf) => (checkout) => {
  const job = loadedJob(checkout, true);
  const [loads, options] = loadTable(chance(0.15) ? [job, job] : [job]);
  Object.assign(job.options, options);
  return [loads, ...cellsOf(job)];
};

const onSchedule = (isPlate) => (checkout) => {
  const shared = sharedOptions();
  const jobs = several(whole(1, isPlate ? 2 : 4), () => loadedJob(checkout, isPlate, shared));
  const options = { ...shared, ...maybe(0.1, some({ seismic: "C1", headings: "Rand=c1; Extra=own", fire: "R30" })) };
  if (!isPlate) return [schedule(jobs), optionCells(options)];
  const [loads, needed] = loadTable(chance(0.15) ? [...jobs, jobs[0]] : jobs, true);
  return [schedule(jobs), loads, optionCells({ ...options, ...needed })];
};

const lookUpOptions = ({ options: { units, catalog, steel } }, more) => optionCells({ units, catalog, steel, ...more });
const searchOptions = (job) => optionCells({ ...job.options, castIn: maybe(0.3, true) });

function specCells(job, { call }) {
  const options = lookUpOptions(job, maybe(0.5, some({ cracked: job.cracked, thickness: job.thickness ?? undefined })));
  const table = call("SPEC", ...anchorCells(job), null, options);
  const property = Array.isArray(table) && chance(0.7) ? pick(...table)[0] : word("torque|d0|hnom|cac|NRkR30|volume");
  return [...anchorCells(job), chance(0.6) ? null : property, options];
}

function siteCells(job) {
  const degrees = whole(-15, 45);
  const temperature = pick(degrees, `${degrees} °C`, `${2 * degrees + 30} °F`);
  const options = { units: job.options.units, mortar: maybe(0.3, word("A|R")), wet: maybe(0.2, true) };
  return [chance(0.6) ? word("HIT-HY200|HVZ|HVU-HIS-N") : job.product, temperature, optionCells(options)];
}

/** Each function, with how often it is called. Those that show the most text are called most. */
const CALLS = {};
function declare(weights, make) {
  for (const [name, weight] of Object.entries(weights)) CALLS[name] = { weight, make };
}
declare({ NRD: 2, VRD: 2, NREC: 1, VREC: 1, MODES: 4, EXPLAIN: 14, WARNINGS: 7 }, onGrid(gridCells));
declare(
  { UTIL: 2, CHECK: 3, VERIFY: 12 },
  onGrid((job) => [...job.loads, ...gridCells(job)]),
);
declare(
  { HEFMIN: 4 },
  onGrid((job) => [...job.loads, ...gridCells(job).toSpliced(2, 1)]),
);
declare(
  { SUGGEST: 2 },
  onGrid((job) => [...job.loads, ...memberCells(job), job.spacings, searchOptions(job)]),
);
declare(
  { PLATE: 9, PLATEUTIL: 2, PLATEFORCES: 3, PLATEEXPLAIN: 12, PLATECHECK: 6, PLATEWARNINGS: 5 },
  onPlate(plateCells),
);
declare(
  { PLATESUGGEST: 1 },
  onPlate((job) => [job.anchors, job.plate, ...memberCells(job), searchOptions(job)]),
);
declare({ SCHEDULE: 9 }, onSchedule(false));
declare({ PLATESCHEDULE: 5 }, onSchedule(true));
declare({ PRODUCTS: 1 }, () => [optionCells(sharedOptions())]);
declare(
  { SIZES: 1 },
  onGrid((job) => [job.product, lookUpOptions(job)]),
);
declare({ SPEC: 6 }, onGrid(specCells));
declare({ CURE: 1, WORKTIME: 1 }, onGrid(siteCells));
declare({ VERSION: 0 }, () => []);

function slip(cell) {
  if (chance(0.2)) return pick(null, 0, "-", "?", true, "1,250", "12 kN", "50 mm", "3 ton", { code: "#REF!" });
  if (typeof cell === "number") {
    const withUnit = `${cell} ${word("mm|cm|m|in|ft|kN|N|kip|lb|kNm|psi|MPa")}`;
    return chance(0.15) ? withUnit : rounded(cell * pick(25.4, 25.4, 1 / 25.4, 1000, 0.001, -1, 0.5, 0.1, 2, 10));
  }
  if (/^(M\d+|[\d/-]+ in)$/.test(cell))
    return pick(`${cell}x${word("100|125|4|3-1/4|5.5 in")}`, "M14", "9/16", 12, 0.5);
  return typeof cell === "string" ? pick(cell.slice(0, -1), cell.toLowerCase(), `${cell} (SLS)`, `${cell} [cm]`) : "no";
}

/** Changes one cell, at any depth of the arguments. Numbers are chosen more often than texts. */
function spoil(cells) {
  const placesIn = (list) => list.flatMap((cell, i) => (Array.isArray(cell) ? placesIn(cell) : [[list, i]]));
  const places = placesIn(cells).filter(([list, i]) => typeof list[i] === "number" || chance(0.3));
  const [list, index] = pick(...places) ?? [];
  if (list) list[index] = slip(list[index]);
}

function cellsFor(name, checkout) {
  const cells = JSON.parse(JSON.stringify(CALLS[name].make(checkout)));
  if (chance(0.16)) spoil(cells);
  // The numbers of one system, with the option `units` of the other.
  const options = cells.at(-1);
  if (options && chance(0.02))
    options.splice(0, options[0] === "units" ? 2 : 0, ...(options[1] === "US" ? [] : ["units", "US"]));
  return cells;
}

module.exports = { CALLS, cellsFor };
