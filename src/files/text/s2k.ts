/** A SAP2000 text file (.s2k or .$2k), which holds a whole model as tables of key=value pairs. */
import { FileError } from "../limits";

const TITLE = /^\s*TABLE:\s*"([^"]*)"\s*$/;
const REACTIONS = "JOINT REACTIONS";

/** The reactions, and the tables that give their units and their axes. */
const KEPT = /^(JOINT REACTIONS$|PROGRAM CONTROL$|JOINT LOCAL AXES)/;

export const isKeyedText = (text: string): boolean => /^\s*TABLE: *"[^"\n]*"\s*\n\s*\w+=/m.test(text.slice(0, 5000));

/** A row for each entry of the tables that are kept, with a cell for each pair. The functions read them as they are. */
export function splitKeyed(text: string): { rows: string[][]; doubts: string[] } {
  const tables = new Map<string, string[][]>();
  let rows: string[][] | undefined;
  for (const line of text.replace(/ _[^\S\n]*\n(?=[^\S\n]*(?!Joint=)\w+=)/g, " ").split("\n")) {
    const title = TITLE.exec(line)?.[1]?.toUpperCase() ?? (line.startsWith("END TABLE DATA") ? "" : undefined);
    if (title === undefined) {
      if (line.trim() !== "") rows?.push(line.match(/(?:"[^"]*"|\S)+/g) ?? []);
    } else if (KEPT.test(title)) {
      tables.set(title, (rows = tables.get(title) ?? [[`TABLE: "${title}"`]]));
    } else rows = undefined;
  }
  if (!tables.has(REACTIONS))
    throw new FileError(
      `It is a SAP2000 file without the table "${REACTIONS}". Run the analysis, and export that table.`,
    );
  const hasUnits = /\bCurrUnits=/.test(text);
  return {
    rows: [...tables.values()].flat(),
    doubts: [
      hasUnits
        ? "Only the reactions, their units and their axes are taken. Give a formula all of these rows, as CurrUnits states the units."
        : 'The file has no table "PROGRAM CONTROL", so it does not state its units. Export it again with that table.',
    ],
  };
}
