/** Every meaning, with its English words and the codes' symbols. `match.ts` explains the notation. */

// prettier-ignore
export const ENGLISH = {
  // The heading of a column that is not read may name an input. Its numbers then put their rows in doubt.
  edge: "*edge*, c[a](1|2|3|4), ca(min|max)", leverArm: "*standoff*, *lever*, gap*, *packer*, *shim*",
  spacing: "*spacing*, cc", depth: "*embed*, *depth*, hef*, hnom*", length: "length", thickness: "*thick*",
  distance: "*dist(a|e)n*", temperature: "*temperat*", angle: "", rows: "",
  seismic: "*seism*, *quake*", fire: "*fire* !fire(door|wall|escape|stair|pipe|damper)",
  loadFactor: "*load(fact|fakt)*, gamma[f|g|q], lf, factor",
  steel: "(rod|bolt|stud|element|anchorrod|anchorelement|insert)(type|material|steel|class)",

  // A table with one of these headings is refused, unless it has a column for the input that the heading suggests.
  edgeHeading: "*edge* !edge(beam|type|detail), *enddist*", firstEdgeHeading: "a, e, cmin",
  spacingHeading: "*spacing*, *pitch*, *centres*, *gauge*", otherSpacing: "post*, bracket*, *support*, *bar*",
  depthHeading: "depth*", nominalDepthHeading: "hnom*, *nom*(embed|depth)*, *(embed|depth)*nom*",
  embedmentHeading: "*embed*, hef*, hnom*, (anchor|hole|drill|setting|eff)depth*",
  thicknessHeading: "*thick*, *thk*", otherThickness: "*plate*, *fix*, *grout*, *screed*",
  memberDepthHeading: "(slab|member)depth*, h, t", steelHeading: "[anchor|rod|bolt](grade|material), rod, steeltype",
  tensionHeading: "*tensi*, *axial*, *uplift*, *pull*, *force*, load, ned*, (f|n|p|t)[z], pu[a]",
  shearHeading: "*shear*, *force*, load, v, ved*, v[u|ua](x|y|z)*, h, q, fx, fy",
  momentHeading: "*moment*, *bending*, *torsion*", leverArmHeading: "*standoff*, lever*, *eccentric*",
  angleHeading: "[load|shear]dir[ection]", seismicHeading: "*seismic*", temperatureHeading: "*(service|max)temp*",
  denseRebarHeading: "dense*", gridHeading: "*of(rows|columns)*, *perrow*, nx, ny",

  // These headings are never refused, even if they are one typing error from a known heading.
  ownInSchedule: `(n|v)r(d|k|ec)*, *capacity*, *util*, project*, [?]nom !hnom, ref, rev, id, no, nr, qty, site, side,
    row, column, net, set, web, wt, bed, h1, d0, df, sn, el, lc, pc, qc, uc, pcs`,
  ownInLoads: "no, nr, id, lc, co, node, name, note, max, min, (p|v|m|t)u[a], *sus",

  // A heading about another part, a result or a service load names no input. "Plate edge" may, as it gives a position.
  otherPart: "*plate*, *fixture*, *bracket*, *washer*", position: "*edge*, *standoff*, *gap*, *lever*, *offset*, *ecc*",
  otherSubject: `post*, tfix*, *grout*, *screed*, *torque*, tinst*, (hole|drill|bit)(dia|size)*, d0, df, h0, h1, sw,
    *capacity*, *resistance*, (n|v)r(d|k|ec)*, (φ|ϕ|phi)(n|v)*, *util*, *proof*, test*, *sls, (g|q|n|v)k, dead*, live*,
    *edge(beam|type|detail)*`,
  // One such word in a heading shows that its column is no input. A new word here removes doubts, so add it with care.
  ordinary: `qty, quant*, count, amount, pcs, pieces, level*, lvl, story, storey, stories, elev*, cost*, price*, rate,
    budget, eur, euro[s], gbp, usd, invoice, weight, mass, wt, hours, time, days, drawing*, dwg, drg, sheet, page,
    detail*, rev, revision, issue, mark*, ref, reference*, item*, tag, label, name, id, code, sku, article*, order,
    annex, appendix, batch, job, project*, contract, room*, phase, date*, week, year, checked, checker, approved,
    signed, installed, tested, inspected, done, complete*, verified, ordered, delivered, designer, engineer, status,
    result*, util*, ratio, note*, comment*, remark*, descr*, supplier, maker, manufacturer, brand, finish, coating,
    galvani*`,
  // A heading is also ordinary if all its words are among these: "Column no." is, and "Column offset" is not.
  neutral: `no, nr, n, number, of, per, by, on, to, in, at, mm, m, cm, total, unit[s], anchors, fixings, value, height,
    floor*, plan, pos, position*, line, grid*, axis, location*, place, zone*, area, building, block, bay, stage, section,
    local, site, node*, joint*, point, support[s], member, column, beam, element*, case*, comb*, type, base, ft, data,
    pass, ok, lc, co, uc, ur, el, sn, row, set, step, num, ssl, ffl, tos, toc, global, x, y, z`,
  // The parts of a heading such as "No. of anchors".
  count: "no, nr, n, num, number, qty, quantity, count", anchor: "anchor[rod|bolt], rod, bolt, stud, ab",
  // A remark in a heading's brackets that changes nothing.
  harmlessRemark: "y/n, yes/no, true/false, uls, lrfd, factored, design, optional, class, no, pcs",

  // Whole cells of a column that is not read.
  notApplicable: "n/a, na, static, not *", serviceState: "sls, service, unfactored, characteristic",
  stainless: "stainless[ steel], a(2|4|5)-#0, hcr, (hit[-]v|has[-u])[ |-](r|hcr|a4)",
  notCovered: `fire, fatigue, dynamic, shock, impact, masonry, brick, blockwork, hollow[?]core, lightweight, aerated,
    diamond, core[?]drill, flooded, water[?]filled, submerged`,
  metricSystem: "si, metric", usSystem: "us, imperial, english",

  // Headings in a table of loads. The first three lists are for the column of names, the surest first.
  nameColumn: "outputcase, loadcasecombo, [load](comb[o|i|ination]|case)[s][name]", likelyNameColumn: "",
  possibleNameColumn: "name, [load](comb[o|i|ination]|case)[s]no, lc, co, lcco, load, loading",
  supportColumn: "support[s][no|nr|name|id]", node: "node, joint, point",
  labelColumn: `*name*, *label*, *comb*, *case*, *descr*, *note*, *util*, *date*, *level*, *grid*, no, nr, id, lc, co,
    node, ref, joint, point, support, member, item, mark, column*`,
  loadColumn: "*react*, *force*, *load*, *moment*",
  aboutCombinations: "*comb*, *case*, lc, load[ing|type], *situation*, *limitstate*",
  aboutDescriptions: "*descr*, *name, *title*, *defin*, *formul*, *typ*",
  aboutSupports: "*unique*, *node*, *joint*, *support*, *column*, *section*, *member*",

  // The name of a combination. It is searched for `seismic` and `fire` too. Symbols count as whole words only.
  seismicName: `*earthq*, *spectr*, *overstrength*, *pushover*, *time[?]hist*, *lateral?force*, *extreme?event?i,
    *dynami*, modal*, a[_]e(d|k)`,
  seismicSymbol: `e, eo, ek, el, em, emh, elf, esa, ae, qe, rs, rsa, rsm, resp, spec, spect, sei, seis, srss, cqc, mce,
    dbe, obe, sse, ω, ωo, ωe, ωqe, ome, omega, omegae, ρe, ρqe, rhoe`,
  fireName: "*iso[?]834*", fireSymbol: "fi, fls", notFire: "branding",
  accidental: "acc, acc#*, *accident* !accidental?(ecc|tors)",
  otherAccident: "*impact*, *collision*, *blast*, *explos*, *vehicle*, *robust*",
  serviceName: `*(un|non|not)[?]factored*, *characteristi*, *quasi[?]perm*, *nominal*, *frequent*, *allowable*,
    *servic* !services !service?(crane|load?bearing), *deflect*, *working*`,
  serviceSymbol: "sls[c|f|q], asd, wsd, ser, serv, srv, svc, rare, dstld",
  designSymbol: "uls, lrfd, ult, ultimate, factored, strength, str, equ, geo", negation: "no, non, not, without, excl[.]",
  // The terms of a sum such as "1.2D + 1.6L". Notional loads and ice count as variable.
  deadTerm: "d, dl, sd, sdl, sidl, sw, g, gk, dead, d[l]oad, self, selfweight, permanent",
  variableTerm: "w*, l* !lc, rl, rll, q, qk, s, sl, sk, snow, r, rain, t, temp, h, f, imposed, n[x|y|l], ehf, nhf, imp, di, ice, crane",
  // The name of a row that is one action alone.
  weight: "dead, dl, sdl, sw, self[ ]weight, self, own weight, permanent", imposed: "live, ll, imposed, variable, snow",
  otherAction: "wind, wl, w, q[k], l[r], s, e[q], temp[erature]",
  // A row is passed over if its cell in the column of supports holds such a word, so add one with care.
  sum: "sum[s], total[s], resultant, sum of*, summation*, σ*, ∑*",

  // Titles and notes.
  aboutLoads: "*load*, *comb*, *react*, *force*", reactions: "*reaction*",
  noteOnLoads: "*load*, *force*, *moment*, *reaction*, *unit*, *compression*, ton[s]",
  dimension: "*dimension*, *length*, *distance*, *displacement*, *deflection*",
  designLoads: "uls*, lrfd*, design*, factored*", unfactored: "sls, unfactored, characteristic, asd, service",
  serviceLoads: "sls*, unfactored*, characteristic*, (asd|service)[ level] (loads|reactions)*",
  compressionPositive: "*compression [is ](positive|+)*, *positive in compression*",
  // The parts of a title such as "Loads in tons". "Tonne" and "tonnes" are left out, as they are units that are read.
  loads: "loads, forces, reactions", endOfLoads: "", units: "unit[s]", in: "", afterUnit: "and, per",
  tons: "", shortForTons: "tn[f], tm, mt", material: "steel, concrete, rebar, cooling",
};

export type Meaning = keyof typeof ENGLISH;
