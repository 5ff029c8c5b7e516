/** Tables of loads in the layouts of analysis programs, and schedules, as people keep them. */
const { tableOf } = require("./own-products");
const { between, chance, maybe, pick, rounded, several, whole, word } = require("./random");

const PLAIN_NAMES = "ULS1|ULS2|1.2D+1.6L|0.9D+W|1.35G+1.5Q|Comb7|CO3|101|Crane 50 kN|Hoist 2 kNm at 300 mm";
const ODD_NAMES =
  "0.9D+EQX|1.2D+1.0E|RSX|Sismo|Seismic 20 kN|Fire|Incendie|Fire R60|fi 90 min|Accidental|Impact 100 kN|SLS 1|D+0.6W|" +
  "G+Q|Dead|Self weight|Wind|LC1|Total|Sum|Max|Min|Envelope|Fatigue";
const TITLES =
  "Anchors, level 2|Loads in kN|Loads in kips|Loads in tons|All dimensions in mm|Dimensions in inches|Service loads|" +
  "Support reactions|Seismic combinations|Compression positive|Crane 50 kN|Units: kN, m|Units: kip, ft|US units";
const combination = () => word(chance(0.7) ? PLAIN_NAMES : ODD_NAMES);

/** The headings of the labels, the headings of the loads, and the value of the option `axes`. */
const LAYOUTS = [
  ...several(5, () => ["Name", "N|Vx|Vy|Mx|My|Mz"]),
  ["Support|Combination|Description", "N|Vx|Vy|Mx|My|Mz"],
  ["Load case", "Nua|Vua,x|Vua,y|Mua,x|Mua,y|Mua,z"],
  ["Name", "Pu|Vux|Vuy|Mux|Muy|Tu"],
  ["Name", "N|Vx|Vy|Mx"],
  ["Joint|OutputCase|CaseType|StepType", "F1|F2|F3|M1|M2|M3", "reactions Z up"],
  ["Story|Label|Unique Name|Output Case|Case Type", "FX|FY|FZ|MX|MY|MZ", "reactions Z up"],
  ["Node|L/C", "Fx|Fy|Fz|Mx|My|Mz", "reactions Y up"],
  ["Node/Case", "FX|FY|FZ|MX|MY|MZ", "reactions Z up"],
  ["Node No.|Loading", "PX|PY|PZ|MX|MY|MZ", "actions Z down"],
  ["Node No.|Loading", "PX'|PY'|PZ'|MX'|MY'|MZ'", "actions Z up"],
  ["Support|Case", "Rx|Ry|Rz|Mx|My|Mz", "reactions Z up"],
];
const IN_AXES = {
  "reactions Z up": ([N, Vx, Vy, Mx, My, Mz]) => [-Vx, -Vy, -N, -Mx, -My, -Mz],
  "reactions Y up": ([N, Vx, Vy, Mx, My, Mz]) => [-Vx, -N, Vy, -Mx, -Mz, My],
  "actions Z down": ([N, Vx, Vy, Mx, My, Mz]) => [Vx, -Vy, -N, Mx, -My, -Mz],
  "actions Z up": ([N, Vx, Vy, Mx, My, Mz]) => [Vx, Vy, N, Mx, My, Mz],
};

function label(heading, support, name, index) {
  if (heading === "Node/Case") return `${support}/ ${index + 1}${word(" (C)| (C)|")}`;
  if (heading === "StepType") return chance(0.3) ? ["Max", "Min"][index % 2] : null;
  if (/Type/.test(heading)) return word("Combination|Combination|Combination|LinStatic|LinRespSpec");
  if (heading === "Story") return "Base";
  if (heading === "Description") return combination();
  return /Joint|Node|Support|Label|Unique/.test(heading) ? support : name;
}

/** Columns that are not read, or that give an option. Each is a heading and the values under it. */
const ODD_COLUMNS = (
  "Mark:F1|Bracket 5 kN;Qty:4|12;Remark:ok|60 mm from the edge|fatigue|masonry|stainless|2 in grout;Rand:60|3;" +
  "Kantafstand:60|4|80 mm;Length:150|6 in;Extra:12 kN|3 kip|2 kNm|1.5|500;Load factor:1.5;Fire:R60|no|yes|90;" +
  "seismic:C1|C2|no|yes|C-F;sustained:0|0.5|60%;gammaC:1.2;Units:SI|US|kN;Combination:ULS|EQX|Fire R60|SLS|Crane 50 kN;" +
  "No. of anchors:1|2|4;MEd:0|2;Depth:200;Grout:20|1|yes;cl:100;" +
  "Slab edge:100|5;Plate thickness:20|0.75;Washer (mm):30;Steel:8.8|A4;Nsus:2;:7|120"
).split(";");

/** Adds odd columns, a title, an empty row, repeated headings or a row of totals. */
function untidy(table) {
  for (let count = chance(0.35) ? whole(1, 2) : 0; count > 0; count--) {
    const [heading, values] = pick(...ODD_COLUMNS).split(":");
    const value = (text) => (chance(0.15) ? null : Number.isNaN(Number(text)) ? text : Number(text));
    if (!table[0].includes(heading)) table.forEach((row, i) => row.push(i === 0 ? heading : value(word(values))));
  }
  const line = (text) => table[0].map((_, i) => (i === 0 ? text : null));
  const sum = (cell, i) => (typeof cell === "number" ? table.reduce((all, row) => all + (+row[i] || 0), 0) : null);
  if (chance(0.03)) table.push(["Total", ...table[1].map(sum).slice(1)]);
  if (chance(0.12)) table.splice(whole(2, table.length), 0, pick(line(null), [...table[0]], line(word(TITLES))));
  return chance(0.07) ? [line(word(TITLES)), ...table] : table;
}

