// Line icons on a 20 × 20 grid.
const paths = {
  color: "M10 2.8c3 3.6 5 6.2 5 9.2a5 5 0 01-10 0c0-3 2-5.6 5-9.2z",
  draw: "M3.5 16.5l1-4 9-9 3 3-9 9zM11.5 5.5l3 3",
  move: "M10 2.5v15M2.5 10h15M8 4.5l2-2 2 2M8 15.5l2 2 2-2M4.5 8l-2 2 2 2M15.5 8l2 2-2 2",
  erase: "M17 16.5H7l-4-4 9-9 5 5-8 8M7 8.5l5 5",
  undo: "M7 4L3.5 7.5 7 11M4 7.5h8a4.2 4.2 0 010 8.5H8",
  redo: "M13 4l3.5 3.5L13 11M16 7.5H8A4.2 4.2 0 008 16h4",
  layout:
    "M8 4.5a2 2 0 104 0 2 2 0 10-4 0M2.5 15a2 2 0 104 0 2 2 0 10-4 0M13.5 15a2 2 0 104 0 2 2 0 10-4 0M9 6.5L5.5 13M11 6.5l3.5 6.5M6.5 15h7",
  fit: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
  clear: "M3.5 5.5h13M8 5.5V3h4v2.5M5 5.5L6 17h8l1-11.5",
  down: "M6 8l4 4 4-4",
  close: "M5 5l10 10M15 5L5 15",
  minus: "M5 10h10",
  plus: "M5 10h10M10 5v10",
  play: "M6.5 4l9.5 6-9.5 6z",
  pause: "M7 4.5v11M13 4.5v11",
  back: "M12.5 5l-5 5 5 5",
  next: "M7.5 5l5 5-5 5",
  first: "M14.5 5l-5 5 5 5M5.5 5v10",
  last: "M5.5 5l5 5-5 5M14.5 5v10",
  theme: "M16.5 11.8A6.8 6.8 0 118.2 3.5a5.6 5.6 0 008.3 8.3z",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}

interface IconButtonProps {
  name: IconName;
  label: string;
  keys?: string;
  disabled?: boolean;
  onClick(): void;
}

/** It stays focusable while disabled, so that the last Undo does not lose the keyboard's place. */
export function IconButton({ name, label, keys, disabled, onClick }: IconButtonProps) {
  return (
    <button
      type="button"
      class="quiet icon-button"
      title={keys ? `${label} (${keys})` : label}
      aria-label={label}
      aria-disabled={disabled}
      onClick={() => disabled || onClick()}
    >
      <Icon name={name} />
      <span>{label}</span>
    </button>
  );
}
