/** Compares answers, and groups the differences by function and by kind. */
const TOLERANCE = 1e-12;
const CELLS_SHOWN = 4;

const isError = (value) => value?.code !== undefined;
const show = (value) => (isError(value) ? `${value.code} ${value.message}` : JSON.stringify(value));
const kindOf = (value) =>
  isError(value) ? "error" : Array.isArray(value) ? "table" : typeof value === "string" ? "text" : typeof value;

/** Where rows were added or lost, the rest have moved. So only the rows that one side lacks are listed. */
function changedRows(other, here) {
  const lacking = (rows, others) => {
    const known = new Set(others.map(show));
    return rows.filter((row) => !known.has(show(row))).slice(0, CELLS_SHOWN);
  };
  const place = `${other.length} rows became ${here.length}`;
  return [{ kind: "number of rows", place, other: lacking(other, here), here: lacking(here, other) }];
}

function changedCells(other, here, place = "result") {
  const [kind, kindHere] = [kindOf(other), kindOf(here)];
  const change = (kind) => [{ kind, place, other, here }];
  if (kind !== kindHere) return change(`${kind} became ${kindHere}`);
  if (kind === "number") return Math.abs(other - here) <= TOLERANCE * Math.abs(other) ? [] : change(kind);
  if (kind !== "table") return show(other) === show(here) ? [] : change(kind);
  if (other.length !== here.length) return changedRows(other, here);
  return other.flatMap((row, i) =>
    row.length === here[i].length
      ? row.flatMap((cell, j) => changedCells(cell, here[i][j], `row ${i + 1}, column ${j + 1}`))
      : [{ kind: "number of columns", place: `row ${i + 1}`, other: row, here: here[i] }],
  );
}

class Differences {
  groups = new Map();
  counts = { calls: 0, refused: 0, different: 0 };

  add(name, cells, other, here) {
    const changes = changedCells(other, here);
    this.counts.calls++;
    if (isError(other)) this.counts.refused++;
    if (changes.length > 0) this.counts.different++;
    for (const kind of new Set(changes.map((change) => change.kind))) {
      const key = `${name}, ${kind}`;
      const example = `ANCHOR.${name}(${cells.map((cell) => JSON.stringify(cell)).join(", ")})`;
      const group = this.groups.get(key) ?? { count: 0 };
      group.count++;
      if (!group.example || example.length < group.example.length)
        Object.assign(group, { example, changes: changes.filter((change) => change.kind === kind) });
      this.groups.set(key, group);
    }
  }

  report() {
    const lines = [...this.groups.keys()].sort().flatMap((key) => {
      const { count, example, changes } = this.groups.get(key);
      const cells = changes
        .slice(0, CELLS_SHOWN)
        .map(({ place, other, here }) => `  ${place}\n    other: ${show(other)}\n    here:  ${show(here)}`);
      if (changes.length > CELLS_SHOWN) cells.push(`  and ${changes.length - CELLS_SHOWN} more cells`);
      return [`${key}: ${count} of the calls`, `  ${example}`, ...cells, ""];
    });
    const { calls, refused, different } = this.counts;
    return [...lines, `${different} of ${calls} calls differ. The other checkout refuses ${refused}.`].join("\n");
  }
}

module.exports = { Differences };
