// Replays Find-Maximal-Color-Class: the questions by which a yes-or-no test grew the coloring.
import type { GrowthStep } from "../../../wasm/index.ts";
import { shortened } from "../../../wasm/pictures/palette.ts";
import { ColorLabel } from "../../editor/color-label.tsx";
import { hovered, pointing } from "../../state/highlight.ts";
import { nameOfColor } from "../../state/paint.ts";
import { position } from "../../state/stepping.ts";
import { k, labels } from "../../state/store.ts";
import { reducedMotion } from "../../state/ui.ts";
import { useStage } from "../parts.tsx";
import { Transport } from "./transport.tsx";

const mostChips = 40;

function narration(growth: readonly GrowthStep[], index: number): string {
  const now = growth[index];
  if (!now) return "No vertex has a color yet.";
  const [name, color] = [labels.value[now.vertex], nameOfColor(now.color)];
  if (growth[index - 1]?.color !== now.color)
    return `${name} starts color ${color}: some color must be its own.`;
  if (now.color === k.value - 1) return `${name} takes color ${color}, the only one left.`;
  const answer = now.accepted
    ? "a trial hits: a coloring still exists, so it joins."
    : "no trial hits, so it waits for a later color.";
  return `Can ${name} join color ${color}? With it merged into that class, ${answer}`;
}

export function Growth({ growth }: { growth: readonly GrowthStep[] }) {
  const asked = growth.slice(0, position.value);
  useStage(() => {
    const coloring = labels.value.map(() => -1);
    const steps = growth.slice(0, position.value);
    for (const { vertex, color, accepted } of steps) if (accepted) coloring[vertex] = color;
    return { coloring, bag: steps.slice(-1).map(({ vertex }) => vertex) };
  }, [growth]);
  const colors = [...new Set(asked.map(({ color }) => color))];
  return (
    <>
      <Transport
        position={position}
        last={growth.length}
        noun="step"
        autoplay={!reducedMotion.value && position.peek() === 0}
      />
      <p class="aside">{narration(growth, asked.length - 1)}</p>
      {colors.map((color) => {
        const steps = asked.filter((step) => step.color === color);
        return (
          <div key={color} class="row members">
            <ColorLabel color={color} />
            {steps.length > mostChips && "…"}
            {steps.slice(-mostChips).map(({ vertex, accepted }) => {
              const Name = accepted ? "span" : "s";
              return (
                <Name
                  key={vertex}
                  class={hovered.value.vertices.includes(vertex) ? "lit" : ""}
                  title={accepted ? "Joined" : "Refused"}
                  {...pointing([vertex])}
                >
                  {shortened(labels.value[vertex] ?? "")}
                </Name>
              );
            })}
          </div>
        );
      })}
    </>
  );
}
