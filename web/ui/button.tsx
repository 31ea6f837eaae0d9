import type { ComponentChildren } from "preact";

interface ButtonProps {
  onClick(): unknown;
  title?: string;
  /** It stays focusable, so that a button that starts some work keeps the keyboard's place. */
  disabled?: boolean;
  children: ComponentChildren;
}

export function Button({ onClick, title, disabled, children }: ButtonProps) {
  return (
    <button
      type="button"
      class="small"
      title={title}
      aria-disabled={disabled}
      onClick={() => disabled || onClick()}
    >
      {children}
    </button>
  );
}
