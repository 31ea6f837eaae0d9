import { IconButton } from "./icon.tsx";
import { announcement, dismiss, notice } from "./notices.ts";

export function Toast() {
  const shown = notice.value;
  return (
    <div class="toasts" aria-live="polite">
      <p class="offscreen">{announcement}</p>
      {shown && (
        <div class={`toast ${shown.kind}`} role={shown.kind === "error" ? "alert" : undefined}>
          <div>
            <p class="lead">{shown.text}</p>
            {shown.details?.map((line) => (
              <p key={line}>{line}</p>
            ))}
            <div class="row">
              {shown.actions?.map(({ label, run }) => (
                <button key={label} type="button" class="small" onClick={run}>
                  {label}
                </button>
              ))}
            </div>
          </div>
          <IconButton name="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
