/** ACI 318's symbols, US abbreviations of units, and titles that name a unit. */
import { ANCHOR, records, refusal } from "../support/anchor";
import { onPlate, table, utilisations } from "./tables";

const US = ["units=US"];
const KIP = 4.4482216152605;
const ROD = "F1554|3/4|8|4000 psi|yes|18";
const rods = (headings: string, loads: string, ...between: string[]) =>
  table(`product|size|hef|concrete|cracked|thickness|${headings}`, ...between, `${ROD}|${loads}`);
const scheduled = (rows, options = US) => records(ANCHOR.SCHEDULE(rows, options)).at(-1);

describe("a schedule", () => {
  const clean = scheduled(rods("NEd|VEd", "5.2|1.5"));

  test.each([
    ["Nua|Vua", "5.2|1.5"],
    ["Nua [lb]|Vua [lb]", "5200|1500"],
    ["N_ua (k)|V_ua (K)", "5.2|1.5"],
    ["Nu, k|Vu k", "5.2|1.5"],
    ["Tu (#)|Vu #", "5200|1500"],
    ["Tension (lbs)|Shear in k", "5200|1.5"],
    ["Nua|Vua", "5.2k|1,500#"],
  ])("reads %s", (headings, loads) => {
    expect(scheduled(rods(headings, loads))).toMatchObject({
      Status: "OK",
      Utilisation: expect.closeTo(clean.Utilisation, 9),
    });
    expect(clean.Utilisation).toBeCloseTo(0.46, 2);
  });

  test("reads them in a row of symbols, over a row of units", () => {
    const rows = rods("Tension|Shear", "5200|1.5", "||||||Nua|Vua", "||||||#|k");
    expect(ANCHOR.SCHEDULE(rows, US)[3][2]).toBeCloseTo(clean.Utilisation, 9);
  });

  test("keeps Nua as its own beside NEd, and # as a count", () => {
    expect(scheduled(rods("NEd|VEd|Nua|Part #|Nuts (#)", "5.2|1.5|0.7|0.6|0.5")).Status).toBe("OK");
  });

  test.each([
    ["Pu|Vu", /"Pu" may mean NEd; use NEd only if .* positive where it pulls/],
    ["Nua|Vua,x", /"Vua,x" may mean VEd; .* not one component/],
    ["Nua|Mux", /is a moment/],
    ["Nua|Mu", /is a moment/],
    ["Tu (k-ft)|Vu", /"k-ft" in the heading/],
    ["N|Nua", /both mean NEd/],
    ["N_k|V_k", /no column NEd or VEd/],
    ["Nua (ASD)|Vua", /give factored design loads/],
    ["Nua (tons)|Vua", /short, long or metric/],
  ])("refuses %s", (headings, message) => expect(refusal(() => scheduled(rods(headings, "5|1")))).toMatch(message));

  test("does not drop the minus of a meaning", () => {
    expect(refusal(() => scheduled(rods("Pu|Vu", "5|1"), [...US, "headings", "Pu=-NEd"]))).toMatch(/cannot mean/);
  });
});

describe("a table of loads", () => {
  const EDGES = [150, 200];
  const read = (rows, ...options) => utilisations(rows, options, EDGES)[0];
  // 3 kip, 1 kip, −2 kip, 1 kip·ft, −0.5 kip·ft and 0.25 kip·ft.
  const clean = read([[3, 1, -2, 0.3048, -0.1524, 0.0762].map((each) => each * KIP)]);

  test.each([
    ["Nua (k)|Vua,x (k)|Vua,y (k)|Mua,x (k-ft)|Mua,y (ft-k)|Mua,z (k-in)", "3|1|-2|1|-0.5|3"],
    ["Nu [kips]|Vux [K]|Vuy [#]|Mux [ft-lb]|Muy [in-lb]|Tu [kip-ft]", "3|1|-2000|1000|-6000|0.25"],
    ["Tu [lbs]|Vux|Vuy|Mux|Muy|Muz", "3000|1 k|-2k|1 k-ft|-500 ft-#|3 in-k"],
  ])("reads %s", (headings, loads) => expect(read(table(headings, loads))).toBeCloseTo(clean, 9));

  test("takes Vua beside its components for their resultant", () => {
    const rows = table("Nua|Vua,x|Vua,y|Vua [lb]", "10|3|4|5");
    expect(onPlate("PLATECHECK", rows)[1]).toEqual(expect.arrayContaining(["OK"]));
  });

  test.each([
    ["Pu|Vux", /positive in compression; if so, .*"Pu=-N"/],
    ["Pu|Vu", /positive in compression/],
    ["Tu|Vux", /tension or torsion/],
    ["Nua|Tu", /tension or torsion/],
    ["Nua|Vua", /no direction/],
    ["Nua|Mu", /no axis/],
  ])("refuses %s", (headings, message) => expect(refusal(() => read(table(headings, "5|1")))).toMatch(message));

  test("turns Pu round where the option says so", () => {
    expect(read(table("Pu [kN]|Vux", "-20|4"), "headings", "Pu=-N")).toBe(read([[20, 4]]));
    expect(read(table("-N|Vx", "20|4"))).toBe(read([[20, 4]]));
  });

  test("does not take the tension Nua for a reaction", () => {
    expect(refusal(() => read(table("Nua|Fx|Fy", "20|4|0"), "axes=reactions Z up"))).toMatch(/no column FZ/);
  });
});

