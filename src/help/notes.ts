/** What a user needs to know that does not fit in the short texts of the metadata. */
import type { Block } from "./blocks";

const EDGES = `         edge 3 (+y)
edge 4    o      o    edge 2
 (−x)     o      o     (+x)
         edge 1 (−y)`;

const section = (title: string, ...paragraphs: string[]): Block[] => [
  { kind: "heading", text: title },
  ...paragraphs.map((text): Block => ({ kind: "paragraph", text: [text] })),
];

export const CONVENTIONS: Block[] = [
  ...section(
    "Units and defaults",
    "Lengths are in mm, forces in kN, moments in kNm, stresses in N/mm², angles in degrees, temperatures in °C and " +
      'times in minutes. A number may also be text with its unit, such as "12.5 cm". Results are not rounded; the ' +
      "examples here are. Resistances and loads are for one anchor of the group, except in the PLATE functions.",
    "With the option units=US, bare numbers and results are in inches, kips, kip·ft and psi instead, with torques in " +
      "lb·ft, and so are messages and the formulas of EXPLAIN. A stated unit counts in either system. Names such as " +
      'M16x125 and a table of own products keep their meaning, and a temperature needs its unit, as in "68 °F". A bare ' +
      "length that looks like mm, such as an edge of 150, is refused until it states its unit.",
    "Leaving arguments out gives a data sheet's basic case: one anchor, far from any edge, in non-cracked C20/25 of " +
      "the least thickness. Functions that take loads make no such guess: they need the concrete and its crack state.",
    "The examples are written for Excel in English. Where the decimal mark is a comma, arguments are parted by " +
      "semicolons, and array constants have other separators too: refer to cells instead.",
  ),
  ...section(
    "Edges and spacings",
    'Give up to four edge distances, measured from the outermost anchors, in the order below. A blank or "-" stands ' +
      'for no edge: {100,150} is a corner and {100,"-",150} a narrow beam. One spacing makes a pair along edge 1, and ' +
      "a second makes a group of four. A shear load at 0° points at edge 1, at 90° at edge 2 and at 180° at edge 3.",
    'Some versions of Excel hand an empty cell over as 0, which is refused as a distance. Type "-" in such a cell.',
  ),
  { kind: "code", text: EDGES },
  ...section(
    "Errors",
    "#VALUE! means that an argument cannot be read, or can be read in two ways, as C30 can. #N/A means that the " +
      "product or the method does not cover the case: nothing is clamped or extrapolated. For the reason, point at " +
      "the cell's error flag, select the cell with the task pane open, or give the same arguments to WARNINGS.",
  ),
];

const PLATE_FUNCTIONS = ["PLATE", "PLATEUTIL", "PLATEFORCES", "PLATEEXPLAIN", "PLATECHECK", "PLATEWARNINGS"];

/** Each entry names some functions, and gives a note for their pages. */
const NOTES: [string[], string][] = [
  [
    ["UTIL", "CHECK", "VERIFY"],
    "Negative tension is compression and counts as no tension. Shear counts by its size, and acts in the direction " +
      "of the option angle. The utilisation covers every failure mode and their interaction, and doubles when the " +
      "loads do.",
  ],
  [
    ["CHECK", "VERIFY", "SCHEDULE", "PLATE", "PLATECHECK", "PLATESCHEDULE"],
    "REVIEW is a pass that rests on something to confirm. Do not take it as OK. The note gives each reason with its " +
      "way out and a code in brackets, as [lone-anchor]. Once you have confirmed a reason, give its code in the option " +
      "accept. A doubt that cannot turn the verdict is only a warning.",
  ],
  [["MODES", "VERIFY", "PLATE"], "A check that is not required has no numbers, and its note says why."],
  [
    ["SCHEDULE"],
    "Enter the formula beside the table's first row, and each result lines up with its row. The headings are product, " +
      "size, hef, concrete, cracked, thickness, c1 to c4, s1, s2, NEd, VEd and the name of any option, in any order. A " +
      "unit in a heading is honoured. Title rows, empty rows and columns of your own may stay, but a heading that " +
      "nearly matches a known one is refused as a likely misspelling. A bad row gets the status ERROR and its " +
      "reason, and the other rows still calculate.",
  ],
  [
    PLATE_FUNCTIONS,
    "The plate is centred on the origin, where the loads act unless loadX and loadY move them. It shares them as a " +
      "rigid plate does. The row Bearing checks the concrete under it. With the options section and plateThickness, " +
      "prying is added and the row Plate checks its strength by the Eurocode. Each row of " +
      "loads is one combination of N, Vx, Vy, Mx, My and Mz. Under a heading row the columns may come in any order, " +
      "with one for the names. Positive N is tension, positive Mx lifts the +y side, positive My lifts the −x side, and " +
      "positive Mz turns from +x towards +y.",
  ],
  [
    [...PLATE_FUNCTIONS, "PLATESCHEDULE"],
    "With the option axes, the loads may be support reactions as an analysis program exports them. Sums of several supports " +
      "are passed over, and so are load cases that the table marks as such. Max and Min rows are checked at the corners of their " +
      "envelope. A column such as seismic or sustained gives that option for each combination.",
  ],
  [
    [...PLATE_FUNCTIONS, "PLATESCHEDULE"],
    "The options seismicRows, fireRows and serviceRows say which combinations are of those kinds. Until they do, a " +
      "name such as 0.9D+EQX, Fire or SLS 1 is in doubt, and under the option seismic or fire every row must pass as " +
      "a static load too.",
  ],
  [
    ["SUGGEST", "PLATESUGGEST"],
    "Cast-in anchors are listed only with castIn TRUE, and US products only under an ACI method. Products whose figures " +
      "are second-hand are REVIEW, and so not listed, until you have compared those and set dataChecked to TRUE.",
  ],
  [
    ["PLATESUGGEST"],
    "The loads are as for PLATE, and the utilisation is that of the worst combination. If anything in them could make " +
      "PLATE's verdict REVIEW, no anchor is listed and the error says why. With a section, give the member's thickness: " +
      "the search is far slower without it.",
  ],
  [
    ["PLATESCHEDULE"],
    "Each row of plates names its supports, as in 7, 8, 12. Its anchors are the grid of columns, rows, s1 and s2, " +
      "centred on a plate of lx by ly. The default method is the product's current code. A plate without loads is an " +
      "ERROR, and the first plate's note names the supports that no plate covers.",
  ],
  [
    ["SCHEDULE", "PLATE", "PLATECHECK", "PLATESCHEDULE"],
    "A pass is also a REVIEW where a table holds something unread that could fail it. The note says what to confirm, " +
      'most often with the option headings, as in "Kantafstand=c1" or "Length=own".',
  ],
];

export function notesOn(id: string): string[] {
  return NOTES.filter(([ids]) => ids.includes(id)).map(([, note]) => note);
}
