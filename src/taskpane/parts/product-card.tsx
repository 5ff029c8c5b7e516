/** What the site needs: setting details, torque, cleaning, times, and the edition of the data. */
import { describeSource, GRADES, PROPERTIES, type PropertyName } from "../../catalog";
import { curingTime, type Setup, workingTime } from "../../engine";
import { attempt, isText, plain, Refusal } from "../../messages";
import { propertyOf } from "../../output";
import { usePane, useWords } from "../context";
import { ListField, Row, SwitchField, TextField } from "./fields";
import { InWords, sentence, Symbols } from "./text";

const SHOWN: readonly PropertyName[] = [
  ...([
    "d0",
    "h1",
    "df",
    "torque",
    "SW",
    "tfixmin",
    "tfixmax",
    "hsmin",
    "hsmax",
    "hmin",
    "cmin",
    "sForCmin",
    "smin",
    "cForSmin",
    "dh",
    "th",
  ] as const),
  ...(["sleeve", "capsule", "material", "cleaning", "setting", "approval", "edition"] as const),
];

const duration = (minutes: number) => (minutes < 120 ? `${plain(minutes)} min` : `${plain(minutes / 60)} h`);

function Times({ anchor: { product } }: Setup) {
  const { form, units } = usePane();
  const site = () => ({
    temperature: units.temperature.read(form.siteTemperature, "temperature") ?? 20,
    mortar: form.mortar || undefined,
    wet: form.wet === "TRUE",
  });
  const [cure, work] = [curingTime, workingTime].map((time) => attempt(() => time(product, site())));
  const mortars = product.mortars.map(({ name }) => name).filter(Boolean);
  return (
    <>
      <Row>
        <TextField
          name="siteTemperature"
          label="Concrete at setting"
          hint={units.temperature.unit}
          placeholder={units.temperature.entry(20)}
        />
        {mortars.length > 0 && <ListField name="mortar" label="Mortar" choices={[["", "either"], ...mortars]} />}
      </Row>
      <Row>{product.mortars.some(({ wetFactor }) => wetFactor) && <SwitchField name="wet" label="Wet concrete" />}</Row>
      {cure instanceof Refusal && (
        <p class="fault">
          <InWords>{sentence(cure.why)}</InWords>
        </p>
      )}
      <dl class="facts">
        {Object.entries({ "Working time": work, "Curing time": cure }).map(
          ([title, minutes]) =>
            typeof minutes === "number" && (
              <div>
                <dt>{title}</dt>
                <dd>{duration(minutes)}</dd>
              </div>
            ),
        )}
      </dl>
    </>
  );
}

/** Each document at each grade, with the figures that rest on it. */
function Sources({ anchor: { facts } }: Setup) {
  const names = new Map<string, string[]>();
  for (const [name, { source }] of facts) {
    if (!source.issue) continue;
    const title = source.issue + (source.grade ? `. Grade ${source.grade}: ${GRADES[source.grade]}` : "");
    names.set(title, [...(names.get(title) ?? []), name]);
  }
  if (names.size === 0) return null;
  return (
    <>
      <h3>Sources</h3>
      <dl id="sources" class="facts">
        {[...names].map(([title, figures]) => (
          <div class="prose">
            <dt>{title}</dt>
            <dd class="hint">{figures.join(", ")}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

export function ProductCard({ setup }: { setup: Setup }) {
  const { describe } = usePane().units;
  const inWords = useWords();
  const { product, facts } = setup.anchor;
  return (
    <>
      <p>
        {product.title}
        {product.system === "cast-in" && ". It is set before the pour: there is no hole to drill, and no curing time."}
      </p>
      <dl class="facts">
        {SHOWN.map((name) => {
          const value = propertyOf(setup, name);
          if (value === undefined) return null;
          const { description, unit } = PROPERTIES[name];
          const source = facts.get(name)?.source;
          return (
            <div class={isText(value) ? "prose" : ""}>
              <dt>
                <Symbols>{description}</Symbols>
              </dt>
              <dd>{isText(value) ? inWords(value) : describe(value, unit)}</dd>
              {source?.note && <dd class="hint">{inWords(describeSource(source))}</dd>}
            </div>
          );
        })}
      </dl>
      {product.mortars.length > 0 && <Times {...setup} />}
      <Sources {...setup} />
    </>
  );
}
