/** A table of loads with its headings, from one object for each row, such as `{ name: "Wind", N: 10, seismic: "C1" }`. */
export function loadTable(rows: readonly object[]) {
  const keys = [...new Set(["name", "N", "Vx", "Vy", "Mx", "My", "Mz", ...rows.flatMap((row) => Object.keys(row))])];
  return [keys, ...rows.map((row) => keys.map((key) => row[key] ?? null))];
}
