export { plain } from "./figure";
export * from "./format";
export * from "./message";
export * from "./refusal";
export * from "./units";
