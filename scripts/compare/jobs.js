/** A job: an anchor from the other checkout's catalogue, its concrete, its layout, its options and its loads. */
const { hardCase } = require("./hard-cases");
const { optionCells, randomOptions } = require("./options");
const { ownCatalog } = require("./own-products");
const { between, chance, maybe, pick, rounded, several, whole, word } = require("./random");

const INCH = 25.4;
const rowsOf = (table) => (Array.isArray(table) ? table.slice(1) : []);

/** Writes a length in mm as a cell: mostly a bare number in the job's units, and at times with a unit. */
const lengthIn = (us) => (mm) => {
  if (chance(0.04)) return chance(0.7) ? `${Math.ceil(mm)} mm` : `${Math.ceil((mm / INCH) * 8) / 8} in`;
  return us ? Math.ceil((mm / INCH) * 16 - 1e-9) / 16 : Math.ceil(mm);
};

/** One of the named products, or else the own product, or else any. Its lengths are in mm. */
function randomAnchor({ lookUp }, ownTable, names) {
  const catalog = ownTable ? ["catalog", ownTable] : [];
  const products = rowsOf(lookUp("PRODUCTS", catalog));
  // There are few cast-in and American products, so each of them has two chances.
  const [listed] = pick(...products, ...products.filter((row) => row[2] === "headed" || row[7].includes("psi"))) ?? [];
  const product = names ? word(names) : (ownTable?.[1][0] ?? listed);
  const [, , kind, , steels = "", cracks, , classes = ""] = products.find(([name]) => name === product) ?? [];
  const sizes = rowsOf(lookUp("SIZES", product, catalog));
  const [size, least, most, , , cmin, smin] = pick(...sizes) ?? [ownTable?.[1][1], 70, 70];
  const hef = least === most ? least : pick(least, whole(least, most), whole(least, Math.min(most, 2.5 * least)));
  const property = (name, usual) => Number(lookUp("SPEC", product, size, hef, name, catalog)[0]?.[0]) || usual;
  const limits = { d: property("d", 12), hmin: property("hmin", 2 * hef), cmin: cmin || 60, smin: smin || 60 };
  limits.hnom = property("hnom", hef);
  const steel = maybe(0.4, pick(...steels.split(", ")) || undefined);
  return { product, size, hef, kind, steel, mayCrack: cracks !== "no", isAmerican: classes.includes("psi"), ...limits };
}

/** A distance at its limit, just below it, or above it. */
const beyond = (limit, spread) => limit * (chance(0.03) ? 0.95 : chance(0.1) ? 1 : 1 + spread * between(0, 1) ** 1.5);

function plateLayout({ length, smin, d }) {
  const [sx, sy] = several(2, () => Math.max(beyond(smin, 3), pick(0, 130, 170, 260)));
  const [columns, rows] = pick([2, 2], [2, 2], [2, 2], [2, 1], [1, 2], [3, 2], [2, 3], [3, 3], [1, 1], [4, 2]);
  const at = (index, count, spacing) => (index - (count - 1) / 2) * spacing;
  const grid = several(columns * rows, (i) => [at(i % columns, columns, sx), at(Math.floor(i / columns), rows, sy)]);
  const ring = (count) =>
    several(count, (i) => [Math.cos, Math.sin].map((f) => 1.3 * sx * f((2 * Math.PI * i) / count)));
  const uneven = grid.map((point) => point.map((figure) => figure * between(1, 1.3) + 10));
  const points = chance(0.65) ? grid : pick(ring(pick(3, 5, 6)), uneven, grid.length > 3 ? grid.slice(1) : grid);
  const side = (axis) => 2 * Math.max(...points.map((point) => Math.abs(point[axis]))) + d * between(2.2, 8);
  const anchors = points.map((point) => point.map((figure) => length(Math.round(figure))));
  if (chance(0.1)) anchors.unshift(["x", "y"]);
  return { anchors, plate: [[length(side(0)), length(side(1))]], grid: { columns, rows, s1: sx, s2: sy } };
}

/** The units and the own products, which all jobs of one call share. */
function sharedOptions() {
  const catalog = maybe(0.22, ownCatalog(word("Own|Own|Resin X|Bolt 50 mm"), chance(0.4)));
  return { units: chance(0.5) ? "US" : maybe(0.1, "SI"), catalog };
}

/** Some codes for the option `accept`. Its refusal lists them all. */
function findings({ lookUp }) {
  const codes = lookUp("PRODUCTS", ["accept", "unknown"]).message.split("the codes are ").at(-1).split(", ");
  return codes.filter(() => chance(0.4)).join(", ") || undefined;
}

