import type { Product } from "./product";
import { CAST_IN } from "./products/cast-in";
import { HIT_HY200 } from "./products/hit-hy200";
import { HIT_HY200_V3 } from "./products/hit-hy200-v3";
import { HPM_L } from "./products/hpm-l";
import { HST3 } from "./products/hst3";
import { HSV_F } from "./products/hsv-f";
import { HSV_R2 } from "./products/hsv-r2";
import { HUS4 } from "./products/hus4";
import { HVU_HIS_N, HVU_HIS_RN } from "./products/hvu-his";
import { HVZ } from "./products/hvz";
import { F1554 } from "./products/us/f1554";
import { HIT_HY200_US } from "./products/us/hit-hy200-us";
import { KB_TZ2 } from "./products/us/kb-tz2";
import { KH_EZ } from "./products/us/kh-ez";
import { W_FAZ } from "./products/w-faz";
import { WIT_PE1000, WIT_VM250 } from "./products/wit";

export * from "./accidental";
export * from "./anchor";
export * from "./coverage";
export * from "./evaluation";
export {
  A_MAXIMUM,
  type Conditions,
  describeSource,
  type Fact,
  type Grade,
  GRADES,
  isRule,
  type Row,
  row,
  type Source,
  type TemperatureRange,
} from "./facts";
export * from "./inch-pound";
export * from "./product";
export * from "./properties";
export type { Property } from "./property";
export * from "./rule";
export * from "./sections";

/** Goes up whenever a figure or a product changes. */
export const CATALOG_VERSION = "3";

export const PRODUCTS: readonly Product[] = [
  HIT_HY200,
  HVZ,
  HSV_F,
  HSV_R2,
  HVU_HIS_N,
  HVU_HIS_RN,
  HIT_HY200_V3,
  HST3,
  HUS4,
  W_FAZ,
  WIT_VM250,
  WIT_PE1000,
  HPM_L,
  CAST_IN,
  F1554,
  KB_TZ2,
  KH_EZ,
  HIT_HY200_US,
];
