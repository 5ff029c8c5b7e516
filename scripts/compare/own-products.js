/** Invented products for the option `catalog`. Their tables are in mm, kN and N/mm² in either system of units. */
const { some } = require("./options");
const { chance, maybe, pick, rounded, word } = require("./random");

function european(d, steel, depths) {
  const cone = rounded(d * d * 0.09);
  const bonded = { type: "bonded", tauUcr: pick(9, 14), tauCr: maybe(0.9, 6), psi0Sus: maybe(0.7, 0.75) };
  const pullOut = { NRkpUcr: pick("-", rounded(1.5 * cone)), NRkpCr: pick("-", cone, cone, undefined) };
  const head = { type: "headed", dh: pick(1, 1.6, 2, 2, 3, 3) * d, th: d / 2, dShank: maybe(0.3, d), ...pullOut };
  const kind = pick(bonded, bonded, head, { type: word("mechanical|undercut"), ...pullOut });
  const [N, V] = [rounded(steel), rounded(steel / 2)];
  const seismic = (name) => ({
    [`NRks${name}`]: N,
    [`VRks${name}`]: rounded(0.7 * V),
    ...(kind === bonded ? { [`tau${name}`]: 3 } : { [`NRkp${name}`]: rounded(0.8 * cone) }),
  });
  const fire = (name) => ({
    ...{ [`NRks${name}`]: rounded(N / 30), [`VRks${name}`]: rounded(V / 20), [`M0Rks${name}`]: maybe(0.5, d / 4) },
    ...maybe(0.7, kind === bonded ? { [`tau${name}`]: 0.5 } : { [`NRkp${name}`]: rounded(cone / 4) }),
  });
  return {
    ...kind,
    ...{ ...depths, hmin: word(chance(0.03) ? "hef-10" : "hef+30|MAX(hef+40,100)|2*hef"), cmin: 5 * d, smin: 5 * d },
    ...{ ccrsp: word("1.5*hef|2*hef|MAX(hef,MIN(2.26*hef,4.6*hef-1.8*h))"), NRks: N, gammaMsN: 1.5, VRks: V },
    ...{ gammaMsV: 1.25, gammaInst: pick(1, 1.2, 1.4), k8: pick(1, 2) },
    ...some({ k7: 0.8, lf: 5 * d, dnom: d + 2, M0Rks: rounded(0.06 * d ** 3), N0Rksp: 2 * cone, df: d + 2, d0: d + 2 }),
    ...some({ fckmax: pick(40, 60, 90), fuk: 800, fyk: 640, source: word("ETA-00/0000, 50 mm cover|Example") }),
    ...pick({}, { psiCExponent: pick(0.1, 0.5) }, { psiC30: 1.1, psiC50: 1.25 }, { kcrN: 7.7, kucrN: 11 }),
    ...maybe(0.6, { ...seismic("C1"), ...maybe(0.6, { ...seismic("C2"), ...some({ deltaNC2: 4, deltaVC2: 5 }) }) }),
    ...maybe(0.5, { ...fire(word("R30|R60")), ...fire("R120") }),
  };
}

function american(d, steel, depths) {
  const pullOut = rounded(d * d * 0.09);
  const assessed = { category: pick(1, 2, 3), ...some({ cac: word("2*hef|3*hef"), kcr: 17, kuncr: 24, kcp: 2 }) };
  const mechanical = { NpUncr: pick("-", 1.5 * pullOut), NpCr: pick("-", pullOut), NpEq: maybe(0.7, pullOut) };
  const bond = { tauKuncr: 12, tauKcr: maybe(0.9, 6), hmin: "hef+30", ...some({ nTau: 0.1, alphaNseis: 0.8 }) };
  return {
    ...pick(
      { type: word("headed bolt|headed stud"), Abrg: pick(1.5, 3) * d * d },
      { type: "hooked bolt", eh: pick(3, 4, 5) * d },
      { type: word("wedge|expansion|undercut|screw"), ...assessed, ...mechanical, ...some({ nCr: 0.5, le: 4 * d }) },
      { type: "adhesive", ...assessed, ...bond },
    ),
    ...{ ...depths, ductile: word("yes|yes|no"), futa: pick(400, 800, 900), fya: pick(250, 380) },
    ...maybe(0.5, { Nsa: rounded(steel), Vsa: rounded(steel / 2) }),
    ...pick({}, { VsaEq: rounded(steel / 4) }, { alphaVseis: 0.7 }),
    ...maybe(0.5, { cmin: 5 * d, smin: 5 * d }),
  };
}

/** The rows as a table, with the headings of them all. */
function tableOf(rows) {
  const headings = [...new Set(rows.flatMap((row) => Object.keys(row).filter((name) => row[name] !== undefined)))];
  return [headings, ...rows.map((row) => headings.map((name) => row[name] ?? null))];
}

function ownCatalog(product, isAmerican) {
  const d = pick(8, 10, 12, 16, 20, 24);
  const As = rounded(0.6 * d * d);
  const depths = chance(0.6) ? { hefmin: pick(3, 5, 5) * d, hefmax: 20 * d } : { hefmin: 6 * d, hefmax: 6 * d };
  const row = {
    product,
    size: `M${d}`,
    d,
    As,
    ...(isAmerican ? american : european)(d, 0.7 * As, depths),
  };
  if (row.cmin && chance(0.25)) Object.assign(row, { sForCmin: 10 * d, cForSmin: 8 * d });
  const deeper = { ...row, hefmin: pick(21, 21, 21, 6) * d, hefmax: 22 * d };
  return tableOf(chance(0.15) ? [row, deeper] : [row]);
}

module.exports = { ownCatalog, tableOf };
