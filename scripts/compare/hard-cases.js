/** Jobs that chance alone seldom makes, because several inputs must come together before a message appears. */
const { section, some } = require("./options");
const { between, maybe, pick, several, whole, word } = require("./random");

const EN = { method: "EN1992-4" };
const edges = (job, count, most) => [several(count, () => job.length(job.cmin * between(1, most)))];
const inDiameters = (job, least, most) => job.length(job.d * between(least, most));
const thick = (job) => job.length(job.hmin * between(1.5, 3));

function legs(job, sizes) {
  const details = some({ barCover: job.length(pick(25, 40, 140)), barYield: job.us ? 75000 : 520 });
  const options = { tensionBars: word(sizes), shearBars: maybe(0.3, word(sizes)), ...details };
  const thickness = pick(null, thick(job), job.length(job.hmin));
  return { options: { ...options, plateThickness: job.length(20) }, thickness, edges: edges(job, pick(1, 4), 5) };
}

/** Loads in these proportions, which only just pass. */
const justPassing = (...shape) => ({ shape, target: between(0.95, 1), cracked: true });

/** A group in a corner, where one anchor may be much worse off than the mean. */
function inCorner(job) {
  const spacing = Math.max(job.smin, job.depth * between(2.3, 3));
  return {
    ...justPassing(1, pick(0, 0.05), 0, 0, 0, 0),
    options: { ...(!job.isAmerican && EN), steel: job.isAmerican ? "105" : "8.8" },
    spacings: [several(2, () => job.length(spacing))],
    anchors: several(4, (i) => [i % 2, i >> 1].map((side) => job.length((side - 0.5) * spacing))),
    plate: [several(2, () => job.length(spacing + 3 * job.d))],
    grid: { columns: 2, rows: 2, s1: spacing, s2: spacing },
    edges: edges(job, 2, 1.2),
    thickness: thick(job),
  };
}

const pairInTorsion = (job) => ({
  ...justPassing(0, 0, pick(0, 0.2), 0, 0, 1),
  options: EN,
  anchors: [-0.55, 0.55].map((side) => [job.length(side * job.smin), 0]),
  plate: [[job.length(2 * job.smin), job.length(job.smin)]],
  grid: { columns: 2, rows: 1, s1: 1.1 * job.smin },
  edges: edges(job, pick(1, 4), 4),
  thickness: thick(job),
});

const withHead = (job) => ({
  options: { headDiameter: inDiameters(job, 0.3, pick(2, 9)), headThickness: maybe(0.6, job.length(20)) },
  edges: edges(job, 2, 2),
});

const onGrout = (job) => ({
  ...justPassing(0, 1, job.isPlate ? -1 : 0, 0, 0, 0),
  options: { method: word("ETAG|ETAG|EN1992-4"), grout: inDiameters(job, 0.3, 3), plateThickness: "20 mm" },
  edges: maybe(0.7, edges(job, 2, 3)),
});

/** The products to choose from, and what to change in the job. The options replace the random ones. */
const ANY_LAYOUT = [
  ...several(2, () => ["HIT-HY200|F1554|CAST-IN", inCorner]),
  ["F1554", (job) => legs(job, "2x#3|4x#4|2x#5")],
  [
    "F1554",
    (job) => ({ ...legs(job, "4x#3|4x#4"), ...justPassing(1, 0, 0, 0, 0, 0), hef: job.length(whole(200, 300)) }),
  ],
  ["CAST-IN|HPM-L", (job) => legs(job, "2x8 mm|4x10 mm|4x16 mm")],
  ["CAST-IN|F1554", withHead],
  ["F1554", (job) => ({ options: { hook: inDiameters(job, 2, 5) }, concrete: word("4000 psi|12000 psi") })],
  ["F1554", (job) => ({ options: { shearCase: "welded", plateThickness: job.length(whole(6, 30)) } })],
  ["F1554|CAST-IN", (job) => ({ options: {}, edges: edges(job, pick(1, 2), 1.5), thickness: thick(job) })],
  [
    "HST3|HIT-HY200-V3",
    () => ({ options: { seismic: "C2", ...some({ gapFilled: true, displacement: "3 mm" }) }, cracked: true }),
  ],
  [
    "HST3|W-FAZ",
    () => ({
      options: { seismic: "C1", gapFilled: true, annex: word("DK|FR"), gammaMsV: maybe(0.5, 2) },
      cracked: true,
    }),
  ],
  ["HST3|HVZ|HUS4|CAST-IN", () => ({ options: { fire: word("R30|R90"), ...some({ annex: "DK" }) }, cracked: true })],
  ["HIT-HY200|HVZ", onGrout],
  ["HIT-HY200|KB-TZ2", () => ({ options: { edgeRebar: word("bar|stirrups") }, cracked: true })],
];
const GRIDS = [
  ...several(3, () => [
    "HIT-HY200|HVZ|HSV-F|HSV-R2|HVU-HIS-N",
    (job) => ({ options: some({ splittingBars: false, angle: pick(45, 90) }), edges: edges(job, pick(2, 4), 2) }),
  ]),
  ["HVU-HIS-N", (job) => ({ options: {}, edges: edges(job, 4, 1.5) })],
  ["HST3|KH-EZ|HUS4", (job) => ({ options: {}, hef: `${job.hnom} mm` })],
  ["HIT-HY200", (job) => ({ options: { ...EN, leverArm: inDiameters(job, 1, 4), restraint: 2 }, edges: null })],
  ["HVU-HIS-N", (job) => ({ options: EN, spacings: [[job.length(job.smin)]], edges: edges(job, 1, 3) })],
];
const PLATES = [
  ["HIT-HY200|HST3", pairInTorsion],
  [
    "CAST-IN",
    (job) => ({ options: { ...section(job), standOff: inDiameters(job, 1, 5), grout: undefined }, edges: null }),
  ],
  ...several(3, () => [
    "HIT-HY200|CAST-IN|HST3",
    (job) => ({ options: { ...EN, ...section(job) }, target: pick(0.98, 0.9, 0.7, 300) }),
  ]),
  ["F1554|KB-TZ2", (job) => ({ options: { section: "I 4x4x0.4x0.3 in", plateThickness: job.length(whole(4, 20)) } })],
  ["CAST-IN", (job) => ({ options: { ...section(job), [word("grout|loadX")]: job.length(whole(60, 140)) } })],
];

const hardCase = (isPlate) => pick(...ANY_LAYOUT, ...(isPlate ? PLATES : GRIDS));

module.exports = { hardCase };
