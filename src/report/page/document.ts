/** The document around the sections: its paper, and what stands in the margins of every page. */
import type { TitleBlock } from "../../input";
import { versionText } from "../../output";
import { type Content, cssString, h, Html } from "../html";
import { MATH_STYLE } from "../math/style";
import type { Paper } from "../request";
import { STYLE } from "./style";

/** In mm. */
const PAPERS = { A4: [210, 297], Letter: [215.9, 279.4] } as const;
const MARGINS = { top: 18, right: 14, bottom: 16, left: 18 };

/** Starts a new page. */
export interface Chapter {
  /** At the head of each of its pages. */
  readonly running: string;
  readonly content: Content;
}

/** To the number of signs that its margin holds. */
function shortened(text: string, length: number): string {
  const signs = [...text];
  return signs.length > length ? `${signs.slice(0, length - 1).join("")}…` : text;
}

const margin = (place: string, content: string) => `@${place} { content: ${content}; font: 7.5pt Arial, sans-serif }`;

function pageStyle(paper: Paper, subject: string, chapters: readonly Chapter[]): string {
  const [width, height] = PAPERS[paper];
  const { top, right, bottom, left } = MARGINS;
  const margins = `${top}mm ${right}mm ${bottom}mm ${left}mm`;
  return [
    `:root { --width: ${width}mm; --height: ${Math.floor(height - top - bottom - 1)}mm; --margins: ${margins} }`,
    `@page { size: ${paper}; margin: ${margins}; color: #444;`,
    margin("top-left", cssString(shortened(subject, 80))),
    margin("bottom-left", cssString(versionText())),
    margin("bottom-right", '"Page " counter(page) " of " counter(pages)'),
    "}",
    ...chapters.map(({ running }, i) => `@page part${i} { ${margin("top-right", cssString(running))} }`),
  ].join("\n");
}

/** A name, which may be cut short, and a status, which may not. */
export const runningHead = (name: string, status: string): string => `${shortened(name, 45)}: ${status}`;

export function documentOf(chapters: readonly Chapter[], title: TitleBlock = {}, paper: Paper = "A4"): string {
  const subject = [title.reference, title.project, title.subject].filter(Boolean).join(" · ");
  const style = new Html(pageStyle(paper, subject, chapters) + STYLE + MATH_STYLE);
  const parts = chapters.map(({ content }, i) => h`<article style="page:part${i}">${content}</article>\n`);
  // A browser that cannot write in the margins prints the title there itself, so the title has the version.
  return h`<!doctype html>
<html lang="en-GB"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${subject || "Anchor calculation"} · ${versionText()}</title>
<style>${style}</style></head>
<body><p class="hint">Print on ${paper} with the default margins. Chrome and Edge number the pages; in another browser, switch on its own headers and footers.</p>
${parts}</body></html>
`.markup;
}