describe("a title", () => {
  const PLATE = [
    [-6, 6].map((x) => [`${x} in`, 0]),
    [["16 in", "16 in"]],
    "F1554",
    "1 in",
    "12 in",
    "4000 psi",
    true,
    "30 in",
    null,
  ];
  const inInches = (rows, options) => ANCHOR.PLATEUTIL(rows, ...PLATE, options).at(-1)[0];
  const own = (title) => table(title, "N|Vx|My", "10|2|3");
  const exported = (title, moment = 3) => table(title, "Fx|Fy|Fz|My", `2|0|10|${moment}`);
  const AXES = "axes=actions Z up";
  const clean = inInches([[10, 2, 0, 0, 3]], US);

  test.each([
    "Ton",
    "|Ton",
    "Loads in tons",
    "Reactions, TONS per support",
    "Units: ton, m",
    "Job 12|||Loads in tons",
    "ton-m",
  ])("%j is refused in either system", (title) => {
    for (const units of ["units=SI", "units=US"]) {
      expect(refusal(() => inInches(own(title), [units]))).toMatch(/short, long or metric/);
      expect(refusal(() => inInches(exported(title), [units, AXES]))).toMatch(/short, long or metric/);
    }
  });

  test.each([
    "Loads in pounds",
    "Loads in lbs per support",
    "Units: kip, in",
    "Moments in kip-in",
    "Loads (#)",
    "Loads in tonnes",
    "Units: tonf-m",
  ])("%j is refused under US, which is never advised for it", (title) => {
    expect(refusal(() => inInches(own(title), US))).toMatch(/names a unit/);
    expect(refusal(() => utilisations(own(title)))).not.toMatch(/units=US/);
  });

  test("in feet is not told to give units=US", () => {
    const rows = [["Dimensions in feet"], ...rods("NEd|VEd", "5|1")];
    expect(refusal(() => ANCHOR.SCHEDULE(rows))).toMatch(/names a unit; put the unit of hef in its heading$/);
  });

  test.each(["Loads in k", "Units: k, k-ft", "Loads in kips, moments in k-ft"])("%j is in the units of US", (title) => {
    expect(inInches(own(title), US)).toBe(clean);
    expect(refusal(() => utilisations(own(title)))).toMatch(/units=US if all numbers are in inches, kips and kip·ft/);
  });

  test.each([
    ["Units: k, in", 36],
    ["Units: k-ft", 3],
    ["Units: forces in kips", 3],
    ["Loads in kips, dimensions in inches", 3],
  ])("%j gives an export's moment its unit", (title, moment) => {
    expect(inInches(exported(title, moment), [...US, AXES])).toBeCloseTo(clean, 9);
  });

  test.each(["Rail for a 5 ton crane", "Grid: K", "Unit K", "#", "Block (K)", "Beam LB 3", "Washington"])(
    "%j names no unit",
    (title) => {
      expect(utilisations(own(title))).toEqual(utilisations([[10, 2, 0, 0, 3]]));
      expect(utilisations(exported(title), [AXES])).toEqual(utilisations([[10, 2, 0, 0, 3]]));
    },
  );
});

