/** When the plate itself is checked, what is refused, and what a checker must be told. */
import type { Section } from "../../catalog";
import { bare, message, mm, MPa, plain, point, present, type Text, uncovered } from "../../messages";
import { basisOfMethod } from "../limits/basis";
import { methodOf } from "../methods";
import type { Setup } from "../model/fastening";
import { bearingOf, type Box, type Plate } from "../model/plate";
import { BENDING, isDescribed, thicknessText } from "./checks";
import { holeAtRim, LEAST_TO_RIM } from "./holes";
import { Base, leastPlateThickness, type LoadedPlate, SteelPlate } from "./steel-plate";
import { checkClearances } from "./t-stubs";

/** Whether the anchors' forces follow the plate's bending. They do in fire too, where the plate is not checked. */
const bends = (setup: Setup): boolean => isDescribed(setup) && methodOf(setup).checks.includes(BENDING);

/** Whether it has the checks Bearing and Plate. */
export const checksItself = (setup: Setup): boolean => bends(setup) && !setup.settings.fire;

/** The section of a plate that has a thickness too, under a method that has no rules for them. */
export const uncheckedSection = (plate: Plate): Section | undefined =>
  isDescribed(plate) && !bends(plate) ? plate.settings.section : undefined;

/** The plate must have passed `checkPlate`. */
export function steelPlateOf(plate: Plate): SteelPlate | undefined {
  const { section, plateThickness } = plate.settings;
  return section && bends(plate) ? new SteelPlate(new Base(plate, section), plateThickness) : undefined;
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

export function checkSection(plate: Plate): void {
  const { section, grout } = plate.settings;
  if (!section || !bends(plate)) return;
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

const isAci = ({ settings }: Setup) => basisOfMethod(settings.method) === "ACI";

function sectionWarning(plate: Plate): string | false {
  const { section, plateThickness, fire } = plate.settings;
  const unchecked = "The plate itself is not checked";
  if (!section) return false;
  if (plateThickness === 0) return `${unchecked}: give plateThickness as well as section.`;
  if (!bends(plate)) return `${unchecked}, and no prying is added: those rules are the Eurocode's, not this method's.`;
  return fire && `${unchecked} in fire. Prying is added as for a cold plate.`;
}

/** They travel with every verdict. */
export function sectionWarnings(plate: Plate): Text[] {
  const hole = holeAtRim(plate, LEAST_TO_RIM);
  return present([sectionWarning(plate), hole && message`By EN 1993-1-8 a hole is too near the rim: ${hole}.`]);
}

const NOT_RIGID =
  "A plate that passes is not thereby rigid: its stiffness is not checked, and the anchors share the load as under a rigid one.";

/** Where Bearing is that of the whole plate. */
function ofBearing(plate: Plate): string[] {
  const { standOff, fire } = plate.settings;
  if (standOff > 0) return [];
  const grout = isAci(plate) ? "stronger than the concrete" : "at least 0.2 times as strong as the concrete";
  return present([
    `Bearing takes the whole plate as bedded and stiff enough to press; a thin plate bears on less. Any grout is ${grout}.`,
    !isAci(plate) &&
      plate.settings.grout > thickestGrout(plate) &&
      "The grout is thicker than a fifth of the plate's width. Bearing assumes that it is confined or strong enough for that.",
    fire &&
      "In fire, Bearing has the cold design strength of C20/25. That is this project's rule, as the code has none.",
  ]);
}

export function plateAssumptions(plate: Plate): Text[] {
  const { loadX, loadY, plateSteel, gammaM0, weld, standOff, grout } = plate.settings;
  const place = message`The loads act at ${loadX || loadY ? message`${point(loadX, loadY)}` : "the plate's centre"}.`;
  if (!checksItself(plate))
    return [
      message`The plate is taken as rigid. Its strength and stiffness are not checked. ${place}`,
      ...ofBearing(plate),
    ];
  const steel = typeof plateSteel === "number" ? message`f_y = ${MPa(plateSteel)}` : plateSteel;
  return present([
    message`${NOT_RIGID} ${place}`,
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

/** For a verdict's note, from the results of all its combinations. */
export function plateNote(results: readonly { readonly itself: LoadedPlate | undefined }[]): Text {
  const all = results.flatMap(({ itself }) => itself ?? []);
  const responses = all.filter(({ plate }) => checksItself(plate.base.plate));
  if (responses.length === 0) return "The plate is taken as rigid, and is not checked itself.";
  const under = all.length > 1 ? ` under all combinations${responses.length < all.length ? " but fire" : ""}` : "";
  const text = thicknessText(leastPlateThickness(responses));
  return message`For Bearing and Plate${under}: ${text}; a thinner plate can pull harder on the anchors. ${NOT_RIGID}`;
}
