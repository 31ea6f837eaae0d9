import { result } from "../state/run.ts";
import { showHit } from "../state/stepping.ts";
import { embedded, singleView, view } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";

function open(): void {
  showHit();
  // In one column the view opens out of sight. It is there a frame later.
  if (!embedded.peek())
    requestAnimationFrame(() => document.querySelector(".views")?.scrollIntoView());
}

/** Leads from the sampler's run into its sweep. */
export function StepThroughTrial() {
  if (singleView.value && view.value !== "step") return null;
  return <Button onClick={open}>Step through {result.value?.hit ? "this" : "a"} trial</Button>;
}
