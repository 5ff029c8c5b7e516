/** The core folders that the pane's bundle takes from functions.js. webpack.config.js names the same ones. */
export * from "../catalog";
export * from "../engine";
export * from "../input";
export * from "../messages";
export * from "../output";
