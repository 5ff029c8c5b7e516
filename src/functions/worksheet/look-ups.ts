/** Look-ups in the catalogue. */
import { PROPERTIES } from "../../catalog";
import { curingTime, workingTime } from "../../engine";
import {
  CELSIUS,
  type Cell,
  type Options,
  readFamily,
  readNumber,
  readSite,
  readSpec,
  readSpecOptions,
  under,
} from "../../input";
import { isText, shown, valueIn } from "../../messages";
import { productsTable, sizesTable, specTable, tableIn, versionText } from "../../output";
import { answer, answerIn } from "../answer";

const siteOf = (product: Cell, temperature: Cell, given: Options) =>
  readSite(product, readNumber(temperature, "temperature", CELSIUS, under(given.units)), given);

/**
 * Table of the products, with their sizes, steels and the edition of their data.
 * @customfunction PRODUCTS
 * @helpurl https://localhost:3000/help/PRODUCTS.html
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function products(options?: any[][][]): any[][] {
  return answerIn("plain", options, productsTable);
}

/**
 * Table of a product's sizes, with their depths and least distances in mm (US: in).
 * @customfunction SIZES
 * @helpurl https://localhost:3000/help/SIZES.html
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function sizes(product: any, options?: any[][][]): any[][] {
  return answerIn("SIZES", options, (given) => sizesTable(readFamily(product, given), given));
}

/**
 * One property of an anchor, or a table of them all with their sources.
 * @customfunction SPEC
 * @helpurl https://localhost:3000/help/SPEC.html
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param size Such as "M16", or with its depth, "M16x125".
 * @param hef Embedment depth in mm (US: in). Omitted: the typical or only depth.
 * @param property Such as "d0", "hmin" or "torque". Omitted: a table of them all.
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function spec(product: any, size: any, hef?: any, property?: any, options?: any[][][]): any[][] {
  const look = (given: Options) => {
    const { units } = given;
    const request = readSpec({ product, size, hef, property }, given);
    const table = specTable(request);
    if (!request.property) return tableIn("SPEC", table, units);
    const value = table[0]?.[0] ?? NaN;
    return [[isText(value) ? shown(value, units) : valueIn(value, PROPERTIES[request.property].unit, units)]];
  };
  return answerIn("plain", options, look, readSpecOptions);
}

/**
 * Minutes until the anchor may be loaded.
 * @customfunction CURE
 * @helpurl https://localhost:3000/help/CURE.html
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param temperature Of the concrete at installation, in °C, or as "68 °F".
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function cure(product: any, temperature: any, options?: any[][][]): number {
  return answerIn("plain", options, (given) => curingTime(...siteOf(product, temperature, given)));
}

/**
 * Minutes in which the anchor may be set and adjusted.
 * @customfunction WORKTIME
 * @helpurl https://localhost:3000/help/WORKTIME.html
 * @param product A name from PRODUCTS, such as HIT-HY200, HST3 or KB-TZ2, or one in your catalog.
 * @param temperature Of the concrete at installation, in °C, or as "68 °F".
 * @param options Names and values ("steel","8.8"), text ("steel=8.8; angle=30"), or a two-column range.
 */
export function worktime(product: any, temperature: any, options?: any[][][]): number {
  return answerIn("plain", options, (given) => workingTime(...siteOf(product, temperature, given)));
}

/**
 * The version of the add-in and of its catalogue.
 * @customfunction VERSION
 * @helpurl https://localhost:3000/help/VERSION.html
 */
export function version(): string {
  return answer(() => versionText());
}
