import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { ArcSet } from "../../../../wasm/index.ts";
import { whole } from "../../../../wasm/words/numbers.ts";
import { essentials } from "../../../state/presenting.ts";
import { choosing, useStage } from "../../parts.tsx";
import type { Worked } from "./model.ts";

export const signOf = ({ arcs }: ArcSet): string => (arcs.length % 2 === 0 ? "+" : "−");

/** The set that the reader points at, at first one that counts. The drawing shows its arcs. */
export function useChosenSet({ sets, w }: Worked) {
  const picked = useSignal<ArcSet | null>(null);
  const chosen = sets.find((set) => set === picked.value) ?? sets.find(({ counts }) => counts);
  useStage(() => ({ w, done: chosen?.arcs ?? [] }), [chosen, w]);
  return { chosen, handlers: (set: ArcSet) => choosing(picked, set) };
}

/** How to read a form. A figure leaves that to the text around it. */
export function Rule({ children }: { children: ComponentChildren }) {
  return essentials.value ? null : <p class="muted">{children}</p>;
}

export function Total({ kappa, children }: { kappa: number; children: ComponentChildren }) {
  return (
    <p class="aside conclusion">
      {children} <b>κ = {whole(kappa)}</b>, a {kappa === 0 ? "miss" : "hit"}.
    </p>
  );
}
