export * from "../../wasm/pictures/palette.ts";
