/**
 * A sentence whose quantities keep their values and units until it is shown:
 *
 *   const text = message`${mm(c)} is below c_min = ${mm(c_min)} for ${name}`;
 *   shown(text, "US"); // "2 in is below c_min = 2.362 in for HVZ M12"
 *
 * Only quantities are converted. A string, such as a name that the user typed, is always shown as it is.
 */
import { shownAs, type Unit, type Units } from "./units";

/** A sentence without quantities can be a plain string. A `Message` is never empty, so "" is the only empty text. */
export type Text = string | Message;

/** A function is called only when the message is shown. Use one for a part that takes time to work out. */
type Part = Text | number | undefined | (() => Text);

/** Writes each figure of one message in one system of units. */
interface Pen {
  readonly units: Units | undefined;
  figure(figure: Figure): string;
}

/** ESLint reports a message that is used as a string, which would fix its units (scripts/lint-messages.js). */
export interface Message {
  write(pen: Pen): string;
}

const written = (part: Part, pen: Pen): string =>
  typeof part === "function" ? written(part(), pen) : typeof part === "object" ? part.write(pen) : String(part ?? "");

/** Where a message is turned into a string or into JSON by accident, it is still true, in SI. */
abstract class ShownInSi implements Message {
  abstract write(pen: Pen): string;

  toString(): string {
    return shown(this, "SI");
  }

  toJSON(): string {
    return this.toString();
  }
}

class Template extends ShownInSi {
  constructor(
    private readonly words: readonly string[],
    private readonly parts: readonly Part[],
  ) {
    super();
  }

  write(pen: Pen): string {
    let text = inOneLine(this.words[0]);
    for (const [i, part] of this.parts.entries()) text += written(part, pen) + inOneLine(this.words[i + 1]);
    return text;
  }
}

const inOneLine = (words = "") => (words.includes("\n") ? words.replace(/ *\n */g, " ") : words);

export interface Figure {
  readonly value: number;
  readonly unit: Unit;
  /** In SI. Without it, the value is shown as it was given. */
  readonly decimals?: number;
  /** It is shown without its unit. */
  readonly isBare?: boolean;
  /** It is the length that a refusal is about. */
  readonly isRefused?: boolean;
}

class Quantity extends ShownInSi {
  constructor(private readonly figure: Figure) {
    super();
  }

  write(pen: Pen): string {
    const { figure } = this;
    return figure.isBare ? pen.figure(figure) : `${pen.figure(figure)} ${shownAs(figure.unit, pen.units).unit}`.trim();
  }
}

class Reworded extends ShownInSi {
  constructor(
    private readonly text: Message,
    private readonly change: (text: string) => string,
  ) {
    super();
  }

  write(pen: Pen): string {
    return this.change(this.text.write(pen));
  }
}

/** A long template may run over several lines. A line break with its indent is shown as one space. */
export const message = (words: readonly string[], ...parts: Part[]): Message => new Template(words, parts);

export const isText = (value: unknown): value is Text => typeof value === "string" || value instanceof ShownInSi;

export const quantity = (value: number, unit: Unit, decimals?: number): Message =>
  new Quantity({ value, unit, decimals });
export const mm = (length: number): Message => quantity(length, "mm");
export const kN = (force: number): Message => quantity(force, "kN", 1);
export const MPa = (stress: number): Message => quantity(stress, "N/mm²");

/** The same as `mm`, for the length that is refused. Hints about units and the pane's fields look for it. */
export const refused = (length: number, isBare = false): Message =>
  new Quantity({ value: length, unit: "mm", isRefused: true, isBare });

/** A figure whose unit is written after a later figure or not at all, as the 60 of "60 to 120 mm". */
export const bare = (value: number, unit: Unit = "mm"): Message => new Quantity({ value, unit, isBare: true });
export const point = (x: number, y: number): Message => message`(${bare(x)}, ${bare(y)})`;

/** Changes the text when it is shown, for instance to start it with a capital. */
export const reworded = (text: Text, change: (text: string) => string): Text =>
  typeof text === "string" ? change(text) : new Reworded(text, change);

/** A text that is written only if its condition holds: `condition && "text"`. */
export type Optional<Of extends Text = Text> = Of | false | undefined;

export const present = <Of extends Text>(texts: readonly Optional<Of>[]): Of[] =>
  texts.filter((text): text is Of => Boolean(text));

/** The texts that are present, with the separator between them. */
export function joined(texts: readonly Optional<string>[], separator: string): string;
export function joined(texts: readonly Optional[], separator: string): Text;
export function joined(texts: readonly Optional[], separator: string): Text {
  const parts = present(texts);
  if (parts.length < 2) return parts[0] ?? "";
  if (parts.every((part) => typeof part === "string")) return parts.join(separator);
  return new Template(
    [],
    parts.flatMap((part, i) => (i === 0 ? part : [separator, part])),
  );
}

export const isSameText = (a: Text, b: Text): boolean => shown(a, "SI") === shown(b, "SI");

/** Each text once, in the order in which they first appear. */
export const distinct = <Of extends Text>(texts: readonly Of[]): Of[] => [
  ...new Map(texts.map((text) => [shown(text, "SI"), text])).values(),
];

/** A number as it was given, without binary noise. */
export const plain = (value: number): string => String(Number(value.toPrecision(10)));

const inSi = ({ value, decimals }: Figure) => (decimals === undefined ? plain(value) : value.toFixed(decimals));

const SI_PEN: Pen = { units: "SI", figure: inSi };

export function figuresIn(text: Text): Figure[] {
  const figures: Figure[] = [];
  written(text, { units: "SI", figure: (each) => String(figures.push(each)) });
  return figures;
}

/** A value that is round in US units was given in them, and is shown whole. A force in tenths of kN gets two decimals. */
function inUs(figure: Figure, digits: number): string {
  const value = Number(inSi(figure)) / shownAs(figure.unit, "US").scale;
  const wasGiven = Math.abs(Number(value.toPrecision(6)) - value) <= 2e-9 * Math.abs(value);
  if (!wasGiven && figure.unit === "kN" && /\.\d$/.test(inSi(figure))) return value.toFixed(2);
  return String(Number(value.toPrecision(wasGiven ? 6 : digits)));
}

/** Takes as many digits as are needed to tell a value from the limit that it breaks. */
function shownInUs(text: Message, digits = 4): string {
  const sources = new Map<string, number>();
  let isClear = true;
  const figure = (each: Figure) => {
    const [result, source] = [inUs(each, digits), Number(inSi(each))];
    isClear &&= each.unit === "kN" || (sources.get(result + each.unit) ?? source) === source;
    sources.set(result + each.unit, source);
    return result;
  };
  const result = text.write({ units: "US", figure });
  return isClear || digits >= 8 ? result : shownInUs(text, digits + 1);
}

/** The one place where a message becomes a string. Call it where the text leaves for a cell, a page or the pane. */
export function shown(text: Text, units: Units | undefined): string {
  if (typeof text === "string") return text;
  return units === "US" ? shownInUs(text) : text.write(SI_PEN);
}
