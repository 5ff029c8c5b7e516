/** A field for each option, by topic. */
import { anchorOf, basisOf, type Product, PRODUCTS, steelsOf, type TemperatureRange } from "../../catalog";
import { factAt } from "../../engine";
import { helpOf, type Topic } from "../../input";
import { defaultIn } from "../../output";
import { type Pane, usePane } from "../context";
import { isForeignSeismic } from "../model/codes";
import { type FieldName, type FormOption } from "../model/form";
import { isSet, valueIn } from "../model/options";
import { measureOf, type PaneUnits } from "../units";
import { type Choice, Group, ListField, Row, SwitchField, TextField } from "./fields";

/** In this order. A topic that is not here follows under its own name. */
const TITLES: Partial<Record<Topic, string>> = {
  anchor: "Anchor",
  layout: "Layout",
  loads: "Loads",
  table: "Reading the table",
  plate: "Plate",
  fixture: "Fixture",
  reinforcement: "Reinforcement",
  method: "Method",
  factors: "Factors",
  site: "On site",
};

function rangeChoice(product: Product, range: TemperatureRange, { temperature: { text } }: PaneUnits): Choice {
  const [size] = product.sizes;
  const anchor = size && anchorOf(product, size, steelsOf(product, size)[0] ?? "", range, false);
  const [long, short] = (["serviceLong", "serviceShort"] as const).map(
    (name) => anchor && factAt(anchor, name, NaN, NaN),
  );
  return [
    range === "I" ? "" : range,
    long === undefined ? range : `${range}: ${text(Number(long))}, briefly ${text(Number(short))}`,
  ];
}

function choicesOf(option: FormOption, product: Product | undefined, { units, basis }: Pane): Choice[] {
  const { name, choices = [], usual } = option;
  const ranged = product ?? PRODUCTS.find((each) => basisOf(each) === basis && each.temperatures.length > 1);
  if (name === "temperature" && ranged) return ranged.temperatures.map((range) => rangeChoice(ranged, range, units));
  const byDefault = (option.defaultBy?.[basis] ?? option.default)
    .replace("TRUE", "yes")
    .replace("FALSE", "no")
    .replace(/^(?!none)/, "default: ");
  const others = choices
    .filter((choice) => choice !== usual && !(name === "seismic" && isForeignSeismic(choice, basis)))
    .map((choice): Choice => {
      const value = valueIn(option, choice);
      return typeof value === "boolean" ? [String(value).toUpperCase(), choice] : choice;
    });
  return [["", String(usual ?? byDefault)], ...others];
}

function OptionField({ name, option, product }: { name: FieldName; option: FormOption; product: Product | undefined }) {
  const pane = usePane();
  const { form, units } = pane;
  const text = form[name];
  const { label, choices, quantity, usual, values } = option;
  const isSwitch = typeof valueIn(option, choices?.[0]) === "boolean";
  if (isSwitch && usual === "no") return <SwitchField name={name} label={label} />;
  if (isSwitch || option.hasOnlyChoices) {
    return (
      <ListField
        name={name}
        label={label}
        value={isSet(option, text) ? text : ""}
        choices={choicesOf(option, product, pane)}
      />
    );
  }
  return (
    <TextField
      name={name}
      label={label}
      hint={quantity && (measureOf(units, quantity)?.unit ?? values)}
      placeholder={defaultIn(option, units.system)}
      suggestions={choices}
    />
  );
}

export function OptionGroups({ shown, product }: { shown: readonly FormOption[]; product: Product | undefined }) {
  const { form, basis } = usePane();
  const topics = new Set([...(Object.keys(TITLES) as Topic[]), ...shown.map(({ topic }) => topic)]);
  const groups = [...topics].map((topic) => ({ topic, members: shown.filter((option) => option.topic === topic) }));
  return (
    <div class="options">
      {groups
        .filter(({ members }) => members.length > 0)
        .map(({ topic, members }) => (
          <Group key={topic} title={TITLES[topic] ?? topic}>
            {members.map((option) => (
              <div key={option.name} title={helpOf(option, basis)}>
                <Row>
                  <OptionField name={option.name} option={option} product={product} />
                </Row>
                {isSet(option, form[option.name]) && <p class="hint">{helpOf(option, basis)}</p>}
              </div>
            ))}
          </Group>
        ))}
      <p class="hint">Further options appear with the method or the product that takes them.</p>
    </div>
  );
}
