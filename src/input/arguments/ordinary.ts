/** A check for an earthquake or a fire has lower factors of safety, so the same load may fail as an ordinary one. */
import type { Fastening } from "../../engine";
import { attempt, Refusal } from "../../messages";
import { ACCIDENTS } from "../loads/row-kinds";
import { without } from "../loads/situations";
import type { Options } from "../options/options";

type Read = (options: Options) => Fastening;

const SOURCES = new WeakMap<Fastening, readonly [Read, Options]>();

/** Notes how a fastening that is seismic or in fire was read. */
export const noteSource = (fastening: Fastening, read: Read, options: Options): void =>
  void SOURCES.set(fastening, [read, options]);

/** The same fastening under static loads in the cold. `undefined` where it is that already, or that is refused. */
export function ordinaryOf(fastening: Fastening): Fastening | undefined {
  const [read, options] = SOURCES.get(fastening) ?? [];
  const ordinary = read && options && attempt(() => read(without(options, ACCIDENTS)));
  return ordinary instanceof Refusal ? undefined : ordinary;
}
