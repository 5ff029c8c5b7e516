/** The arguments of each worksheet function, and the slips that people make in them. */
const { anchorCells, gridCells, loadedJob, memberCells, plateCells, randomJob, sharedOptions } = require("./jobs");
const { optionCells, some } = require("./options");
const { ownCatalog } = require("./own-products");
const { chance, maybe, pick, rounded, several, whole, word } = require("./random");
const { loadTable, schedule } = require("./tables");

/** At times writes a depth or a length into the size, as in "M12x100", or leaves an input out. */
function reworded(job) {
  if (chance(0.015)) job[word("concrete|cracked")] = null;
  if (chance(0.94)) return job;
  const mm = pick(job.depth, job.depth, job.hnom, job.depth + 5, job.depth + 45);
  const [size, figure] = job.isAmerican ? [job.size.replace(" in", '"'), `${rounded(mm / 25.4, 4)}"`] : [job.size, mm];
  const forms = "x#|x#|x#|x#| hef #| hnom #|x# hef 50| (#)|x200 hnom #| hef # hnom 80|x200 hef #|/20 hef 50 hnom #";
  job.size = size + word(forms).replace("#", figure);
  job.hef = pick(null, null, job.hef, job.length(mm + 10));
  return job;
}

/** Makes the arguments from a job with a grid of anchors. */
const onGrid = (cellsOf) => (checkout) => cellsOf(reworded(loadedJob(checkout, false)));

/** The same for a look-up, which needs no loads. */
const onAnchor = (cellsOf) => (checkout) => cellsOf(reworded(randomJob(checkout, false, sharedOptions())), checkout);

/** Makes the arguments from a job with a plate. Its table of loads comes first. */
const onPlate = (cellsOf) => (checkout) => {
  const job = reworded(loadedJob(checkout, true));
  const [loads, options] = loadTable(chance(0.15) ? [job, job] : [job]);
  Object.assign(job.options, options);
  return [loads, ...cellsOf(job)];
};

const onSchedule = (isPlate) => (checkout) => {
  const shared = sharedOptions();
  const jobs = several(whole(1, isPlate ? 2 : 4), () => reworded(loadedJob(checkout, isPlate, shared)));
  const options = { ...shared, ...maybe(0.05, some({ seismic: "C1", headings: "Rand=c1; Extra=own", fire: "R30" })) };
  if (!isPlate) return [schedule(jobs), optionCells(options)];
  const [loads, needed] = loadTable(chance(0.15) ? [...jobs, jobs[0]] : jobs, true);
  return [schedule(jobs), loads, optionCells({ ...options, ...needed })];
};

const lookUpOptions = ({ options: { units, catalog, steel } }, more) => optionCells({ units, catalog, steel, ...more });

function searchOptions({ options, isAmerican, kind }) {
  const method = options.method ?? (isAmerican ? "ACI318-19" : undefined);
  return optionCells({ ...options, method, castIn: maybe(kind === "headed" ? 0.9 : 0.1, true) });
}

/** PRODUCTS reads the whole of an own table, so it shows every fault in one. */
function productsCells() {
  const catalog = ownCatalog("Own", chance(0.4));
  if (chance(0.8)) spoil(catalog[1]);
  return [optionCells({ units: maybe(0.6, "US"), catalog: maybe(0.9, catalog) })];
}

function specCells(job, { call }) {
  const options = lookUpOptions(job, maybe(0.5, some({ cracked: job.cracked, thickness: job.thickness ?? undefined })));
  const table = call("SPEC", ...anchorCells(job), null, options);
  const property = Array.isArray(table) && chance(0.7) ? pick(...table)[0] : word("torque|d0|hnom|cac|NRkR30|volume");
  return [...anchorCells(job), chance(0.6) ? null : property, options];
}

function siteCells(job) {
  const degrees = whole(-15, 45);
  const temperature = pick(job.us && chance(0.8) ? "68 °F" : degrees, `${degrees} °C`, `${2 * degrees + 30} °F`);
  const options = { units: job.options.units, mortar: maybe(0.2, word("A|R")), wet: maybe(0.1, true) };
  const product = chance(0.5) ? "HIT-HY200" : pick("HVZ", "HVU-HIS-N", job.product);
  return [product, temperature, optionCells(options)];
}

const grid = onGrid(gridCells);
const loaded = onGrid((job) => [...job.loads, ...gridCells(job)]);
const plate = onPlate(plateCells);

/** Each function's extra calls in a round, and what makes its arguments. Those that show much text are called most. */
const CALLS = {
  ...{ NRD: [1, grid], VRD: [1, grid], NREC: [1, grid], VREC: [1, grid] },
  ...{ MODES: [5, grid], EXPLAIN: [12, grid], WARNINGS: [9, grid] },
  ...{ UTIL: [2, loaded], CHECK: [4, loaded], VERIFY: [16, loaded] },
  ...{ PLATE: [10, plate], PLATEUTIL: [2, plate], PLATEFORCES: [2, plate] },
  ...{ PLATEEXPLAIN: [8, plate], PLATECHECK: [7, plate], PLATEWARNINGS: [4, plate] },
  ...{ SCHEDULE: [8, onSchedule(false)], PLATESCHEDULE: [4, onSchedule(true)] },
  HEFMIN: [3, onGrid((job) => [...job.loads, ...gridCells(job).toSpliced(2, 1)])],
  SUGGEST: [1, onGrid((job) => [...job.loads, ...memberCells(job), job.spacings, searchOptions(job)])],
  PLATESUGGEST: [0, onPlate((job) => [job.anchors, job.plate, ...memberCells(job), searchOptions(job)])],
  PRODUCTS: [3, productsCells],
  SIZES: [1, onAnchor((job) => [job.product, lookUpOptions(job)])],
  SPEC: [10, onAnchor(specCells)],
  ...{ CURE: [1, onAnchor(siteCells)], WORKTIME: [1, onAnchor(siteCells)], VERSION: [0, () => []] },
};

/** A wrong entry in place of the cell, most often a slip of units. */
function slip(cell) {
  if (chance(0.2)) return pick(null, 0, "-", "?", true, "1,250", "12 kN", "50 mm", "3 ton", { code: "#REF!" });
  if (typeof cell === "number") {
    const withUnit = `${cell} ${word("mm|cm|m|in|ft|kN|N|kip|lb|kNm|psi|MPa")}`;
    return chance(0.15) ? withUnit : rounded(cell * pick(25.4, 25.4, 1 / 25.4, 1000, 0.001, -1, 0.5, 0.1, 2, 10));
  }
  if (/^(M\d+|[\d/-]+ in)$/.test(cell)) return pick("M14", "9/16", 12, 0.5, 45720);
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
  const cells = JSON.parse(JSON.stringify(CALLS[name][1](checkout)));
  if (chance(0.11)) spoil(cells);
  // The numbers of one system, with the option `units` of the other.
  const options = cells.at(-1) ?? [];
  if (chance(0.02)) options.splice(0, ...(options[0] === "units" ? [2] : [0, "units", "US"]));
  return cells;
}

module.exports = { CALLS, cellsFor };
