import { loadTable } from "../support/load-table";

export const TITLE = { project: "Riverside", subject: "Handrail post", reference: "C-1042", designer: "AB" };

export const GRID = {
  product: "HIT-HY200",
  size: "M16",
  hef: 125,
  concrete: "C30/37",
  cracked: true,
  thickness: 250,
  edges: [120, 150],
  spacings: [150],
  NEd: 8,
  VEd: 4,
  title: TITLE,
};

export const PLATE = {
  ...GRID,
  options: { method: "EN1992-4" },
  anchors: [-100, 100].flatMap((x) => [-100, 100].map((y) => [x, y])),
  plate: [300, 300],
  loads: loadTable([
    { name: "Dead", N: -50, Vx: 3 },
    { name: "Wind", N: 20, Vx: 5, Vy: -6, Mx: 4, My: 1, Mz: 0.3 },
    { name: "Crowd", N: 5, Vy: 6 },
  ]),
};

/** What a reader sees, with one space between blocks. */
export const textOf = (markup: string): string =>
  markup
    .replace(/<(style|svg)[^]*?<\/\1>/g, "")
    .replace(/<\/?(i|b|a|span|sub|sup)\b[^>]*>|\u2060/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ")
    .trim();

export const verdictOf = (markup: string): string => textOf(/<div class="verdict[^]*?<\/p>/.exec(markup)[0]);
export const rowsOf = (markup: string): string[] => markup.match(/<tbody[^]*?<\/tbody>/g).map(textOf);

const SHAPES = {
  frac: ([over, under]) => `((${over})/(${under}))`,
  root: ([inner]) => `SQRT(${inner})`,
  round: ([inner]) => `(${inner})`,
  bars: ([inner]) => `ABS(${inner})`,
};

/** Typeset numbers as a formula again, read as a person would: by the boxes and signs on the page alone. */
export function readBack(markup: string): string {
  const open = [{ look: "", parts: [] }];
  for (const [token, look = ""] of markup.matchAll(/<\w+(?: class="(\w+)")?>|<\/\w+>|[^<]+/g)) {
    if (token.startsWith("</")) {
      const { look, parts } = open.pop();
      const text = SHAPES[look]?.(parts) ?? parts.join("");
      open.at(-1).parts.push(token === "</sup>" ? `^(${text})` : text);
    } else if (token.startsWith("<")) open.push({ look, parts: [] });
    else open.at(-1).parts.push(token);
  }
  const signs = { "|\u2060": "ABS(", "\u2060|": ")", "·": "*", ";": ",", π: "PI()", "°": "*PI()/180" };
  return (
    open[0].parts
      .join("")
      .replace(/\|\u2060|\u2060\||[·;π°]/g, (sign) => signs[sign])
      // On paper, −2² is −4.
      .replace(/−(?!\s)/g, "0-")
      .replace(/−/g, "-")
      .replace(/\s/g, "")
      .toUpperCase()
  );
}
