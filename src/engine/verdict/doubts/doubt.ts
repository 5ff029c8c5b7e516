/** A finding that another reading of a design's physics would fail it, and what the doubts share. */
import { ratio, type Text } from "../../../messages";
import type { PlateGeometry, PlateLayout } from "../../layouts/plate/plate";
import type { Fastening, Loads } from "../../model/fastening";
import { type Finding, finding, type FindingCode } from "../../model/findings";
import type { Verification } from "../verification";

/** What a search needs to know of a doubt. */
export interface Reading {
  /** The anchors under the other reading. Absent where the doubt is about the plate. */
  readonly verification?: Verification;
  /** The utilisation at which it fails, if that is not 1. */
  readonly limit?: number;
  /** Its forces depend on the depth, through an assumed thickness of the member. */
  readonly forcesVary?: boolean;
}

/** A finding that keeps the reading from which it comes. */
export interface Rechecked extends Finding {
  readonly reading: Reading;
}

export const doubt = (code: FindingCode, reading: Reading, text: () => Text): Rechecked =>
  Object.assign(finding(code, text), { reading });

export const isRechecked = (each: Finding): each is Rechecked => "reading" in each;

export type GridDoubt = (fastening: Fastening, loads: Loads, verification: Verification) => Rechecked | undefined;

/** It is set up once for a plate, and gives nothing where it cannot apply to that plate. */
export type PlateDoubt = (
  geometry: PlateGeometry,
) => ((layout: PlateLayout, verification: Verification) => Rechecked | undefined) | undefined;

/** Such as "1.72 (V steel)". */
export const figureOf = ({ utilisation, governing }: Verification): string => `${ratio(utilisation)} (${governing})`;
