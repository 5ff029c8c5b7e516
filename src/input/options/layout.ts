/** The options of a grid, and those of a plate. */
import { DEFAULT_SETTINGS } from "../../engine";
import { plain, uncovered, unreadable } from "../../messages";
import type { Value } from "../cells/cells";
import { ANGLE, PLAIN, STRESS, toNumber } from "../cells/numbers";
import { SIZE_LIMITS } from "../cells/size-limits";
import { byDefault, isNumber, option } from "./declare";

function readCount(value: Value, name: string): number {
  const count = toNumber(value, name, PLAIN);
  if (!Number.isInteger(count) || count < 1)
    throw unreadable(name, `${plain(count)} is not a number of anchors, 1 or more`);
  if (count > SIZE_LIMITS.anchorsInLine)
    throw uncovered(name, `${count} is over the limit of ${SIZE_LIMITS.anchorsInLine}`);
  return count;
}

const isCount = { values: `1 to ${SIZE_LIMITS.anchorsInLine}`, quantity: PLAIN, read: readCount };

export const LAYOUT_OPTIONS = {
  angle: option({
    label: "Direction of the shear: 0 at edge 1, 90 at edge 2",
    help: "Direction of the shear load: 0 points at edge 1, 90 at edge 2, 180 at edge 3.",
    topic: "layout",
    only: "grid",
    values: "degrees",
    ...byDefault(0),
    aliases: ["shear angle", "load angle", "shear direction"],
    quantity: ANGLE,
    read: (value, name, context) => toNumber(value, name, ANGLE, context),
  }),
  columns: option({
    label: "Anchors along edge 1",
    help: "Anchors along edge 1.",
    topic: "layout",
    only: "grid",
    ...isCount,
    default: "2 with a first spacing, else 1",
  }),
  rows: option({
    label: "Anchors across edge 1",
    help: "Anchors across edge 1.",
    topic: "layout",
    only: "grid",
    ...isCount,
    default: "2 with a second spacing, else 1",
  }),
  Es: option({
    label: "Modulus of the anchors",
    help: "Modulus of the anchors under a plate.",
    topic: "factors",
    only: "plate",
    ...isNumber(10000, 1000000, STRESS),
    ...byDefault(DEFAULT_SETTINGS.Es),
  }),
  Ec: option({
    label: "Modulus of the concrete",
    help: "Modulus of the concrete under a plate.",
    topic: "factors",
    only: "plate",
    ...isNumber(1000, 1000000, STRESS),
    ...byDefault(DEFAULT_SETTINGS.Ec),
  }),
};
