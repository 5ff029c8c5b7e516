/** A check or a setting that is added later must be refused until it is declared. Each test loads an engine of its own. */
const ROD = { product: "CAST-IN", size: "M16", hef: 150, concrete: "C30/37", cracked: true, thickness: 400 };
const BONDED = { ...ROD, product: "HIT-HY200", hef: 125 };
const US_ROD = { ...ROD, product: "F1554", size: "3/4 in", concrete: "4000 psi" };

const load = (path) => jest.requireActual(`../../src/${path}`);

beforeEach(() => jest.resetModules());

/** The library, with a check of 10 kN in tension at the end of the lists of EN 1992-4, both cold and in fire. */
function withTrialCheck(declared, isCombined = true) {
  const { EN1992_4 } = load("engine/methods/en1992-4");
  const { ofOneAnchor } = load("engine/methods/common");
  const { calculated } = load("engine/model/modes");
  const trial = {
    check: "N sustained",
    direction: "N",
    material: "steel",
    situations: ["ordinary"],
    growth: () => 0,
    run: (layout, trace) => ofOneAnchor(layout, "N", calculated("N sustained", 10), trace?.bind({ R: 10 })),
    ...declared,
  };
  for (const fire of [false, "R120"]) EN1992_4.variant({ settings: { fire } }).checks.push(trial);
  if (isCombined) EN1992_4.combinedSteel.push(trial.check);
  const library = load("index");
  const read = (cells, ...options) =>
    library.readFastening(cells, library.readOptions(["method", "EN1992-4", ...options]), "verdict");
  return { ...library, read };
}

describe("the situations of a check", () => {
  test.each(["steel", "concrete", "outside"])(
    "%s: a check that does not declare fire is refused in fire",
    (material) => {
      const { assess, read } = withTrialCheck({ material });
      expect(assess(read(ROD), { N: 9, V: 0 }).verification.utilisation).toBeCloseTo(9 / 10, 12);
      expect(() => assess(read(ROD, "fire", "R120"), { N: 0.1, V: 0 })).toThrow(
        "fire: the check N sustained is not covered in fire",
      );
    },
  );

  test("its resistance is refused too, without any load", () => {
    const { tensionResistance, read } = withTrialCheck();
    expect(tensionResistance(read(ROD))).toBe(10);
    expect(() => tensionResistance(read(ROD, "fire", "R120"))).toThrow("is not covered in fire");
    expect(() => tensionResistance(read(BONDED, "seismic", "C1"))).toThrow("is not covered under seismic loads");
  });

  test("a check that declares fire runs in fire", () => {
    const { tensionModes, read } = withTrialCheck({ situations: ["ordinary", "fire"] });
    expect(tensionModes(read(ROD, "fire", "R120")).at(-1)).toMatchObject({ check: "N sustained", resistance: 10 });
  });

  test("a check that does not apply refuses nothing", () => {
    const { assess, read } = withTrialCheck({ applies: () => false });
    expect(assess(read(ROD, "fire", "R120"), { N: 0.1, V: 0 }).verification.utilisation).toBeLessThan(1);
  });
});

describe("the material of a check at the end of the list", () => {
  const loads = { N: 9, V: 20 };
  const valuesOf = ({ explain, read }) =>
    Object.fromEntries(explain(read(ROD), { loads }).steps.map(({ symbol, value }) => [symbol, value]));

  test("steel stays out of the concrete's interaction, but can govern", () => {
    const without = valuesOf(withTrialCheck({ applies: () => false }));
    jest.resetModules();
    const values = valuesOf(withTrialCheck({ material: "steel" }));
    expect(without.beta_N_conc).toBeLessThan(0.5);
    expect(values.beta_N_conc).toBe(without.beta_N_conc);
    expect(values.beta_NV_conc).toBe(without.beta_NV_conc);
    expect(values.beta_N).toBeCloseTo(9 / 10, 12);
    expect(values.beta).toBeCloseTo(9 / 10, 12);
  });

  test("steel that the method's rule for tension with shear does not cover is refused under both loads", () => {
    const { assess, read } = withTrialCheck({ material: "steel" }, false);
    expect(assess(read(ROD), { N: 9, V: 0 }).verification.utilisation).toBeCloseTo(9 / 10, 12);
    expect(() => assess(read(ROD), loads)).toThrow("the check N sustained has no rule for tension with shear");
  });

  test("concrete enters it", () => {
    expect(valuesOf(withTrialCheck({ material: "concrete" })).beta_N_conc).toBeCloseTo(9 / 10, 12);
  });
});

describe("a setting that no method lists", () => {
  const CELLS = { datasheet: BONDED, ETAG: BONDED, "EN1992-4": BONDED, "ACI318-19": US_ROD, "ACI318-14": US_ROD };

  test.each(load("engine").METHODS)("is refused by %s", (method) => {
    const { DEFAULT_SETTINGS } = load("engine/model/settings");
    DEFAULT_SETTINGS.trial = 0;
    const { checkFastening, checkPlate } = load("engine");
    const { readFastening, readOptions } = load("index");
    const fastening = readFastening(CELLS[method], readOptions(["method", method]), "verdict");
    const changed = { ...fastening, settings: { ...fastening.settings, trial: 1 } };
    const refusal = `trial: ${method} has no rule for it; leave it out`;
    expect(() => checkFastening(changed)).toThrow(refusal);
    expect(() => checkPlate({ ...changed, points: [{ x: 0, y: 0 }], lx: 200, ly: 200 })).toThrow(refusal);
  });
});

describe("the settings that a method lists", () => {
  const read = (cells, ...options) => {
    const { readFastening, readOptions } = load("index");
    return readFastening(cells, readOptions(options), "verdict");
  };

  test.each(["datasheet", "ETAG"])("those that %s ignores change no result", (method) => {
    const { verify, checkFastening } = load("engine");
    const { ignores } = load("engine/methods").methodNamed(method);
    const values = { barEnds: "straight", shearBarType: "surface", gapFilled: true };
    const fastening = read({ ...BONDED, edges: [[100, 120]] }, "method", method, "grout", 5);
    const settings = { ...fastening.settings };
    for (const name of Object.keys(ignores)) settings[name] = values[name] ?? 2;
    checkFastening({ ...fastening, settings });
    expect(verify({ ...fastening, settings }, { N: 5, V: 3 })).toEqual(verify(fastening, { N: 5, V: 3 }));
  });

  test("one that only EN 1992-4 has chooses that method, except for sustained", () => {
    expect(read(BONDED, "annex", "UK").settings.method).toBe("EN1992-4");
    expect(read(BONDED, "barCover", 30).settings.method).toBe("datasheet");
    expect(() => read(BONDED, "sustained", 0.5)).toThrow(
      "sustained: datasheet has no rule for sustained load; set method to EN1992-4",
    );
  });
});
