/** The library gives plain strings in SI units, where the engine has messages. */
import { isText, type Message, shown } from "../messages";

/** The type `Value` with a string in the place of each message. */
export type InStrings<Value> = Value extends Message
  ? string
  : Value extends (...args: never[]) => unknown
    ? Value
    : Value extends ReadonlyMap<infer Key, infer Item>
      ? ReadonlyMap<Key, InStrings<Item>>
      : Value extends object
        ? { [Key in keyof Value]: InStrings<Value[Key]> }
        : Value;

/** Results share their product and their anchor, which are converted once. */
const CONVERTED = new WeakMap<object, unknown>();

function copyOf(value: object): unknown {
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  const converted = entries.map(([key, item]) => [key as string, inStrings(item)] as const);
  if (converted.every(([, item], i) => Object.is(item, entries[i]?.[1]))) return value;
  if (value instanceof Map) return new Map(converted);
  if (Array.isArray(value)) return converted.map(([, item]) => item);
  return Object.assign(Object.create(Object.getPrototypeOf(value)), Object.fromEntries(converted));
}

/** Copies only the objects that hold a message, at any depth. The engine takes the copy as it takes the original. */
export function inStrings<Value>(value: Value): InStrings<Value> {
  if (isText(value)) return shown(value, "SI") as InStrings<Value>;
  if (typeof value !== "object" || value === null) return value as InStrings<Value>;
  if (!CONVERTED.has(value)) {
    // Entered before it is copied, so that an object that refers to itself ends the search.
    CONVERTED.set(value, value);
    CONVERTED.set(value, copyOf(value));
  }
  return CONVERTED.get(value) as InStrings<Value>;
}

/** Wraps a function so that its result has strings instead of messages. */
export const givingStrings =
  <Args extends unknown[], Result>(work: (...args: Args) => Result) =>
  (...args: Args): InStrings<Result> =>
    inStrings(work(...args));