describe("tons in other languages", () => {
  const loads = (title) => table(title, "Name|N", "U1|20");
  const TONS = /short, long or metric/;

  test.each([
    "Lasten in Tonnen",
    "Cargas en toneladas",
    "Cargas en Tn",
    "Cargas en t",
    "Carichi in tonnellate",
    "Charges en tonnes",
    "Loads in MT",
    "Cargas (Tn)",
    "Unidades: Tn, m",
    "Нагрузки в тоннах",
    "Job 12|||Lasten in Tonnen",
  ])("%j is refused", (title) => {
    expect(refusal(() => utilisations(loads(title)))).toMatch(TONS);
    expect(refusal(() => utilisations(table(title, "Fx|Fy|Fz", "1|0|20"), ["axes=actions Z up"]))).toMatch(TONS);
    expect(refusal(() => scheduled([...table(`${title}|||||||`), ...rods("NEd|VEd", "5|1")]))).toMatch(TONS);
  });

  test("are refused in a note under the table", () => {
    expect(refusal(() => utilisations(table("Name|N", "U1|20", "Cargas en toneladas")))).toMatch(TONS);
  });

  test.each([
    "Tons of steel: 12",
    "Toneladas de acero: 12",
    "Kran 10 Tonnen",
    "Warehouse in Memphis, TN",
    "Plant in Mt. Vernon",
    "Service loads excluded",
    "No SLS combinations",
  ])("%j is let be", (title) => expect(utilisations(loads(title))).toEqual(utilisations([[20]])));
});

test("a title in another language that names another unit is refused, and one that names the table's own is not", () => {
  const under = (title) => utilisations(table(title, "Name|N", "U1|20"));
  for (const title of ["Cargas en MN", "Charges en daN"]) expect(refusal(() => under(title))).toMatch(/names a unit/);
  expect(under("Charges en kN")).toEqual(utilisations([[20]]));
});

describe("a subtitle of service loads", () => {
  const REFUSED = /does not describe design loads/;
  const blocks = table("Name|N", "U1|20", "Service loads", "S1|90");

  test("may stand above one block, where serviceRows is given", () => {
    expect(utilisations(blocks, ["serviceRows=S1"])).toEqual(utilisations([[20]]));
    expect(refusal(() => utilisations(blocks))).toMatch(REFUSED);
  });

  test.each([
    [["Service loads", "Name|N", "U1|20", "S1|9"]],
    [["Service loads, wind excluded", "Name|N", "U1|20", "S1|9"]],
    [["Name|N", "Service loads", "U1|20", "S1|9"]],
    [["Name|N", "U1|20", "S1|9", "Service loads"]],
  ])("is refused where it speaks of all rows: %j", (lines) => {
    expect(refusal(() => utilisations(table(...lines), ["serviceRows=S1"]))).toMatch(REFUSED);
  });
});

test("a k after a comma and a space is the kip, and a subscript k is not", () => {
  const [kips] = utilisations(table("N, k|Vx, k|Mx, k-ft", "3|1|1"));
  expect(kips).toBeCloseTo(utilisations([[3 * KIP, KIP, 0, 0.3048 * KIP]])[0], 9);
  for (const heading of ["N,k", "N_k"])
    expect(refusal(() => utilisations(table(`${heading}|Vx`, "3|1")))).toMatch(/nearly matches/);
});

describe("ACI's symbols for the member", () => {
  const member = (headings, cells, options = US) =>
    scheduled(table(`product|size|hef|cracked|Vua|${headings}`, `F1554|3/4|8|yes|2|${cells}`), options);
  const plain = member("concrete|thickness|c1|c2", "4000 psi|10|5|6");

  test.each([
    ["f'c", 4000],
    ["fc", "4 ksi"],
    ["f′c (psi)", "4,000"],
    ["f'c [ksi]", 4],
    ["f'c [ksi]", "4000 psi"],
    ["f'c, MPa", 27.579029],
    ["concrete (ksi)", 4],
  ])("%s is the concrete, with %j", (heading, cell) => {
    expect(member(`${heading}|ha|ca1|c_a2`, `${cell}|10|5|6`)).toMatchObject({
      Status: "OK",
      Utilisation: expect.closeTo(plain.Utilisation, 6),
    });
  });

  test("a unit that does not fit is refused", () => {
    expect(member("f'c [ksi]|ha", "4000|10").Status).toBe("ERROR");
    expect(refusal(() => member("f'c [kip]|ha", "4|10"))).toMatch(/"kip" in the heading/);
  });

  test("beside the plain heading, ha is the user's own and f'c is refused", () => {
    for (const plainly of ["thickness", "h"])
      expect(member(`concrete|${plainly}|c1|c2|ha`, "4000 psi|10|5|6|30").Utilisation).toBe(plain.Utilisation);
    expect(refusal(() => member("concrete|f'c", "4000 psi|3000"))).toMatch(/"f'c" means concrete, as another/);
  });

  test.each([
    ["ca,min", "c1"],
    ["c,act", "c1"],
    ["s,min", "s1"],
  ])("%s is first taken for %s", (heading, name) => {
    const { Status, Note } = member(`f'c|ha|${heading}`, "4000|10|5");
    expect([Status, Note]).toEqual(["REVIEW", expect.stringContaining(`"${heading}=${name}"`)]);
  });
});
