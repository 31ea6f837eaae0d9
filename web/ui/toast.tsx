import { useLayoutEffect, useRef } from "preact/hooks";
import { focusable } from "./focus.ts";
import { IconButton } from "./icon.tsx";
import { announcement, dismiss, isBrief, notice } from "./notices.ts";

/** A brief notice floats over what stands above it, and lets clicks through. Any other takes room. */
export function Toast() {
  const shown = notice.value;
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // An embed that is only being loaded must not scroll the page around it.
    if (document.hasFocus()) box.current?.scrollIntoView({ block: "nearest" });
  }, [shown]);
  return (
    <div class="toasts" aria-live="polite">
      <p class="offscreen">{announcement}</p>
      {shown && (
        <div
          ref={box}
          class={`toast ${isBrief(shown) ? "brief" : shown.kind}`}
          role={shown.kind === "error" ? "alert" : undefined}
        >
          <div>
            <p class="lead">{shown.text}</p>
            {Boolean(shown.details?.length) && (
              <div class="details" {...focusable}>
                {shown.details?.map((line) => (
                  <p key={line}>{line}</p>
                ))}
              </div>
            )}
            <div class="row">
              {shown.actions?.map(({ label, run }) => (
                <button key={label} type="button" class="small" onClick={run}>
                  {label}
                </button>
              ))}
            </div>
          </div>
          {!isBrief(shown) && <IconButton name="close" label="Dismiss" onClick={dismiss} />}
        </div>
      )}
    </div>
  );
}
