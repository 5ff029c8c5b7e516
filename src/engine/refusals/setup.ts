/** The limits of the approvals and of the methods. Nothing is clamped or extrapolated: input outside is refused. */
import { concreteName } from "../../catalog";
import { message, mm, plain, uncovered } from "../../messages";
import { anchorName, type Fastening, type Setup } from "../model/fastening";
import type { Plate } from "../model/plate";
import { DEFAULT_SETTINGS, firstSet } from "../model/settings";
import { plateCodeOf } from "../steel-plate";
import { checkBasis, checkMethod } from "./settings";
import { checkDepth, checkGridDistances, checkPlateDistances, checkThickness } from "../limits/distances";

const GAPS = ["leverArm", "grout", "standOff"] as const;

/** Refuses settings that the product or the method cannot honour. */
function checkSettings(setup: Setup): void {
  const { settings } = setup;
  const first = firstSet(settings, GAPS);
  const second = first && GAPS.find((name) => name !== first && settings[name] > 0);
  if (second) throw uncovered(second, `${first} describes the same gap under the plate; keep one`);
  checkMethod(setup);
  if (!first && settings.restraint !== DEFAULT_SETTINGS.restraint) {
    throw uncovered("restraint", `${plain(settings.restraint)} acts on a lever arm only; give leverArm as well`);
  }
}

function checkConcrete({ anchor, concrete }: Setup): void {
  const { name, weakestConcrete: weakest, strongestConcrete: strongest } = anchor.product;
  const { fck, fckCube } = concrete;
  if (fck < weakest.fck || fckCube < weakest.fckCube || fck > strongest.fck || fckCube > strongest.fckCube) {
    const range = `${concreteName(weakest)} to ${concreteName(strongest)}`;
    throw uncovered("concrete", `${concreteName(concrete)} is outside ${range}, the range of ${name}`);
  }
  if (!anchor.assessed) {
    throw uncovered("cracked", `${anchorName(anchor)} is for non-cracked concrete only; choose another product`);
  }
}

export function checkSetup(setup: Setup): void {
  const { anchor, hef } = setup;
  checkBasis(setup);
  checkConcrete(setup);
  checkSettings(setup);
  checkDepth(anchor, hef);
  checkThickness(anchor, hef, setup.h);
  if (!(anchor.ccrsp.at(hef, setup.h) > 0)) {
    throw uncovered("catalog", `ccrsp of ${anchorName(anchor)} gives no positive length at this depth and thickness`);
  }
}

export function checkFastening(fastening: Fastening): void {
  const { loadX, loadY } = fastening.settings;
  if (loadX || loadY) throw uncovered(loadX ? "loadX" : "loadY", "a grid takes centric loads only; use PLATE");
  checkSetup(fastening);
  checkGridDistances(fastening);
}

export function checkPlate(plate: Plate): void {
  checkBasis(plate);
  if (plate.settings.method === "datasheet") {
    throw uncovered("method", "the datasheet method covers centric loads only; use ETAG or EN1992-4 for a plate");
  }
  checkSetup(plate);
  checkPlateDistances(plate);
  const { loadX, loadY } = plate.settings;
  const outside = Math.abs(loadX) > plate.lx / 2 ? "loadX" : Math.abs(loadY) > plate.ly / 2 ? "loadY" : undefined;
  if (outside) {
    throw uncovered(
      outside,
      message`${mm(plate.settings[outside])} is off the plate; measure it from the plate's centre`,
    );
  }
  plateCodeOf(plate).refuse?.(plate);
}
