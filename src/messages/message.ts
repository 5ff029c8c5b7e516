/**
 * A sentence whose quantities keep their values and units until it is shown:
 *
 *   const text = message`${mm(c)} is below c_min = ${mm(c_min)} for ${name}`;
 *   shown(text, "US"); // "2 in is below c_min = 2.362 in for HVZ M12"
 *
 * Only quantities are converted. A string, such as a name that the user typed, is always shown as it is.
 */
import { type Figure, type Pen, SI_PEN, writtenInUs } from "./figure";
import type { Unit, Units } from "./units";

/** A sentence without quantities can be a plain string. A `Message` is never empty, so "" is the only empty text. */
export type Text = string | Message;

/** A function is called only when the message is shown. Use one for a part that takes time to work out. */
type Part = Text | number | undefined | (() => Text);

/** ESLint reports a message that is used as a string, because that would fix its units (scripts/lint-messages.js). */
export class Message {
  constructor(
    /** The words before, between and after the parts. */
    private readonly words: readonly string[],
    private readonly parts: readonly (Part | Figure)[],
    private readonly change?: (text: string) => string,
  ) {}

  write(pen: Pen): string {
    let text = inOneLine(this.words[0]);
    for (let i = 0; i < this.parts.length; i++) text += written(this.parts[i], pen) + inOneLine(this.words[i + 1]);
    return this.change ? this.change(text) : text;
  }

  /** A message that becomes a string or JSON by accident is still true, as it names its SI units. */
  toString(): string {
    return this.write(SI_PEN);
  }

  toJSON(): string {
    return this.toString();
  }
}

const inOneLine = (words = "") => (words.includes("\n") ? words.replace(/ *\n */g, " ") : words);

function written(part: Part | Figure, pen: Pen): string {
  if (typeof part === "function") return written(part(), pen);
  if (typeof part !== "object") return String(part ?? "");
  return part instanceof Message ? part.write(pen) : pen(part);
}

/** The one way from a message to a string. Call it where the text leaves for a cell, a page or the pane. */
export function shown(text: Text, units: Units | undefined): string {
  if (typeof text === "string") return text;
  return units === "US" ? writtenInUs((pen) => text.write(pen)) : text.write(SI_PEN);
}

export function figuresIn(text: Text): Figure[] {
  const figures: Figure[] = [];
  written(text, (figure) => String(figures.push(figure)));
  return figures;
}

/** A long template may run over several lines. A line break with its indent is shown as one space. */
export const message = (words: readonly string[], ...parts: Part[]): Message => new Message(words, parts);

export const isText = (value: unknown): value is Text => typeof value === "string" || value instanceof Message;

const ofFigure = (figure: Figure) => new Message([], [figure]);

export const quantity = (value: number, unit: Unit, decimals?: number): Message => ofFigure({ value, unit, decimals });
export const mm = (length: number): Message => quantity(length, "mm");
export const kN = (force: number): Message => quantity(force, "kN", 1);
export const MPa = (stress: number): Message => quantity(stress, "N/mm²");

/** Use this in place of `mm` for the length that is refused. Hints about units and the pane's fields look for it. */
export const refused = (length: number, isBare = false): Message =>
  ofFigure({ value: length, unit: "mm", isRefused: true, isBare });

/** A figure whose unit is written after a later figure or not at all, as the 60 of "60 to 120 mm". */
export const bare = (value: number, unit: Unit = "mm"): Message => ofFigure({ value, unit, isBare: true });
export const point = (x: number, y: number): Message => message`(${bare(x)}, ${bare(y)})`;

/** Changes the text when it is shown, for instance to start it with a capital. */
export const reworded = (text: Text, change: (text: string) => string): Text =>
  typeof text === "string" ? change(text) : new Message([], [text], change);

/** A text that is written only if its condition holds: `condition && "text"`. */
export type Optional<Of extends Text = Text> = Of | false | undefined;

export const present = <Of extends Text>(texts: readonly Optional<Of>[]): Of[] =>
  texts.filter((text): text is Of => Boolean(text));

/** The texts that are present, with the separator between them. */
export function joined(texts: readonly Optional<string>[], separator: string): string;
export function joined(texts: readonly Optional[], separator: string): Text;
export function joined(texts: readonly Optional[], separator: string): Text {
  let all: Text = "";
  for (const text of texts) {
    if (!text) continue;
    if (all === "") all = text;
    else if (typeof all === "string" && typeof text === "string") all += separator + text;
    else all = new Message([], [all, separator, text]);
  }
  return all;
}

export const isSameText = (a: Text, b: Text): boolean => shown(a, "SI") === shown(b, "SI");

/** Each text once, in the order in which they first appear. */
export const distinct = <Of extends Text>(texts: readonly Of[]): Of[] => [
  ...new Map(texts.map((text) => [shown(text, "SI"), text])).values(),
];
