/** Markup in which every interpolated string is text, so that nothing a user typed can become a tag. */
import { isText, type Text } from "../messages";
import { inWords } from "./quantity";

export class Html {
  constructor(readonly markup: string) {}
}

/** `false` and `undefined` give nothing, for `condition && html`…``. */
export type Content = Html | Text | number | false | undefined | readonly Content[];

const escape = (text: string) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (isText(content)) return escape(inWords(content));
  if (typeof content === "object") return content.map(markupOf).join("");
  return content === false || content === undefined ? "" : String(content);
}

/** Not called `html`, whose templates Prettier would lay out with white space that shows in an equation. */
export const h = (parts: TemplateStringsArray, ...contents: Content[]): Html =>
  new Html(parts.reduce((markup, part, i) => markup + markupOf(contents[i - 1]) + part));

export const joined = (items: readonly Content[], separator: Content): Html =>
  h`${items.map((item, i) => [i > 0 && separator, item])}`;

/** A string of CSS that can end neither itself nor its style element. */
export const cssString = (text: string): string =>
  `"${text.replace(/\s+/g, " ").replace(/["'\\<>&\p{Cc}]/gu, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;
