import { CATALOG_VERSION } from "../catalog";

/** A test holds it equal to the package's and the manifest's. */
export const VERSION = "1.2.0";

export const versionText = (): string => `Anchor Design ${VERSION}, catalogue ${CATALOG_VERSION}`;
