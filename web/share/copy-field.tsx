import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";

/** Text to take away. It can always be selected, since many sites block the clipboard. */
export function CopyField(props: { label: string; action: string; text: string; rows?: number }) {
  const { label, action, text, rows } = props;
  const row = useRef<HTMLDivElement>(null);
  const outcome = useSignal<{ text: string; message: string } | null>(null);
  async function copy(): Promise<void> {
    const field = row.current?.firstElementChild as HTMLInputElement;
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = { text, message: "Copied." };
    } catch {
      field.focus();
      field.select();
      outcome.value = { text, message: "The clipboard is blocked here. Copy the selected text." };
    }
  }
  const common = {
    "aria-label": label,
    value: text,
    readOnly: true,
    spellcheck: false,
    onFocus: (event: FocusEvent) => (event.target as HTMLInputElement).select(),
  };
  return (
    <div class="copy-field" ref={row}>
      {rows ? <textarea rows={rows} {...common} /> : <input type="text" {...common} />}
      <button type="button" class={rows ? "" : "primary"} onClick={copy}>
        {action}
      </button>
      <small aria-live="polite">{outcome.value?.text === text && outcome.value.message}</small>
    </div>
  );
}
