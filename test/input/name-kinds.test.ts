/** What the name of a combination suggests. The names follow the codes' own symbols and programs' defaults. */
import { labelOf } from "../../src/input/loads/names";

const kindsOf = (name) => {
  const { seismic, fire, service } = labelOf(name, undefined).suggests;
  return [seismic && "seismic", fire && "fire", service && "service"].filter(Boolean).join(" ");
};
const names = (text) => text.split("|").map((name) => name.trim());

test.each(
  names(`0.9D + EQX | 0.9D+1.0E | 1.2D+Ev+Eh+L | 0.9D-Emh | (0.9-0.2SDS)D+ρQE | 1.2D+Ω0E | 1.2DL+1.0EL+LL | 1.5(DL+ELX) | EQ1 |
    G+psiQ + EQX + 0.3EQY | G+0.3Q+AEd | G+ψ2Q+Ex+0.3Ey | ULS_EQXP | RSX | D+L+SPECX | RS_Y Max | 1.2CM+CV+Sx | SLV 12 | SEI/3 |
    Seismic 1 | Earthquake | Erdbeben X | Séisme | Sismo en X | Deprem | Gempa | Сейсмика | 地震 | 지진 | Σεισμός | Spettro |
    0.9D+1.0Tehran | G+Q+0.3Dir2 | 7: 0.9D+E | No. 3 EQX | E | 0.9D+1.0EQ-X | EQNS | EQLONG | ULSEQ1 | DLEQX |
    RSEQX | EQ.1 | 0.9D+2.5Eo | 0.9D+1.3RHOE | 0.9CM+1.4SDX | SPECTX | Extreme Event I | Modal X | GZT Erdb. | Động đất | G+ψ2Q+A_Ed`),
)("%s may be seismic", (name) => expect(kindsOf(name)).toBe("seismic"));

test.each(
  names(
    `Fire | Incendie | Brandfall | Incendio | Fuego | Feu | Pożar | Brann | Пожар | 火災 | ULS fi | E_d,fi 2 | R60 | G+0.5Q R90 | F90 | EI60 | FRL 120 | ISO 834 | Heissbemessung`,
  ),
)("%s may be for fire", (name) => expect(kindsOf(name)).toMatch(/fire$/));

test.each(
  names(`SLS1 | SLS-CHR | ELS 3 | GZG | BGT | SLE rara | Service I | ASD 5 | Unfactored wind | Characteristic | Quasi-permanent |
    Gebrauchstauglichkeit | D+L | DL+LL | G+Q | 1.0G + 1.0Q | G+psiQ | D+0.6W | 0.6D+0.6W | D+0.75L+0.75(0.6W)+0.75S |
    1,0*G+1,0*Q | 101 DL+WLX | Comb2: D+L | Dead + Live | DSTLD2 | Not factored | Un-factored | Nominal | WSD | 1.00*LC1+1.00*LC2 | ASD1 - D+L`),
)("%s may be unfactored", (name) => expect(kindsOf(name)).toBe("service"));

test("an allowable-stress combination with an earthquake is both", () => {
  expect(["D+0.7E", "0.6D+0.7Eh"].map(kindsOf)).toEqual(["seismic service", "seismic service"]);
});

test.each(
  names(`ULS1 | ELU 3 | GZT | EQU | Eq. 6.10b | ULS eq 6.10a | STR/GEO | 1.4D | 1.2D+1.6L+0.5S | 0.9D+1.0W | 0.9D+W | 1.2G + 1.5Q |
    1,35G+1,5Q | 1.0G+1.5W | 1.35G+1.5Crane | Wind E | Wind E-W | Wind from E | Non-seismic | ohne Brand | LC1 | C1 | C2 | CO12 | Comb7 |
    Canopy | Total | Snow | Envelope | Firewall bracket | Services load | Dead + Cladding ULS | S1 | Erection | 12 | Left | ULS G+Q |
    ULS1 - 1.35G + 1.5W | LRFD-0.9D+1.0W | Strength - 0.9D+W | STR-1.35G+1.5Q | 1.35G+1.5Q - pattern A | 0.9D+W-X | 0.9D+1.0W+Z |
    0.9D+1.0Wup | 0.9D+1.0Viento | 1.35G+1.5Q+EHF | 1.2D+1.6L+Nx | 1.2D+1.0Di+1.0Wi | 1.2D+Lroof+W | E.L.U. 1 | Equilibrium | Eqn 3 | Req 2 |
    EN 1990 ULS 1 | 4th floor | Cargas em planta | Neve e vento | Service platform ULS`),
)("%s is ordinary", (name) => expect(kindsOf(name)).toBe(""));

test("an accidental combination may be either, unless it names its accident", () => {
  const isOpen = (name) => labelOf(name, undefined).suggests.accidental;
  expect(["ACC/12", "Accidental", "Außergewöhnlich", "ACC impact", "ACC fire", "Access"].map(isOpen)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});
