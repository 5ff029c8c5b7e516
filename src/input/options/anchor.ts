/** The options that choose an anchor, and those of its setting on site. */
import { PRODUCTS } from "../../catalog";
import { unreadable } from "../../messages";
import { quote, type Value } from "../cells/cells";
import { LENGTH, toNumber } from "../cells/numbers";
import { readCracked } from "../cells/words";
import type { OwnCatalog } from "../own-products/catalog";
import { takeApart } from "../products/designation";
import { byDefault, isChoice, isSwitch, option } from "./declare";

const STEELS: ReadonlySet<Value> = new Set(PRODUCTS.flatMap(({ steels }) => steels).filter(Boolean));

/** Any real grade is read, so that the product can say that it lacks it. */
function readSteel(value: Value): string {
  if (STEELS.has(String(value))) return String(value);
  const { rest, steels, size } = takeApart(String(value));
  const bare = rest.replace(/^(ASTM )?F ?1554$/, "").replace(/^SS ?(304|316)$/, "SS");
  const [grade, other] = new Set([...steels, ...(bare ? [bare.replace(" ", ".")] : [])]);
  if (grade && !other && !size && /^(\d{1,2}\.\d|36|55|105|R|HCR|SS|carbon|A\d(-\d0)?)$/.test(grade)) return grade;
  throw unreadable("steel", `${quote(value)} is not ${[...STEELS].join(", ")} or another grade`);
}

export const ANCHOR_OPTIONS = {
  steel: option({
    label: "Steel",
    help: "Steel of the rod or bolt. In SUGGEST it keeps only the products that have it.",
    topic: "anchor",
    values:
      "HIT-HY200: 5.8, 8.8, R, HCR. HVZ: 8.8, R, HCR. HIS bolt, other rods: 5.8, 8.8, A4-70. HST3: carbon, A4. F1554, HIT-HY200-US: 36, 55, 105. KB-TZ2: carbon, SS",
    default: "5.8; HVZ 8.8; HIS-RN A4-70; HST3, KB-TZ2 carbon; inch rods 36",
    choices: [...STEELS].map(String),
    aliases: ["steel grade", "rod grade", "bolt grade"],
    read: readSteel,
  }),
  temperature: option({
    label: "Service temperature range",
    help: "Service temperature range of HIT-HY200 and its V3: 24, 50 or 72 °C in the long term. For HIT-HY200-US, its report's ranges A, B and C.",
    topic: "anchor",
    ...isChoice(["I", "II", "III"], { "range I": "I", "range II": "II", "range III": "III" }),
    ...byDefault("I"),
    aliases: ["temperature range", "temp range", "temp"],
    applies: ({ product }) => !product || product.temperatures.length > 1,
  }),
  catalog: option<OwnCatalog>({
    label: "Own products",
    help: "A table of your own products.",
    topic: "anchor",
    values: "a range",
    default: "none",
    aliases: ["catalogue"],
  }),
  castIn: option({
    label: "List cast-in anchors too",
    help: "For SUGGEST and PLATESUGGEST: TRUE also lists cast-in anchors.",
    topic: "anchor",
    ...isSwitch,
    aliases: ["list cast-in"],
    applies: ({ product }) => !product,
  }),
  mortar: option({
    label: "Mortar",
    help: "HIT-HY 200-A or -R, for CURE and WORKTIME.",
    topic: "site",
    ...isChoice(["A", "R"]),
    default: "the safer time of the two",
    applies: ({ product }) => Boolean(product && product.mortars.length > 1),
  }),
  wet: option({
    label: "Wet concrete",
    help: "Wet concrete, for CURE. Only HVZ's data cover it.",
    topic: "site",
    ...isSwitch,
    applies: ({ product }) => Boolean(product?.mortars.some(({ wetFactor }) => wetFactor !== undefined)),
  }),
  cracked: option({
    label: "Cracked concrete",
    help: "For SPEC only: the crack state.",
    topic: "spec",
    ...isSwitch,
    read: readCracked,
  }),
  thickness: option({
    label: "Member thickness",
    help: "For SPEC only: the member's thickness.",
    topic: "spec",
    values: "mm",
    default: "the least allowed",
    quantity: LENGTH,
    read: (value, name, context) => toNumber(value, name, LENGTH, context),
  }),
};
