/**
 * The parts that tie a workbook to the add-in, and hold its document settings. Their store depends on how the add-in was
 * installed, so those of an opened file are written back as they came, but for settings that have changed.
 */
import type { BookCustom } from "../snapshot/custom";
import { escaped, type Package, parse, relationshipsPath } from "./package";

/** As in manifest.xml. */
export const ADD_IN = { id: "124a1dcf-9ece-4af3-b3f2-e17bc3c75f51", version: "1.2.0.0" };

const FOLDER = "xl/webextensions/";
const TASK_PANES = `${FOLDER}taskpanes.xml`;
const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
const OFFICE = "http://schemas.microsoft.com/office";
const OPEN_XML = "http://schemas.openxmlformats.org";
const LINKS = `xmlns:r="${OPEN_XML}/officeDocument/2006/relationships"`;

const EMPTY = {
  [TASK_PANES]: `${HEAD}<wetp:taskpanes xmlns:wetp="${OFFICE}/webextensions/taskpanes/2010/11"></wetp:taskpanes>`,
  [relationshipsPath(TASK_PANES)]:
    `${HEAD}<Relationships xmlns="${OPEN_XML}/package/2006/relationships"></Relationships>`,
};

const isExtension = (path: string) => path.endsWith(".xml") && path !== TASK_PANES;

/** A store gives the add-in an id of its own, so its functions and settings count too. */
function ourPath(parts: Record<string, string>): string | undefined {
  const find = (mark: string) =>
    Object.keys(parts).find((path) => isExtension(path) && parts[path]?.toLowerCase().includes(mark));
  return find(ADD_IN.id) ?? find(">_xldudf_anchor_") ?? find('name="anchor-design.');
}

/** Office stores each setting as JSON. Ours are all text. */
function textOf(value: string | null): string | undefined {
  try {
    const parsed: unknown = JSON.parse(value ?? "");
    return typeof parsed === "string" ? parsed : undefined;
  } catch {
    return undefined;
  }
}

function propertiesOf(xml: string) {
  return parse(xml)
    .querySelectorAll("property")
    .map((property) => ({ name: property.getAttribute("name") ?? "", value: property.getAttribute("value") ?? "" }));
}

function settingsOf(xml: string): Record<string, string> {
  const entries = propertiesOf(xml).map(({ name, value }) => [name, textOf(value)]);
  return Object.fromEntries(entries.filter(([, text]) => text !== undefined));
}

export function readWebExtensions(file: Package): BookCustom {
  if (!file.bytes(TASK_PANES)) return {};
  const panes = file.related(TASK_PANES).filter(({ path }) => path.startsWith(FOLDER));
  const paths = [TASK_PANES, relationshipsPath(TASK_PANES), ...panes.map(({ path }) => path)];
  if (!paths.every((path) => file.bytes(path))) return {};
  const webExtensions = Object.fromEntries(paths.map((path) => [path, file.text(path)]));
  const ours = webExtensions[ourPath(webExtensions) ?? ""];
  return { webExtensions, settings: ours ? settingsOf(ours) : {} };
}

function withSettings(xml: string, settings: Record<string, string>): string {
  const before = settingsOf(xml);
  if (Object.keys({ ...before, ...settings }).every((name) => before[name] === settings[name])) return xml;
  const others = propertiesOf(xml).filter(({ name }) => !(name in before) && !(name in settings));
  const ours = Object.entries(settings).map(([name, text]) => ({ name, value: JSON.stringify(text) }));
  return xml.replace(/<(\w+:)?properties\s*(\/>|>.*<\/\1properties>)|(?=<(\w+:)?bindings\b)/s, (_, a, __, b) => {
    const we = a ?? b ?? "";
    const all = [...others, ...ours].map(
      ({ name, value }) => `<${we}property name="${escaped(name)}" value="${escaped(value)}"/>`,
    );
    return `<${we}properties>${all.join("")}</${we}properties>`;
  });
}

function newExtension(functions: string[]): string {
  const extension = (uri: string, inside: string) =>
    `<a:ext xmlns:a="${OPEN_XML}/drawingml/2006/main" uri="{${uri}}">${inside}</a:ext>`;
  const ids = functions.map((id) => `<we:customFunctionIds>${escaped(id)}</we:customFunctionIds>`).join("");
  const list = [
    extension("D87F86FE-615C-45B5-9D79-34F1136793EB", "<we:containsCustomFunctions/>"),
    extension("7C84B067-C214-45C3-A712-C9D94CD141B2", `<we:customFunctionIdList>${ids}</we:customFunctionIdList>`),
  ];
  return [
    `${HEAD}<we:webextension xmlns:we="${OFFICE}/webextensions/webextension/2010/11" id="{${ADD_IN.id.toUpperCase()}}">`,
    `<we:reference id="${ADD_IN.id}" version="${ADD_IN.version}" store="developer" storeType="Registry"/>`,
    `<we:alternateReferences/><we:properties/><we:bindings/><we:snapshot ${LINKS}/>`,
    ids && `<we:extLst>${list.join("")}</we:extLst>`,
    "</we:webextension>",
  ].join("");
}

/** Puts an element last in the root of a part. */
const appended = (xml: string, element: string) => xml.replace(/<\/[^>]+>\s*$/, (end) => element + end);

const link = (id: string, type: string, target: string) =>
  `<Relationship Id="${id}" Type="${OFFICE}/2011/relationships/${type}" Target="${target}"/>`;

function addOurs(file: Package, functions: string[]): string {
  let number = 1;
  while (file.bytes(`${FOLDER}webextension${number}.xml`)) number++;
  const [name, id] = [`webextension${number}.xml`, `rIdAnchor${number}`];
  const reference = `<wetp:webextensionref ${LINKS} r:id="${id}"/>`;
  const pane = `<wetp:taskpane dockstate="right" visibility="0" width="350" row="0">${reference}</wetp:taskpane>`;
  file.edit(TASK_PANES, (xml) => appended(xml, pane));
  file.edit(relationshipsPath(TASK_PANES), (xml) => appended(xml, link(id, "webextension", name)));
  file.set(FOLDER + name, newExtension(functions));
  return FOLDER + name;
}

/** `functions` are the stored names of the ANCHOR functions that the workbook calls. */
export function writeWebExtensions(
  file: Package,
  { webExtensions, settings = {} }: BookCustom,
  functions: string[],
): void {
  const needsOurs = functions.length > 0 || Object.keys(settings).length > 0;
  if (!webExtensions && !needsOurs) return;
  const parts = webExtensions ?? EMPTY;
  for (const [path, xml] of Object.entries(parts)) file.set(path, xml);
  const ours = ourPath(parts) ?? (needsOurs ? addOurs(file, functions) : undefined);
  if (ours) file.edit(ours, (xml) => withSettings(xml, settings));

  file.edit("_rels/.rels", (xml) => appended(xml, link("rIdPanes", "webextensiontaskpanes", TASK_PANES)));
  for (const path of file.paths.filter((each) => each.startsWith(FOLDER) && each.endsWith(".xml"))) {
    const type = `application/vnd.ms-office.webextension${isExtension(path) ? "" : "taskpanes"}+xml`;
    file.edit("[Content_Types].xml", (xml) =>
      appended(xml, `<Override PartName="/${escaped(path)}" ContentType="${type}"/>`),
    );
  }
}
