// Modules that the build supplies: see scripts/bundle.ts.

declare module "#core" {
  export default function createCore(options: { wasmBinary: ArrayBuffer }): Promise<unknown>;
}

declare module "#platform" {
  export const platform: import("./runtime/platform/platform.ts").Platform;
}

declare module "#embedded" {
  const embedded: { worker: string; core: string };
  export default embedded;
}

// This package brings no types.
declare module "color-name" {
  const channelsByName: Record<string, readonly number[]>;
  export default channelsByName;
}
