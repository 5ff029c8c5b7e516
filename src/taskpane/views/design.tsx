/** One anchor or a grid of them under centric load. */
import { Refusal } from "../../messages";
import { usePane } from "../context";
import { methodsOf } from "../model/codes";
import { checkForm, type FasteningOutcome, methodInForce } from "../model/outcome";
import { CodeField } from "../parts/code";
import { AnchorFields, LayoutFields, MemberFields } from "../parts/inputs";
import { lazy } from "../parts/lazy";
import { Methods } from "../parts/methods";
import { OptionFields } from "../parts/options";
import { Checks, Warnings } from "../parts/results";
import { Review } from "../parts/review";

const BarsOffer = lazy(async () => (await import(/* webpackChunkName: "bars" */ "../parts/bars")).BarsOffer);
const Details = lazy(async () => (await import(/* webpackChunkName: "details" */ "./design-details")).DesignDetails);

export function DesignView({ outcome }: { outcome: FasteningOutcome | Refusal }) {
  const { form, basis, catalog } = usePane();
  const result = outcome instanceof Refusal ? undefined : outcome;
  return (
    <>
      <CodeField />
      <AnchorFields />
      <MemberFields />
      <LayoutFields />
      <OptionFields />
      <Review outcome={result} />
      {result && <Checks verification={result.verification} />}
      {result?.status === "FAIL" && <BarsOffer />}
      <Warnings outcome={result} />
      <Methods
        name="method"
        chosen={methodInForce(form, catalog, "fastening")}
        results={methodsOf(basis, "fastening").map((method) => [
          method,
          checkForm({ ...form, method }, catalog, "fastening"),
        ])}
      />
      <Details result={result} />
    </>
  );
}
