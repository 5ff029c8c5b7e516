/** The library gives plain strings in SI units, where the engine has messages. */
import { Message, shown } from "../messages";

/** The type `Value` with a string in the place of each message and each unit. */
export type InStrings<Value> = Value extends Message
  ? string
  : Value extends (...args: never[]) => unknown
    ? Value
    : Value extends ReadonlyMap<infer Key, infer Item>
      ? ReadonlyMap<Key, InStrings<Item>>
      : Value extends object
        ? { [Key in keyof Value]: Key extends "unit" ? string : InStrings<Value[Key]> }
        : Value;

/** The objects that are converted only once, so that results go on sharing them. */
const CONVERTED = new WeakMap<object, unknown>();

function convertedOnce(value: object): unknown {
  if (!CONVERTED.has(value)) {
    // It is entered before it is copied, so that an object that refers to itself ends the search.
    CONVERTED.set(value, value);
    CONVERTED.set(value, copied(value));
  }
  return CONVERTED.get(value);
}

/** Gives the object itself if it holds no message. */
function copied(value: object): unknown {
  if (value instanceof Map) {
    const entries = [...value];
    const copy = copied(entries) as typeof entries;
    return copy === entries ? value : new Map(copy);
  }
  const fields = value as Record<string, unknown>;
  let copy: typeof fields | undefined;
  for (const key in fields) {
    const item = converted(fields[key], key === "anchor" || key === "product");
    if (Object.is(item, fields[key])) continue;
    copy ??= Object.assign(
      Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value)),
      value,
    ) as typeof fields;
    copy[key] = item;
  }
  return copy ?? value;
}

function converted(value: unknown, isShared: boolean): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Message) return shown(value, "SI");
  const isPlainData = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isShared || !isPlainData ? convertedOnce(value) : copied(value);
}

/** Copies the objects that hold a message, at any depth. The engine takes the copy as it takes the original. */
export const inStrings = <Value>(value: Value, isShared = false) => converted(value, isShared) as InStrings<Value>;
