/** Some options have ordinary names, such as "Torqued". If the option can have no effect, its column is not read. */
import { basisOf, type Product } from "../../catalog";
import { attempt, Refusal } from "../../messages";
import type { Options } from "../options/options";
import { readFamily, sizesOf } from "../products/products";
import type { Layout } from "./layout";

export function idleColumns({ columns, cellsOf }: Layout<string>, options: Options): string[] {
  const cells = (name: string) => [...new Set(cellsOf(columns.get(name)?.index ?? -1))];
  const hasProduct = (fits: (product: Product) => unknown) => () =>
    cells("product").some((cell) => {
      const family = attempt(() => readFamily(cell, options));
      return !(family instanceof Refusal) && sizesOf(family).some(([first]) => first && fits(first.product));
    });
  const needs: [names: string[], isMet: () => boolean][] = [
    [["importance", "structural"], () => options.agS !== undefined || columns.has("agS")],
    [["displacement"], () => [options.seismic, ...cells("seismic")].some((each) => /C2|site/i.test(String(each)))],
    [["torqued", "hook", "interaction", "supplementary"], hasProduct((product) => basisOf(product) === "ACI")],
    [["headDiameter", "headThickness", "cutThreads"], hasProduct(({ kind }) => kind === "headed")],
  ];
  return needs.flatMap(([names, isMet]) => {
    const present = names.filter((name) => columns.has(name));
    return present.length > 0 && !isMet() ? present : [];
  });
}
