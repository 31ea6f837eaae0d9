import { caption } from "../state/presenting.ts";
import { example } from "../state/store.ts";
import { readonly } from "../state/ui.ts";
import { Stepper } from "../ui/fields.tsx";
import { findExample } from "./catalog.ts";
import { loadExample } from "./index.ts";

export function Caption() {
  if (caption.value) return <p class="author-caption">{caption.value}</p>;
  const shown = findExample(example.value?.id);
  if (!shown) return null;
  const { id, name, text, size } = shown;
  return (
    <div class="caption">
      <p>
        <b>{name}.</b> {text}
      </p>
      {size && !readonly.value && (
        <div class="field">
          {size.label}
          <Stepper
            {...size}
            value={example.value?.size ?? size.initial}
            less="Smaller"
            more="Larger"
            onChange={(next) => loadExample(id, { size: next })}
          />
        </div>
      )}
    </div>
  );
}
