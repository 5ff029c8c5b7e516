/** Words that help to judge a column that is not read. All are matched in lower case and without accents. */
import { folded } from "../cells/cells";

const anyOf = (...lists: string[]) => lists.join(" ").split(" ").join("|");

/** `*` stands for any letters. */
const oneWordOf = (...lists: string[]) => new RegExp(`^(?:${anyOf(...lists).replace(/\*/g, "[a-z]*")})$`);

/** What a table says beside its inputs. One such word makes a heading an ordinary one. */
const ORDINARY = oneWordOf(
  "qty quant* count amount pcs pieces anzahl stuck* stk menge aantal stuks antal* nombre qte cantidad ilosc szt* pocet",
  "maara kpl darab level* lvl stor(e?y|ies) elev* ebene etage* *geschoss niveau* nivel* niva livello verdieping vaning",
  "poziom pietro kondygnacja podlazi kerros cost* price* rate budget eur euros? gbp usd invoice *preis* *kosten *prijs",
  "pris* prix cout prezzo precio preco custo cena koszt* hinta weight mass wt gewicht poids peso hours time days",
  "drawing* dwg drg sheet page detail* rev revision issue zeichnung* tekening* ritning* tegning* dessin disegno tavola",
  "desenho rysunek vykres piirustus mark* marque marca merk* repere ref reference* item* tag label name naam navn namn",
  "nom nome id code sku article* artikel* order annex appendix batch job project* projekt* contract room* raum phase",
  "date* datum fecha week year checked checker approved signed installed tested inspected done complete* verified",
  "ordered delivered designer engineer gepruft verifie status result* util* ratio ausnutzung note* comment* remark*",
  "descr* bemerk* opmerk* remarque* uwagi supplier maker manufacturer brand finish coating galvani*",
);

/** Ordinary only among their like: "Column no." is, and "Column offset" is not. */
const NEUTRAL = oneWordOf(
  "no nr n number nummer numero numer of per by on to in at mm m cm total units? anchors fixings value height floor*",
  "piano planta piso plan plano pos position* posi[cz]* line grid* axis achse location* place zone* area building block",
  "bay stage section ort bauteil lieu local site node* joint* point support member column beam element* case* comb*",
  "type typ supports base ft knoten lastfall data pass ok lp lc co uc ur el sn row set step num ssl ffl tos toc global [xyz]",
);

export function isOrdinary(heading: string): boolean {
  const words = folded(heading.replace(/([a-z]{2})([A-Z])/g, "$1 $2"))
    .split(/[^\p{L}]+/u)
    .filter(Boolean);
  return words.some((word) => ORDINARY.test(word)) || words.every((word) => NEUTRAL.test(word));
}

/** Other parts' sizes, results and service loads, whatever else the heading says: "Plate thickness", "Shear capacity". */
export const OTHER_SUBJECT = new RegExp(
  anyOf(
    "^(?!.*(?:edge|standoff|gap|lever|offset|ecc)).*(plate|fixture|bracket|washer) ^post ^tfix grout screed torque ^tinst ^(hole|drill|bit)(dia|size)",
    "^(d0|df|h0|h1|sw)$ capacity resistance ^[nv]r(d|k|ec) ^(φ|ϕ|phi)[nv] util proof ^test sls$ ^[gqnv]k$ ^(dead|live) edge(beam|type|detail)",
  ),
);

const SEISMIC = "seism|sism|sejsm|szeizm|erdbeb|quake|aardbev|jordsk|jordbav|terremot|maanjar|zemetres|сеис";
const FIRE =
  "fire(?!door|wall|escape|stair|pipe|damper)|brand|feuer|^feu$|aufeu|fuoco|fuego|fogo|incendi|pozar|ogni|^palo|^tuz|пожар|огне";

export const SEISMIC_WORD = new RegExp(SEISMIC);
export const FIRE_WORD = new RegExp(FIRE);
export const FACTOR_WORD = /(load|last)fa[ck]t|^(gamma[fgq]?|lf|fa[ck]tor)$/;