/** The loads of the jobs, whose supports are 1, 2 and so on, and the options that the table needs. */
function loadTable(jobs, needsSupports) {
  const layouts = LAYOUTS.filter(([labels]) => !needsSupports || /Joint|Node|Support|Label/.test(labels));
  const [labels, loads, axes] = pick(...layouts).map((list, i) => (i < 2 ? list.split("|") : list));
  const names = several(whole(1, 4), combination);
  const figures = (job, index) => job.loads.map((load) => rounded(index === 0 ? load : load * between(-0.5, 1.05)));
  if (!needsSupports && chance(0.15)) return [names.map((_, i) => figures(jobs[0], i).slice(0, pick(3, 6, 6))), {}];
  const rows = jobs.flatMap((job, support) =>
    names.map((name, i) => [
      ...labels.map((heading) => label(heading, support + 1, name, i)),
      ...(IN_AXES[axes]?.(figures(job, i)) ?? figures(job, i)).slice(0, loads.length),
    ]),
  );
  const [force, moment] = jobs[0].us !== chance(0.1) ? ["kip", "kip-ft"] : ["kN", "kNm"];
  const units = loads.map((_, i) => (i < 3 ? force : moment));
  const headings = pick(
    [[...labels, ...loads]],
    [[...labels, ...loads.map((name, i) => `${name} [${units[i]}]`)]],
    [labels.concat(loads), [...labels.map(() => null), ...units]],
  );
  const list = () => maybe(0.06, pick("none", pick(...names), pick(...names), "*E*"));
  const isListed = (option) => (jobs[0].options[option] && chance(0.4) ? pick(...names) : list());
  const options = { seismicRows: isListed("seismic"), fireRows: isListed("fire"), serviceRows: list() };
  Object.assign(options, { axes: maybe(0.97, axes), turn: axes && maybe(0.15, pick(90, 30, 180)) });
  if (labels[0] === "Joint" && chance(0.3)) {
    const lines = rows.map((row) =>
      row.flatMap((cell, i) => (cell === null ? [] : `${[...labels, ...loads][i]}=${cell}`)),
    );
    const start = [`CurrUnits="${jobs[0].us ? "Kip, ft, F" : "KN, m, C"}"`, 'TABLE:  "JOINT REACTIONS"'];
    return [[...start, ...lines.map((line) => line.join("   "))].map((line) => [line]), options];
  }
  if (loads[0] === "Pu") options.headings = maybe(0.8, "Pu=-N; Tu=Mz");
  if (!needsSupports && labels.length > 1) options.support = maybe(0.15, pick(1, 1, 9));
  return [untidy([...headings, ...rows]), options];
}

const OTHER_HEADINGS = { hef: "h_ef", thickness: "ha", NEd: "Nua", VEd: "V_Ed", c1: "Randabstand", size: "Dia" };

/** One row for each job. The options stand in columns, but for those that all jobs share. */
function schedule(jobs) {
  const depthHeading = maybe(0.15, word("hnom|Embedment"));
  const dropsHef = depthHeading === "Embedment" || (depthHeading && chance(0.5));
  const rows = jobs.map((job, index) => {
    const { product, size, hef, concrete, cracked, thickness, grid } = job;
    const [[c1, c2, c3, c4] = [], [s1, s2] = []] = [job.edges?.[0], job.spacings?.[0]];
    const spacing = (count, mm) => (count > 1 ? job.length(mm) : undefined);
    const own = job.isPlate
      ? { support: index + 1, lx: job.plate[0][0], ly: job.plate[0][1], ...grid }
      : { NEd: job.loads[0], VEd: maybe(0.95, job.loads[1]), s1, s2 };
    if (job.isPlate) Object.assign(own, { s1: spacing(grid.columns, grid.s1), s2: spacing(grid.rows, grid.s2) });
    if (depthHeading) own[depthHeading] = `${pick(job.hnom, job.hnom, job.depth)} mm`;
    if (dropsHef) own.hef = undefined;
    const options = { ...job.options, units: undefined, catalog: undefined };
    return { product, size, hef, concrete, cracked, thickness, c1, c2, c3, c4, ...own, ...options };
  });
  const table = tableOf(rows);
  const [length, force] = jobs[0].us !== chance(0.1) ? ["in", "kip"] : ["mm", "kN"];
  const unit = (name) => (/^(hef|thickness|[cs]\d|l[xy])$/.test(name) ? length : /^[NV]Ed$/.test(name) && force);
  const hasUnits = chance(0.25);
  table[0] = table[0].map((name) => {
    const heading = maybe(0.1, OTHER_HEADINGS[name]) ?? name;
    return hasUnits && unit(name) ? `${heading} (${unit(name)})` : heading;
  });
  return untidy(table);
}

module.exports = { loadTable, schedule };
