/** Numbers, symbols and the engine's sentences, as the pane sets them. */
import { type CheckName, CHECKS, type PlateLoads } from "../../engine";
import { LOAD_NAMES } from "../../input";
import { reworded, type Text } from "../../messages";
import { useWords } from "../context";
import { measureOfLoad, type PaneUnits } from "../units";

export const METHOD_NAMES = {
  datasheet: "Data sheet",
  ETAG: "ETAG 001",
  "EN1992-4": "EN 1992-4",
  "ACI318-19": "ACI 318-19",
  "ACI318-14": "ACI 318-14",
};

const asSentence = (text: string) =>
  text.replace(/^\p{Ll}(?=\p{Ll}* )/u, (letter) => letter.toUpperCase()) + (/[.?…]$/.test(text) ? "" : ".");

/** With a capital and a full stop. */
export function sentence(text: string): string;
export function sentence(text: Text): Text;
export function sentence(text: Text): Text {
  return reworded(text, asSentence);
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const figure = (value: number | string): string =>
  typeof value === "string" ? value : String(Number(Math.abs(value) >= 1000 ? value.toFixed(0) : value.toPrecision(4)));

/** In kN and kNm. An analysis program prints such figures for a load of 0. */
const NOISE = 1e-9;

export const loadFigures = (loads: PlateLoads, units: PaneUnits): string[] =>
  LOAD_NAMES.map((name) => figure(measureOfLoad(units, name).shown(Math.abs(loads[name]) < NOISE ? 0 : loads[name])));

export const checkTitle = (check: CheckName | "N+V"): string =>
  check === "N+V" ? "Tension with shear" : CHECKS[check];

/** A message in the pane's units. */
export const InWords = ({ children }: { children: Text }) => <>{useWords()(children)}</>;

const GREEK: Record<string, string> = { alpha: "α", beta: "β", gamma: "γ", delta: "δ", tau: "τ", psi: "ψ" };

/** Sets "h_ef" or "psi_s_N" with its subscript. Only for the engine's and the pane's own words, not the user's. */
export function Symbols({ children }: { children: Text }) {
  const parts = useWords()(children).split(/\b([A-Za-z]+\d?_\w+(?:,\w+)*)/);
  return (
    <>
      {parts.map((part, i) => {
        if (i % 2 === 0) return part;
        const [base = "", ...subscripts] = part.split("_");
        return (
          <>
            {base.replace(/^[a-z]{3,}/, (name) => GREEK[name] ?? name).replace("0", "⁰")}
            <sub>{subscripts.join(",")}</sub>
          </>
        );
      })}
    </>
  );
}
