import { brush, nameOfColor } from "../state/paint.ts";
import { k } from "../state/store.ts";
import { Icon } from "../ui/icon.tsx";
import { pickColor } from "./actions.ts";
import { ColorLabel } from "./color-label.tsx";

export function Palette({ hint }: { hint: string }) {
  const choice = (color: number | null) => ({
    "aria-pressed": brush.value === color,
    onClick: () => pickColor(color),
  });
  return (
    <div class="prompt painting">
      <fieldset class="palette" aria-label="Palette">
        {Array.from({ length: k.value }, (_, color) => (
          <button
            key={color}
            type="button"
            aria-label={`Color ${nameOfColor(color)}`}
            {...choice(color)}
          >
            <ColorLabel color={color} />
          </button>
        ))}
        <button type="button" aria-label="No color" title="No color" {...choice(null)}>
          <Icon name="erase" />
        </button>
      </fieldset>
      <p class="hint">{hint}</p>
    </div>
  );
}
