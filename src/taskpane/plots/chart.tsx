/** A small line chart. Its series differ in dashes as well as colour. */
import { plain } from "../../messages";
import { Symbols } from "../parts/text";
import type { Measure } from "../units";
import { type Curve, type Point, ticksFor } from "./curves";

export interface Series {
  readonly label: string;
  /** The class that styles it. */
  readonly look: "first" | "second" | "load" | "passes" | "fails";
  readonly curve?: Curve;
  readonly marks?: readonly Point[];
}

type Axis = readonly [title: string, measure: Measure];

interface Props {
  readonly description: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Values that the horizontal axis must span, besides the series'. */
  readonly span: readonly number[];
  readonly series: readonly Series[];
}

const [WIDTH, HEIGHT] = [296, 190];
const [LEFT, RIGHT, TOP, BOTTOM] = [38, WIDTH - 14, 22, HEIGHT - 36];

function scaleOf(ticks: number[], start: number, end: number) {
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  return (value: number) => Number((start + ((value - low) / (high - low)) * (end - start)).toFixed(1));
}

/** From its centre. A failure is a cross, and so differs in more than colour. */
const markOf = (look: Series["look"]) =>
  look === "fails" ? "m-3.5,-3.5l7,7m0,-7l-7,7" : "m-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0-7,0";

export function Chart({ description, x: [xTitle, across], y: [yTitle, up], span, series }: Props) {
  const points = series
    .flatMap(({ curve = [], marks = [] }) => [...curve, ...marks])
    .filter((point) => point !== undefined);
  const xTicks = ticksFor([...span, ...points.map(([x]) => x)].map(across.shown));
  const yTicks = ticksFor([0, ...points.map(([, y]) => up.shown(y))]);
  const [x, y] = [scaleOf(xTicks, LEFT, RIGHT), scaleOf(yTicks, BOTTOM, TOP)];
  const at = (point: Point) => `${x(across.shown(point[0]))},${y(up.shown(point[1]))}`;
  const pathOf = (curve: Curve) =>
    curve.map((point, i) => (point ? `${curve[i - 1] ? "L" : "M"}${at(point)}` : "")).join("");
  return (
    <figure class="chart">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={description}>
        {xTicks.map((tick) => (
          <>
            <path class={tick ? "grid" : "axis"} d={`M${x(tick)},${TOP}V${BOTTOM}`} />
            <text x={x(tick)} y={BOTTOM + 14} text-anchor="middle">
              {plain(tick)}
            </text>
          </>
        ))}
        {yTicks.map((tick) => (
          <>
            <path class={tick ? "grid" : "axis"} d={`M${LEFT},${y(tick)}H${RIGHT}`} />
            <text x={LEFT - 5} y={y(tick) + 4} text-anchor="end">
              {plain(tick)}
            </text>
          </>
        ))}
        <text x={0} y={11}>
          {yTitle}, {up.unit}
        </text>
        <text x={RIGHT} y={HEIGHT - 5} text-anchor="end">
          {xTitle}, {across.unit}
        </text>
        {series.map(({ look, curve, marks }) => (
          <g class={look}>
            {curve && <path d={pathOf(curve)} />}
            {marks && <path class="mark" d={marks.map((mark) => `M${at(mark)}${markOf(look)}`).join("")} />}
          </g>
        ))}
      </svg>
      <figcaption>
        {series.map(({ label, look, curve }) => (
          <span>
            <svg class={look} width={20} height={10} aria-hidden>
              {curve ? <path d="M0,5H20" /> : <path class="mark" d={`M10,5${markOf(look)}`} />}
            </svg>{" "}
            <Symbols>{label}</Symbols>
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
