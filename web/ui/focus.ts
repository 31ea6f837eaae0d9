/** Whether the event belongs to a field with its own undo and paste. */
export const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches("textarea, input:not([type=range])");

/** For a region that scrolls or takes keys, which the keyboard must be able to reach. */
export const focusable = { tabIndex: 0 };

/** For a control that goes away once it is used. */
export const focusDrawing = (): void =>
  document.querySelector<HTMLElement>(".surface")?.focus({ preventScroll: true });
