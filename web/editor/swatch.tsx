import { colorLook } from "../../wasm/pictures/looks.ts";
import { colorNames } from "../state/store.ts";

/** A color as the drawing paints it. */
export function Swatch({ color, mark = String(color) }: { color: number; mark?: string }) {
  const look = colorLook({ colors: colorNames.value }, color);
  return (
    <b class="swatch" style={{ background: look.fill, color: look.ink }}>
      {mark}
    </b>
  );
}
