// The coloring as a timetable: a column for each color. Moving a name paints it.
import { computed, effect, signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { markOf } from "../../../wasm/pictures/palette.ts";
import { textWidth } from "../../../wasm/pictures/shapes.ts";
import { counted, whole } from "../../../wasm/words/numbers.ts";
import { nameTheColors } from "../../editor/paint-bar.tsx";
import { colorOfDigit, paint, refusal, togglePin } from "../../editor/painting.ts";
import { Swatch } from "../../editor/swatch.tsx";
import {
  classes,
  coloring,
  faulty,
  isPinned,
  itemNames,
  itemsOf,
  ownColors,
  selectionOf,
} from "../../state/coloring.ts";
import { onEdges } from "../../state/edge-paint.ts";
import { hovered, pointing } from "../../state/highlight.ts";
import { conflicts, nameOfColor, offList } from "../../state/paint.ts";
import { essentials } from "../../state/presenting.ts";
import { arcs, colorNames, k } from "../../state/store.ts";
import { readonly, touchScreen } from "../../state/ui.ts";
import { Button } from "../../ui/button.tsx";
import { listed } from "../parts.tsx";

const mostEmpty = 24;
const mostColumns = 200;
const mostNames = 3000;

let dragged: number | undefined;
/** The name that a tap has picked up. */
const held = signal<number | null>(null);
effect(() => {
  itemNames.value;
  held.value = null;
});

/** The colors that have a column, and last −1 if some have no color. */
const columns = computed(() => {
  const all = [...Array(k.value).keys()];
  const empty = new Set(all.filter((color) => !classes.value.has(color)).slice(0, mostEmpty));
  const shown = all.filter((color) => classes.value.has(color) || empty.has(color));
  return [...shown.slice(0, mostColumns), ...(classes.value.has(-1) ? [-1] : [])];
});

const titleOf = (color: number): string =>
  color < 0 ? "No color" : colorNames.value ? nameOfColor(color) : `Color ${color}`;

const accepts = (item: number, color: number): boolean =>
  color !== coloring.value[item] && !refusal(item, color < 0 ? null : color);

/** The name that gets the focus once it stands in its new column. */
let moved: number | undefined;

function moveTo(item: number, color: number | null): void {
  held.value = null;
  if ((color ?? -1) === coloring.peek()[item]) return;
  moved = item;
  paint(item, color === -1 ? null : color);
}

function hold(item: number | null): void {
  held.value = item;
}

function onKeyDown(event: KeyboardEvent, item: number): void {
  const { key } = event;
  const here = event.currentTarget as HTMLElement;
  if (event.ctrlKey || event.metaKey) return;
  if (key === "ArrowLeft" || key === "ArrowRight") {
    const inTurn = key === "ArrowRight" ? columns.peek() : [...columns.peek()].reverse();
    const ahead = inTurn.slice(inTurn.indexOf(coloring.peek()[item] ?? -1) + 1);
    const next = ahead.find((color) => accepts(item, color)) ?? ahead[0];
    if (next !== undefined) moveTo(item, next);
  } else if (key === "ArrowUp" || key === "ArrowDown") {
    const next = key === "ArrowUp" ? here.previousElementSibling : here.nextElementSibling;
    (next as HTMLElement | null)?.focus();
  } else if (key === "Enter" || key === " ") hold(held.peek() === item ? null : item);
  else if (key === "Escape") hold(null);
  else if (key === "Delete" || key === "Backspace") moveTo(item, null);
  else if (/^\d$/.test(key) && colorOfDigit(key) !== undefined)
    moveTo(item, colorOfDigit(key) ?? null);
  else return;
  event.preventDefault();
}

function Name({ item, isFirst }: { item: number; isFirst: boolean }) {
  const { vertices, arcs } = selectionOf([item]);
  const own = ownColors.value[item] !== -1;
  const marks = [faulty.value.has(item) && "conflict", isPinned(item) && "pinned", own && "yours"];
  const said = marks.filter(Boolean);
  return (
    <div
      role="option"
      class={said.join(" ")}
      title={said.join(", ") || undefined}
      data-item={item}
      tabIndex={isFirst ? 0 : -1}
      aria-selected={held.value === item}
      draggable
      {...pointing(vertices, arcs)}
      onClick={() => hold(held.peek() === item ? null : item)}
      onKeyDown={(event) => onKeyDown(event, item)}
      onDragStart={({ dataTransfer }) => {
        // Firefox starts no drag without data.
        dataTransfer?.setData("text/plain", itemNames.peek()[item] ?? "");
        dragged = item;
      }}
      onDragEnd={() => {
        dragged = undefined;
      }}
    >
      {itemNames.value[item]}
    </div>
  );
}

function Column({ color }: { color: number }) {
  const members = classes.value.get(color) ?? [];
  const shown = members.slice(0, Math.max(15, mostNames / columns.value.length));
  const item = held.value;
  const [title, mark] = [titleOf(color), markOf(color, colorNames.value)];
  return (
    <section
      class={color < 0 ? "slot rest" : "slot"}
      aria-label={title}
      onDragOver={(event) => dragged !== undefined && event.preventDefault()}
      onDrop={(event) => {
        if (dragged === undefined) return;
        event.preventDefault();
        moveTo(dragged, color);
        dragged = undefined;
      }}
    >
      <h3>
        {color >= 0 && <Swatch color={color} mark={mark} />}
        <span>{(color < 0 || (colorNames.value && title !== mark)) && title}</span>
        <small>{whole(members.length)}</small>
      </h3>
      {members.length > 0 && (
        <div role="listbox" aria-label={title}>
          {shown.map((each, i) => (
            <Name key={each} item={each} isFirst={i === 0} />
          ))}
        </div>
      )}
      {shown.length < members.length && (
        <small>and {whole(members.length - shown.length)} more</small>
      )}
      {item !== null && accepts(item, color) && (
        <Button onClick={() => moveTo(item, color)}>Move here</Button>
      )}
    </section>
  );
}

function Faults() {
  const nameOf = (item: number) => itemNames.value[item] ?? "";
  const pairs = conflicts.value.map((arc) => (arcs.value[arc] ?? []).map(nameOf).join(" with "));
  const lines = onEdges.value
    ? [["In conflict", [...faulty.value].map(nameOf)] as const]
    : [
        [counted(pairs.length, "conflict"), pairs] as const,
        ["Not allowed", offList.value.map(nameOf)] as const,
      ];
  return lines.map(
    ([title, names]) =>
      names.length > 0 && (
        <p key={title} class="problem">
          <b>{title}:</b> {listed(names, 4)}.
        </p>
      ),
  );
}

function Tools() {
  const item = held.value;
  if (item === null) {
    return (
      <>
        <small>{touchScreen.value ? "Tap" : "Drag"} a name to move it.</small>
        {!readonly.value && <Button onClick={nameTheColors}>Name the colors</Button>}
      </>
    );
  }
  const canPin = !readonly.value && !onEdges.value && coloring.value[item] !== -1;
  return (
    <>
      <small>
        <b>{itemNames.value[item]}</b>
        {isPinned(item) ? " is pinned, so every run keeps it there." : ": ← and → move it too."}
      </small>
      {canPin && (
        <Button onClick={() => togglePin(item)}>{isPinned(item) ? "Unpin" : "Pin it there"}</Button>
      )}
    </>
  );
}

export function Columns() {
  const root = useRef<HTMLDivElement>(null);
  const find = (item: unknown) => root.current?.querySelector<HTMLElement>(`[data-item="${item}"]`);
  useLayoutEffect(() => {
    find(moved)?.focus();
    moved = undefined;
  }, [coloring.value]);
  // Rendering every name again at each move of the mouse would be slow.
  useLayoutEffect(
    () =>
      effect(() => {
        const name = find(itemsOf(hovered.value)[0]);
        name?.toggleAttribute("data-lit", true);
        return () => name?.removeAttribute("data-lit");
      }),
    [],
  );
  const longest = itemNames.value.reduce((most, name) => Math.max(most, name.length), 0);
  // No word is broken, unless it is longer than any would be.
  const words = [...itemNames.value.slice(0, mostNames), ...(colorNames.value ?? [])];
  const widest = words
    .join(" ")
    .split(" ")
    .reduce((most, word) => Math.max(most, textWidth(word, 13)), 0);
  return (
    <div ref={root} class="timetable">
      {!essentials.value && (
        <div class="row spread tools">
          <Tools />
        </div>
      )}
      <div
        class={
          longest > 6 || colorNames.value?.some((name) => name.length > 2) ? "slots long" : "slots"
        }
        style={{ "--word": `${Math.min(widest, 200)}px` }}
      >
        {columns.value.map((color) => (
          <Column key={color} color={color} />
        ))}
      </div>
      {classes.value.size > mostColumns + 1 && <small>Export has all the colors.</small>}
      <div class="faults">
        <Faults />
      </div>
    </div>
  );
}
