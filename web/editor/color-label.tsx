import { shortened } from "../../wasm/pictures/palette.ts";
import { markOfColor, nameOfColor } from "../state/paint.ts";
import { Swatch } from "./swatch.tsx";

/** A color as the drawing marks it, and its name if the mark is not that. */
export function ColorLabel({ color }: { color: number }) {
  const [mark, name] = [markOfColor(color), nameOfColor(color)];
  return (
    <>
      <Swatch color={color} mark={mark} />
      {name !== mark && shortened(name)}
    </>
  );
}
