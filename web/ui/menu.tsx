import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "./icon.tsx";

export interface MenuItem {
  label: string;
  note?: string;
  disabled?: boolean;
  run(): void;
}

export interface MenuGroup {
  title: string;
  items: MenuItem[];
  /** Shows only its title, until that is chosen. */
  folded?: boolean;
}

export function Menu({ label, groups }: { label: string; groups(): MenuGroup[] }) {
  const open = useSignal(false);
  const unfolded = useSignal<string | null>(null);
  const root = useRef<HTMLDivElement>(null);
  const items = () => [...(root.current?.querySelectorAll<HTMLElement>("[role=menuitem]") ?? [])];

  function close(): void {
    open.value = false;
    root.current?.querySelector("button")?.focus();
  }

  useLayoutEffect(() => {
    if (!open.value) return;
    items()[0]?.focus();
    const leave = (event: Event) => {
      if (!root.current?.contains(event.target as Node)) open.value = false;
    };
    const listening = new AbortController();
    for (const name of ["pointerdown", "focusin"]) {
      document.addEventListener(name, leave, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [open.value]);

  function onKeyDown(event: KeyboardEvent): void {
    const all = items();
    const at = all.indexOf(event.target as HTMLElement);
    const to = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (event.key === "Escape") close();
    if (to === undefined) return;
    event.preventDefault();
    all.at(to)?.focus();
  }

  const entry = (item: MenuItem) => (
    <button
      key={item.label}
      type="button"
      role="menuitem"
      aria-disabled={item.disabled}
      onClick={() => {
        if (item.disabled) return;
        close();
        item.run();
      }}
    >
      {item.label} {item.note && <small>{item.note}</small>}
    </button>
  );

  const heading = (title: string) => (
    <button
      type="button"
      role="menuitem"
      class="heading"
      aria-expanded={unfolded.value === title}
      onClick={() => {
        unfolded.value = unfolded.peek() === title ? null : title;
      }}
    >
      {title}
      <Icon name="down" />
    </button>
  );

  return (
    <div class="menu" ref={root}>
      <button
        type="button"
        class="quiet"
        aria-haspopup="menu"
        aria-expanded={open.value}
        onClick={() => {
          open.value = !open.value;
        }}
      >
        {label}
        <Icon name="down" />
      </button>
      {open.value && (
        <div class="menu-list" role="menu" aria-label={label} onKeyDown={onKeyDown}>
          {groups().map(({ title, items, folded }) => (
            <fieldset key={title}>
              {folded ? heading(title) : <legend>{title}</legend>}
              {(!folded || unfolded.value === title) && items.map(entry)}
            </fieldset>
          ))}
        </div>
      )}
    </div>
  );
}
