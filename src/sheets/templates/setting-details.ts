/** The part of an installation sheet that comes from the product's data. */
import { type Anchor, PROPERTIES, type PropertyName } from "../../catalog";
import { shownAs } from "../../messages";
import { NEEDED_ON_SITE, REPLACING_OPTIONS, SEARCHED, siteProperties } from "../../output";
import { cellAddress } from "../../host/address";
import { ABSENT, literal } from "../entries";
import type { Inputs } from "../layout/inputs";
import { absolute, area, formula, type Page } from "../layout/page";
import { BAD, BOLD, DOUBTFUL, LEFT, RIGHT } from "../layout/theme";

const LIMITS: readonly PropertyName[] = ["hmin", "cmin", "smin"];

/** Limits that depend on each other, or on the member. They have rows where the product has them. */
const PAIRED: readonly PropertyName[] = ["sForCmin", "cForSmin"];
const THIN: readonly PropertyName[] = ["hstd", "cminThin", "sminThin", "sForCminThin", "cForSminThin"];

/** Each with the lines that its longest text takes. */
const TEXTS = { capsule: 1, hammer: 1, tools: 1, cleaning: 3, setting: 3, edition: 2 };

const MISSING = "missing";

function timeRows(page: Page, inputs: Inputs): void {
  const times = [
    ["WORKTIME", "Working time: set and adjust within", "none given"],
    ["CURE", "Curing time: do not tighten or load before", "not covered"],
  ] as const;
  for (const [name, label, instead] of times) {
    const call = `ANCHOR.${name}(${[inputs.cell("product"), inputs.cell("site"), ...inputs.options()]})`;
    const time = cellAddress(page.row, 3);
    const remark = `IF(${time}="not covered","The data give no time for these conditions. See the approval.",IF(ISNUMBER(${time}),"minutes",""))`;
    const value = formula(inputs.unlessFaulty(`IFERROR(${call},"${instead}")`));
    page.add([label, value, formula(remark)], {
      spans: [3],
      styles: [undefined, { ...BOLD, ...RIGHT }],
      lines: name === "CURE" ? 2 : 1,
    });
    page.highlights.push({ range: time, when: `=${time}="not covered"`, style: BAD });
  }
}

/** Nothing is shown unless the cell `fault` is empty. Gives a condition: the product has changed to one with other rows. */
export function settingDetails(page: Page, inputs: Inputs, anchor: Anchor, fault: string): string {
  const count = Object.keys(PROPERTIES).length + 1;
  const column = page.workings("all data of the anchor", count, 5);
  const state = ["cracked", "thickness"].flatMap((key) => [literal(key), inputs.cell(key)]);
  const spec = `ANCHOR.SPEC(${[...inputs.setup().slice(0, 3), "", ...state, ...inputs.options()]})`;
  page.put(cellAddress(1, column), formula(inputs.unlessFaulty(spec)));
  const lookUp = (name: PropertyName, offset = 2) =>
    `VLOOKUP("${name}",${absolute(area(1, column, count, 4))},${offset},FALSE)`;
  const has = (name: PropertyName) => `ISNUMBER(${lookUp(name)})`;
  const property = (name: PropertyName) => {
    const [given, own] = [
      `IFERROR(${lookUp(name)},"${NEEDED_ON_SITE.includes(name) ? MISSING : ABSENT}")`,
      REPLACING_OPTIONS[name],
    ];
    const cell = own && inputs.cell(own);
    return formula(`IF(${fault}="",${cell ? `IF(${cell}="${ABSENT}",${given},${cell})` : given},"")`);
  };
  const mark = (cell = "") => page.highlights.push({ range: cell, when: `=${cell}="${MISSING}"`, style: DOUBTFUL });

  const rounding = page.notation.units === "US" && { numberFormat: "0.0##" };
  const { isCastIn, head, setting, temperatures } = siteProperties(anchor);
  const further = [PAIRED, THIN].filter((names) => names.some((name) => anchor.facts.has(name)));
  page.section("Setting details");
  page.note(
    `${MISSING}: not in the data here; take it from ${isCastIn ? "the drawings or " : ""}the maker's instructions. ` +
      `${ABSENT}: the data give none.`,
  );
  for (const name of [...head, ...setting, ...LIMITS, ...further.flat(), ...temperatures]) {
    const { description } = PROPERTIES[name];
    const { unit } = shownAs(PROPERTIES[name].unit, page.notation.units);
    const remark =
      name === "torque"
        ? formula(`IF(ISNUMBER(FIND("${SEARCHED.maximumTorque}",${lookUp(name, 4)})),"${unit}, at most","${unit}")`)
        : unit;
    mark(
      page.add([description, property(name), remark], {
        spans: [3],
        styles: [undefined, { ...BOLD, ...RIGHT, ...rounding }],
      })[1],
    );
  }
  if (isCastIn) page.add(["Setting", "Cast in: fix it before the pour. The depth runs to the head's bearing face."]);
  else timeRows(page, inputs);
  for (const [name, lines] of Object.entries(TEXTS) as [PropertyName, number][]) {
    if (isCastIn && name !== "edition") continue;
    mark(page.add([PROPERTIES[name].description, property(name)], { styles: [undefined, LEFT], lines })[1]);
  }
  if (!isCastIn) page.note("The instructions in the pack govern where they differ.");

  const leftOut = [PAIRED, THIN].filter((names) => !further.includes(names)).flat();
  return `OR(${[isCastIn ? `NOT(${has("dh")})` : has("dh"), ...leftOut.map(has)]})`;
}
