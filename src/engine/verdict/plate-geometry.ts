/** A plate's geometry, with the steel plate itself where its bending counts. */
import { PlateGeometry } from "../layouts/plate/plate";
import type { Plate } from "../model/plate";
import { steelPlateOf } from "../steel-plate/scope";

export const geometryOf = (plate: Plate): PlateGeometry => new PlateGeometry(plate, steelPlateOf(plate));
