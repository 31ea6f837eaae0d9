import { fillOf, inkOn } from "./palette.ts";

export function Swatch({ color }: { color: number }) {
  return (
    <b class="swatch" style={{ background: fillOf(color), color: inkOn(color) }}>
      {color}
    </b>
  );
}
