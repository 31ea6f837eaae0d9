import { fillOf, inkOn } from "../../wasm/pictures/palette.ts";

export function Swatch({ color, mark = String(color) }: { color: number; mark?: string }) {
  return (
    <b class="swatch" style={{ background: fillOf(color), color: inkOn(color) }}>
      {mark}
    </b>
  );
}