/** `depth` is in mm. `hef`, like the other inputs, is the cell in the job's units. */
function randomJob(checkout, isPlate, shared) {
  const us = shared.units === "US";
  const [names, change] = maybe(shared.catalog ? 0 : 0.35, hardCase(isPlate)) ?? [];
  const job = { ...randomAnchor(checkout, shared.catalog, names), us, isPlate, length: lengthIn(us) };
  const { length, hef, isAmerican } = job;
  const options = randomOptions(job, checkout);
  const [european, american] = ["C20/25|C25/30|C30/37|C40/50|C50/60", "2500 psi|4000 psi|5 ksi|8000 psi|35 MPa"];
  const rare = "C12/15|C16/20|C60/75|C90/105|2000 psi|9000 psi|12000 psi|4000|30|28 MPa|B25|LC30/33";
  const [nearEdges, spread] = [pick(0, 0.3, 0.3, 0.6, 1), pick(1, 3, 6)];
  const edge = () => (chance(nearEdges) ? length(beyond(job.cmin, spread) + (isPlate ? pick(0, 40, 60) : 0)) : "-");
  const spacings = several(pick(0, 1, 2, 2), () => length(beyond(job.smin, pick(2, 5, 12))));
  if (!isPlate && chance(0.4)) options.angle = pick(30, 60, 90, 135, 180, 270, whole(-90, 360));
  if (!isPlate && spacings.length > 0 && chance(0.25)) options[pick("columns", "rows")] = whole(1, 5);
  const depth = chance(0.05) ? hef * pick(0.6, 0.97, 1.03, 4) : hef;
  Object.assign(job, isPlate && plateLayout(job), {
    depth,
    hef: chance(0.04) ? null : us ? rounded(depth / INCH, 6) : rounded(depth, 6),
    concrete: word(chance(0.06) ? rare : isAmerican ? american : european),
    cracked: chance(job.mayCrack ? (options.seismic || options.fire || options.agS ? 0.95 : 0.6) : 0.04),
    thickness: chance(0.12) ? null : length(beyond(job.hmin, pick(0.5, 2, 4))),
    edges: nearEdges ? [several(pick(1, 2, 4, 4), edge)] : null,
    spacings: spacings.length > 0 ? [spacings] : null,
    options,
  });
  Object.assign(job, change?.(job));
  const confirmed = { dataChecked: maybe(0.7, true), accept: maybe(0.12, findings(checkout)) };
  job.options = { ...shared, steel: job.steel, ...confirmed, ...job.options };
  return job;
}

const anchorCells = (job) => [job.product, job.size, job.hef];
const memberCells = (job) => [job.concrete, job.cracked, job.thickness, job.edges];
const gridCells = (job) => [...anchorCells(job), ...memberCells(job), job.spacings, optionCells(job.options)];
const outline = (job) => [job.anchors, job.plate];
const plateCells = (job) => [...outline(job), ...anchorCells(job), ...memberCells(job), optionCells(job.options)];

/** Scales the job's loads towards a utilisation of 0.3 to 1.3. Returns false if the job is refused. */
function setLoads(job, { call }) {
  const part = (probability, least, most) => (chance(probability) ? between(least, most) : 0);
  const moment = (probability) => part(probability, -1, 1) * (job.us ? 0.6 : 0.2);
  const loads = job.isPlate
    ? [part(0.85, -2, 3), part(0.5, -1, 1), part(0.5, -1, 1), moment(0.5), moment(0.3), moment(0.2) / 3]
    : [part(0.8, -0.1, 1), part(0.7, -0.05, 1)];
  job.loads = (job.shape?.slice(0, loads.length) ?? loads).map((load) => rounded(load * (job.us ? 3 : 12)));
  // Most reasons for a REVIEW appear only just below 1.
  const target = job.target ?? (chance(0.3) ? between(0.9, 1) : chance(0.04) ? pick(3, 30) : between(0.3, 1.3));
  for (let round = 0; round < 2; round++) {
    const answer = job.isPlate
      ? call("PLATEUTIL", [job.loads], ...plateCells(job))[0]?.[0]
      : call("UTIL", ...job.loads, ...gridCells(job));
    if (typeof answer !== "number") return false;
    const factor = answer > 0 ? target / answer : 1;
    job.loads = job.loads.map((load) => rounded(load * factor));
  }
  return true;
}

/** Most jobs that the other checkout refuses are drawn again. */
function loadedJob(checkout, isPlate, shared = sharedOptions()) {
  for (;;) {
    const job = randomJob(checkout, isPlate, shared);
    if (setLoads(job, checkout) || chance(0.09)) return job;
  }
}

module.exports = { anchorCells, gridCells, loadedJob, memberCells, plateCells, randomJob, sharedOptions };
