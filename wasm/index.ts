export { type ErrorCode, type LimitCode, PathcolorError } from "./errors.ts";
export * from "./library/chromatic.ts";
export * from "./library/count.ts";
export * from "./library/decompose.ts";
export * from "./library/info.ts";
export type * from "./types.ts";
