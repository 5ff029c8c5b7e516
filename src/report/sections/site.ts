/** What the site needs to set the anchor. */
import { type Mortar, PROPERTIES, type PropertyName } from "../../catalog";
import { anchorName, curingTime, workingTime } from "../../engine";
import { isBlank, readSite } from "../../input";
import { attempt, listOf, message, Refusal, type Text } from "../../messages";
import { NEEDED_ON_SITE, propertyOf, siteFigures, siteProperties } from "../../output";
import { type Content, h } from "../html";
import { prose, symbol } from "../math/symbol";
import { headed, pairs, table } from "../page/table";
import { duration, inColumn, measure, quantity } from "../quantity";
import { type Calculation, namesOf, steelOf } from "../subjects/calculation";
import { settingsText } from "./options";
import type { Sources } from "./sources";

const TEXTS: PropertyName[] = ["capsule", "drillBit", "hammer", "tools", "cleaning", "setting"];

function timesTable({ name, bands, wetFactor }: Mortar): Content {
  const hasWork = bands.some(({ work }) => work !== undefined);
  const rows = bands.map(({ from, to, work, cure }) => [
    from === to ? measure(from, "temperature") : `${inColumn(from, "temperature")} to ${measure(to, "temperature")}`,
    ...(hasWork ? [work !== undefined && duration(work)] : []),
    duration(cure),
  ]);
  const wet = wetFactor !== undefined && wetFactor !== 1 && ` In wet concrete, wait ${wetFactor} times as long.`;
  return table([{ heading: "Concrete at" }, ...(hasWork ? [headed("Set within")] : []), headed("Load after")], rows, [
    name ? `Times of mortar ${name}.` : "Times of the mortar.",
    wet,
  ]);
}

/** As CURE and WORKTIME give them. */
function timesOnSite({ setup, options, siteTemperature }: Calculation): Content {
  const { kind, mortars } = setup.anchor.product;
  if (mortars.length === 0)
    return kind === "bonded" && h`<p><b>No curing times are in the data here. See the maker's instructions.</b></p>`;
  if (isBlank(siteTemperature)) return false;
  const text = attempt(() => {
    const [product, site] = readSite(setup.anchor.product.name, siteTemperature, options);
    const work = attempt(() => workingTime(product, site));
    const set = work instanceof Refusal ? "" : `set within ${duration(work)}, and `;
    const concrete = `${site.wet ? "wet " : ""}concrete at ${measure(site.temperature, "temperature")}`;
    return `In ${concrete}: ${set}do not tighten or load before ${duration(curingTime(product, site))}.`;
  });
  return h`<p><b>${text instanceof Refusal ? message`No times for this site. ${text.text}.` : text}</b></p>`;
}

export function siteInstructions(calculation: Calculation, sources: Sources): Content {
  const { setup } = calculation;
  const { anchor, hef, settings } = setup;
  const { isCastIn, head, setting, temperatures } = siteProperties(anchor);
  const names = [...(settings.hook ? [] : head), ...setting, ...temperatures];
  const figures = siteFigures(setup, names).map(({ name, value, source, isUpperLimit }) => {
    const property = PROPERTIES[name];
    const cited = source && h` <span class="clause">${sources.cite(property.symbol, source)}</span>`;
    const figure = h`${symbol(property.symbol)} ${isUpperLimit ? "≤" : "="} <b>${quantity(value, property.unit)}</b>`;
    return [[property.description, cited], figure] as const;
  });
  const depth = ["Embedment depth", h`${symbol("h_ef")} = <b>${measure(hef, "length")}</b>`] as const;
  const missing = NEEDED_ON_SITE.filter((name) => !isCastIn && propertyOf(setup, name) === undefined).map((name) =>
    PROPERTIES[name].description.toLowerCase(),
  );

  const built = settingsText(setup, ["anchor", "reinforcement", "fixture"]);
  const rule = isCastIn
    ? `Cast in: fix it before the pour. The depth runs to the ${settings.hook ? "hook" : "head"}'s bearing face.`
    : "The maker's instructions govern where they differ.";
  return [
    h`<p class="lead"><b>${anchorName(anchor)}${steelOf(setup)}</b>, placed as drawn. ${rule}</p>`,
    pairs([depth, ...figures], "listing"),
    built && h`<p><b>The design relies on the following.</b> ${built}</p>`,
    siteFigures(setup, isCastIn ? [] : TEXTS).map(
      ({ name, value }) =>
        h`<p><b>${PROPERTIES[name].description}.</b> ${prose(value as Text, namesOf(calculation))}</p>`,
    ),
    missing.length > 0 &&
      h`<p><b>Not in the data here: ${listOf(missing, "and")}. See the maker's instructions.</b></p>`,
    timesOnSite(calculation),
    h`<div class="beside">${anchor.product.mortars.map((mortar) => h`<div>${timesTable(mortar)}</div>`)}</div>`,
  ];
}
