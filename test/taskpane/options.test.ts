/** The pane follows the declared options, including one that it has never heard of. */
import { PRODUCTS } from "../../src/catalog";
import { OPTIONS, optionsOf, readOptions } from "../../src/input";
import { optionTexts } from "../../src/taskpane/cell/option-texts";
import { jobOf } from "../../src/taskpane/model/job";
import { DEFAULT_FORM, FORM_OPTIONS } from "../../src/taskpane/model/form";
import { optionsWorthShowing, summaryOf } from "../../src/taskpane/model/options";
import { decode, encode, FIRST_STATE } from "../../src/taskpane/model/state";

jest.mock("../../src/input/options/layout", () => {
  const { LAYOUT_OPTIONS } = jest.requireActual("../../src/input/options/layout");
  const studs = {
    ...{ label: "Studs", help: "", topic: "plate", only: "plate", values: "4x12", default: "none" },
    read: (text) => ({ figures: String(text).split("x").map(Number) }),
    applies: ({ settings }) => settings.method === "EN1992-4",
  };
  return { LAYOUT_OPTIONS: { ...LAYOUT_OPTIONS, studs } };
});

const formWith = (fields) => ({ ...DEFAULT_FORM, ...fields });
const product = PRODUCTS.find(({ name }) => name === "HIT-HY200");
const shown = (fields, subject) => optionsWorthShowing(formWith(fields), product, subject).map(({ name }) => name);

test("an option reaches the layout that takes it, and is saved", () => {
  const form = formWith({ studs: "4x12", angle: "30" });
  expect(optionsOf(jobOf(form, undefined, "plate"))).toEqual({
    steel: "8.8",
    method: "EN1992-4",
    studs: { figures: [4, 12] },
  });
  expect(optionsOf(jobOf(form, undefined, "fastening"))).toEqual({ steel: "8.8", angle: 30 });
  expect(decode(encode({ ...FIRST_STATE, form })).form).toEqual(form);
  expect(encode(FIRST_STATE)).not.toContain("studs");
});

test("it is shown where it applies or is set", () => {
  expect(shown({}, "plate")).toContain("studs");
  expect(shown({ plateMethod: "ETAG" }, "plate")).not.toContain("studs");
  expect(shown({ plateMethod: "ETAG", studs: "4x12" }, "plate")).toContain("studs");
  expect(shown({ method: "EN1992-4", studs: "4x12" }, "fastening")).not.toContain("studs");
  expect(shown({ method: "ETAG", leverArm: "40", gammaC: "wrong" }, "fastening")).toContain("restraint");
});

test("the summary names what differs from the default, or cannot be read", () => {
  const fields = {
    steel: "",
    denseRebar: "TRUE",
    splittingBars: "FALSE",
    gapFilled: "FALSE",
    sustained: "1,0",
    gammaC: "x",
  };
  expect(
    summaryOf(formWith({ ...fields, studs: "4x12" }), FORM_OPTIONS)
      .split("; ")
      .sort(),
  ).toEqual(["Bars control splitting: no", "Dense reinforcement", "Partial factor of concrete: x", "Studs: 4x12"]);
});

test.each([
  [["Studs", "4x12", "leverArm", "4 cm"]],
  [["leverArm=40; studs=4x12"]],
  [["studs=4x12, leverArm=40"]],
  [
    [
      [
        ["studs", "4x12"],
        ["leverArm", 40],
      ],
    ],
  ],
])("the options %j are loaded as text that reads the same", (items) =>
  expect(optionTexts(items)).toMatchObject({ studs: "4x12", leverArm: "40", seismic: "" }),
);

test("every choice of every option is loaded as it was read", () => {
  for (const { name, choices = [] } of FORM_OPTIONS) {
    for (const choice of choices.filter((each) => each !== "none")) {
      expect(readOptions([name, optionTexts([name, choice])[name]])).toEqual(readOptions([name, choice]));
    }
  }
});

test("no option has the name of another field", () => {
  const preset = OPTIONS.filter(({ name }) => DEFAULT_FORM[name] !== "").map(({ name }) => name);
  expect(preset.sort()).toEqual(["cracked", "steel", "thickness"]);
});
