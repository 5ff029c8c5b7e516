/** Bare loads on a US product are taken in kN, but may have been meant in kips. */
import { KIP, KIP_FOOT } from "../../messages";
import type { Loads } from "../model/fastening";
import { type PlateLoads, scaledLoads } from "../model/plate";
import type { Doubt } from "./other-readings";

const TEXT =
  "This is a US product, but without the option units bare loads are in kN, and they may have been meant in kips.";
const WAY_OUT = "Give units=US for inches and kips, or units=SI.";

export const UNITS_UNSAID = `This is a US product, but without the option units bare numbers and results are in mm and kN. ${WAY_OUT}`;

const doubtOf = <Reading>(inKips: Reading): Doubt<Reading> => ({
  code: "units",
  text: () => TEXT,
  wayOut: WAY_OUT,
  readings: [inKips],
});

export const gridInKips = ({ N, V }: Loads): Doubt<Loads> => doubtOf({ N: KIP * N, V: KIP * V });

export const plateInKips = (loads: PlateLoads): Doubt<PlateLoads> => doubtOf(scaledLoads(loads, KIP, KIP_FOOT));
