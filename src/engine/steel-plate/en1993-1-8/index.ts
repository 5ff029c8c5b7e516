/** The plate by EN 1993-1-8:2005. With a section and a thickness it is checked, and its bending adds to the anchors' forces. */
import type { Section } from "../../../catalog";
import { bare, message, mm, MPa, plain, point, present, type Text, uncovered } from "../../../messages";
import type { ForceModel, Response } from "../../layouts/forces";
import { rigidPlate } from "../../layouts/plate/force-models";
import { bearingOf } from "../../member";
import type { Box, Plate } from "../../model/plate";
import { holeAtRim, LEAST_TO_RIM } from "../holes";
import { NOT_CHECKED, placeOfLoads, rigidAssumptions, sectionWarnings } from "../notices";
import { describedSection, PLATE_SETTINGS, type PlateCode } from "../plate-code";
import { BEARING, BENDING, isChecked, thicknessText, WHOLE_PLATE } from "./checks";
import { BendingPlate } from "./forces";
import { asLoadedPlate, leastPlateThickness, steelPlateOf } from "./steel-plate";
import { checkClearances } from "./t-stubs";

/** The anchors' forces follow the plate's bending in fire too, although the plate is then not checked. */
function forceModel(plate: Plate): ForceModel {
  const section = describedSection(plate);
  return section ? new BendingPlate(steelPlateOf(plate, section)) : rigidPlate(plate);
}

/** Refuses a section that does not stand on the plate and over concrete, clear of the nuts. */
export function checkFit(plate: Plate, section: Section): void {
  const { lx, ly } = plate;
  const { loadX, loadY, standOff } = plate.settings;
  const { name, h, b } = section;
  const isOn = ({ left, right, bottom, top }: Box) =>
    Math.min(loadX - left, right - loadX) >= b / 2 - 1e-9 && Math.min(loadY - bottom, top - loadY) >= h / 2 - 1e-9;
  if (!isOn({ left: -lx / 2, right: lx / 2, bottom: -ly / 2, top: ly / 2 })) {
    const sizes = message`${name}, ${mm(b)} along x and ${mm(h)} along y,`;
    const place = loadX || loadY ? message` at ${point(loadX, loadY)}` : "";
    throw uncovered(
      "section",
      message`${sizes} does not fit on the ${bare(lx)} × ${mm(ly)} plate${place}; enlarge the plate`,
    );
  }
  if (standOff === 0 && !isOn(bearingOf(plate))) {
    throw uncovered(
      "section",
      `${name} reaches over an edge of the concrete; move it, or leave section out and check the plate by other means`,
    );
  }
  checkClearances(plate, section);
}

const thickestGrout = ({ lx, ly }: Plate): number => 0.2 * Math.min(lx, ly);

function refuse(plate: Plate): void {
  const { grout } = plate.settings;
  const section = describedSection(plate);
  if (!section) return;
  checkFit(plate, section);
  const hole = holeAtRim(plate, LEAST_TO_RIM);
  if (hole) throw uncovered("plate", hole);
  const thickest = thickestGrout(plate);
  if (grout > thickest) {
    throw uncovered(
      "grout",
      message`${mm(grout)} is over the ${mm(thickest)} for which Bearing holds, a fifth of the plate's width; thin
        it, or enlarge the plate`,
    );
  }
}

const NOT_RIGID =
  "A plate that passes is not thereby rigid: its stiffness is not checked, and the anchors share the load as under a rigid one.";

function uncheckedAssumptions(plate: Plate): Text[] {
  const { grout, fire } = plate.settings;
  return present([
    ...rigidAssumptions(plate, "at least 0.2 times as strong as the concrete"),
    grout > thickestGrout(plate) &&
      "The grout is thicker than a fifth of the plate's width. Bearing assumes that it is confined or strong enough for that.",
    fire &&
      "In fire, Bearing has the cold design strength of C20/25. That is this project's rule, as the code has none.",
  ]);
}

function checkedAssumptions(plate: Plate): Text[] {
  const { plateSteel, gammaM0, weld, standOff, grout } = plate.settings;
  const steel = typeof plateSteel === "number" ? message`f_y = ${MPa(plateSteel)}` : plateSteel;
  return present([
    message`${NOT_RIGID} ${placeOfLoads(plate)}`,
    message`The plate is of ${steel}, with γ_M0 = ${plain(gammaM0)} and no stiffeners.
      The section is welded all round${weld ? "" : ", and the weld's size is not counted"}.
      The section, the weld, and the plate in shear and in bearing at its holes are not checked.`,
    standOff === 0 &&
      `The plate is bedded all over${grout > 0 ? "" : ", on the concrete or on grout of at least 0.2 times its strength"}. ` +
        "The member is reinforced against splitting under it.",
    standOff > 0
      ? "On nuts, each anchor bends the plate by the size of its force. No published result confirms that check."
      : "Published results confirm Bearing under centric load, an I section under Mx, and the T-stubs outside a flange and beside a web. " +
        "None confirms prying, Bearing under other moments, or the T-stubs at corners and around tubes: those rules are this project's.",
  ]);
}

export const EN1993_1_8: PlateCode = {
  checks: [BEARING, BENDING],
  honours: [...PLATE_SETTINGS, "plateSteel", "weld", "gammaM0", "alphaCc"],
  bedOf: WHOLE_PLATE.bedOf,
  forceModel,
  refuse,
  warnings: (plate) =>
    sectionWarnings(plate, plate.settings.fire && `${NOT_CHECKED} in fire. Prying is added as for a cold plate.`),
  assumptions: (plate) => (isChecked(plate) ? checkedAssumptions(plate) : uncheckedAssumptions(plate)),
};

/** For a verdict's note, from the results of all its combinations. */
export function plateNote(results: readonly { readonly itself: Response | undefined }[]): Text {
  const all = results.flatMap(({ itself }) => asLoadedPlate(itself) ?? []);
  const responses = all.filter(({ plate }) => isChecked(plate.base.plate));
  if (responses.length === 0) return "The plate is taken as rigid, and is not checked itself.";
  const under = all.length > 1 ? ` under all combinations${responses.length < all.length ? " but fire" : ""}` : "";
  const text = thicknessText(leastPlateThickness(responses));
  return message`For Bearing and Plate${under}: ${text}; a thinner plate can pull harder on the anchors. ${NOT_RIGID}`;
}