/** Further headings of an option's column, which count where its cells are the option's values. */
export const OPTION_WORDS: Partial<Record<string, RegExp>> = {
  seismic: new RegExp(`${SEISMIC}|^typeofloading$`),
  fire: FIRE_WORD,
  steel: /^(rod|bolt|stud|element|anchorrod|anchorelement|insert)(type|material|steel|class)$|^stahl(sorte|gute)?$/,
};

/** Stems of headings, each with the inputs that it may be. The first that fits counts. */
export const STEMS: readonly (readonly [RegExp, ...string[]])[] = [
  [
    /edge|^ca?[1-4]$|^ca(min|max)$|(^|[^bg])rand|kant(?!oor)|bord(?!er)|krawed|okraj|reuna|perem|kenar|кра[ияе]|кромк/,
    "c1",
    "c2",
    "c3",
    "c4",
  ],
  [/standoff|lever|hebel|hefboom|levier|braccio|palanca|^gap|packer|shim|montage$/, "leverArm"],
  [/spacing|achsab|hartop|^hoh$|^cc$|entraxe|interasse|separacion|espac[ia]|rozstaw|roztec|шаг/, "s1", "s2"],
  [/embed|depth|tiefe|diepte|dybde|djup|profon|profund|glebok|hloubk|syvyys|melyseg|глубин|^h(ef|nom)/, "hef"],
  [/^(anchor|rod|bolt|stud|total|overall)?(length|lange|lengte|longueur)$/, "hef"],
  [/thick|dicke|dikte|tykkelse|tjocklek|epaisseur|spessore|espes|grubosc|tloust|paksuus|толщин/, "thickness"],
  [/dist[ae]n|a[bfv]stand|odlegl|vzdalen|etaisyys|tavolsag|расстоян/, "c1", "c2", "c3", "c4", "s1", "s2"],
  [/temperat|lampotila|teplota/, "temperature"],
  [/winkel|hoek|vinkel|angolo|angulo|richt[iu]ng/, "angle"],
  [/reihen|rijen|rangees|spalten/, "columns", "rows"],
];

export const FIRE_RATING = /^(?:REI|R|EI|F) ?-?(15|30|45|60|90|120|180|240)$/i;
export const FIRE_MINUTES = /^(30|60|90|120)$/;
export const LOAD_FACTOR = /^1([.,](0|1|2|25|35|4|5|6)0?)?$/;
export const SERVICE_STATE = /^(SLS|GZG|ELS|SLE|service|unfactored|characteristic)$/i;
export const SEISMIC_CATEGORY = /^C[12]$/i;
export const STEEL_GRADE = /^(A[245](-\d0)?|[45][.,][68]|8[.,]8|10[.,]9)$/i;
export const STAINLESS = /^(A[245]-\d0|HCR|(HIT-?V|HAS(-U)?)[ -]?(R|HCR|A4)|stainless( steel)?|inox|rvs|edelstahl)$/i;

/** A whole cell that asks for what the static check in normal concrete does not cover. */
export const NOT_COVERED = new RegExp(
  `^(in )?(${SEISMIC}|fire|feuer|fatigue|ermudung|dynamic|shock|impact|masonry|brick|blockwork|mauerwerk|hollow.?core|` +
    "lightweight|aerated|diamond|core.?drill|flooded|water.?filled|submerged)[a-z]{0,4}" +
    "( (load|case|design|concrete|slab|wall|hole|drill|cor)[a-z]*)?$",
);

/** A remark that gives an input in passing. */
export const INPUT_IN_REMARK = new RegExp(
  `(${FIRE}).*\\b(rei|r|f) ?(30|60|90|120)\\b|\\b(rei|r) ?(30|60|90|120)\\b.*(${FIRE})|(${SEISMIC}).*\\bc[12]\\b|` +
    "edge(?! (beam|type|detail))\\D{0,12}\\d+ ?(mm|cm)|\\d ?(mm|cm)( (from|to)( \\w+){0,2})? edge|" +
    "\\brand(abstand)?\\b\\D{0,12}\\d+ ?(mm|cm)|m (vo|zu)m rand|(stand.?off|abstandsmontage)\\D{0,12}\\d",
);
