// An instance's color names, lists and paint, as far as they hold with its k colors.
import { unlessEmpty } from "./edits.ts";
import type { Lists, Paint } from "./instance.ts";

export const listsFor = (lists: Lists | null, k: number): Lists | null =>
  lists?.map((list) => list?.filter((color) => color < k) ?? null) ?? null;

export const paintFor = (painted: Paint | null, k: number): Paint | null =>
  unlessEmpty(painted?.map((color) => (color !== null && color < k ? color : null)));

export const pinOf = (list: readonly number[] | null | undefined): number | undefined =>
  list?.length === 1 ? list[0] : undefined;
