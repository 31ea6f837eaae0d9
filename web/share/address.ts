// Keeps the address and the page in step, so that Reload, Back and Forward lose nothing. Edits
// rewrite the current entry of the browser's history, and opening another graph adds one.
import { computed, effect, untracked } from "@preact/signals";
import type { LinkContent, LinkDisplay } from "../../wasm/index.ts";
import { readDisplay, readFragment, writeFragment } from "../../wasm/links/fragment.ts";
import { readGraph6 } from "../../wasm/runtime/load-graph.ts";
import type { Instance } from "../state/instance.ts";
import { expectEdit, graphsOpened, instance, load } from "../state/store.ts";
import { help } from "../state/task.ts";
import { whenSeen } from "../state/ui.ts";
import { notifyError } from "../ui/notices.ts";
import { display, hasRun, pageAddress, stateAfterRun } from "./link-state.ts";
import { applyDisplay, show, standIn, withHome } from "./open-link.ts";

interface Snapshot {
  instance: Instance;
  display: LinkDisplay;
  ran: boolean;
}

/** A history entry. A graph too large for an address is kept in the entry's state. */
interface Entry {
  fragment: string;
  kept: LinkContent | null;
}

// Safari allows 100 updates in 30 seconds.
const minGapMs = 350;
const maxGapMs = 3000;
// Firefox refuses an address of a megabyte.
const maxFragmentLength = 500_000;
const maxPackedItems = 100_000;
const storageKey = "pathcolor-unsaved";

const framed = window.parent !== window;
const snapshot = computed(
  (): Snapshot => ({ instance: instance.value, display: display.value, ran: hasRun.value }),
);

let address = "";
/** The page's state while the address lags behind it. */
let unsaved: Snapshot | undefined;
/** For addresses that were left while they lagged behind: what they should have said. */
const overdue = new Map<string, Entry>();
let timer: ReturnType<typeof setTimeout> | undefined;
let nextWrite = 0;
let opening: symbol | undefined;

function entryOf({ instance, display, ran }: Snapshot): Entry {
  const state = stateAfterRun(instance, ran);
  if (state.labels.length + state.arcs.length <= maxPackedItems) {
    try {
      const fragment = writeFragment(state, display);
      if (fragment.length <= maxFragmentLength) return { fragment, kept: null };
    } catch {
      // Over the limit of a link.
    }
  }
  return { fragment: `#kept=${Date.now()}`, kept: { ...state, ...display, warnings: [] } };
}

function write(how: "replaceState" | "pushState" = "replaceState"): void {
  clearTimeout(timer);
  timer = undefined;
  if (!unsaved) return;
  const started = performance.now();
  try {
    const { fragment, kept } = entryOf(unsaved);
    history[how](kept, "", pageAddress() + fragment);
    address = location.href;
    unsaved = undefined;
  } catch {
    // The browser wants fewer updates, or allows none here.
    timer = setTimeout(write, maxGapMs);
  }
  // A large graph is written less often, so that dragging stays smooth.
  const now = performance.now();
  nextWrite = now + Math.min(maxGapMs, Math.max(minGapMs, 20 * (now - started)));
}

function writeSoon(): void {
  unsaved = snapshot.peek();
  timer ??= setTimeout(write, nextWrite - performance.now());
}

/** No worker starts before the page has been seen. */
const readWhenSeen = (text: string) => whenSeen().then(() => readGraph6(text));

async function contentOf({ fragment, kept }: Entry): Promise<LinkContent> {
  if (!fragment.startsWith("#kept=")) return readFragment(fragment, readWhenSeen);
  if (kept) return kept;
  throw new Error("Its graph was too large for an address. Ask for the file, which Share saves.");
}

async function open(start: string, fresh: boolean): Promise<void> {
  if (location.href === address) return;
  if (unsaved) overdue.set(address, entryOf(unsaved));
  unsaved = undefined;
  address = location.href;
  const late = overdue.get(address);
  overdue.delete(address);
  const entry = late ?? { fragment: location.hash, kept: history.state };
  const isHome = entry.fragment === "" || address === start;
  const turn = Symbol();
  opening = turn;
  if (fresh) applyDisplay(readDisplay(entry.fragment));
  let inStep = false;
  try {
    const content = await contentOf(entry);
    if (opening !== turn) return;
    const shown = await show(isHome ? withHome(content) : content, fresh);
    inStep = shown && !late && (isHome || Boolean(content.labels ?? content.example));
  } catch (error) {
    if (opening !== turn) return;
    // With no work to protect, the link stays in the address, where it can be mended.
    inStep = fresh;
    if (fresh) load(standIn(), { fresh });
    notifyError(`Could not open the link.${fresh ? "" : " The drawing is unchanged."}`, error);
  }
  if (opening !== turn) return;
  opening = undefined;
  if (!inStep) writeSoon();
}

// A reload takes the address as it was when the user asked, however soon it is rewritten.
function storeUnsaved(): void {
  if (!unsaved || framed) return;
  try {
    sessionStorage.setItem(storageKey, JSON.stringify([address, entryOf(unsaved)]));
  } catch {
    // Storage is blocked or full.
  }
}

function restoreUnsaved(): void {
  if (framed) return;
  try {
    const stored = sessionStorage.getItem(storageKey);
    sessionStorage.removeItem(storageKey);
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (stored && visit?.type !== "navigate")
      overdue.set(...(JSON.parse(stored) as [string, Entry]));
  } catch {
    // Storage is blocked.
  }
}

export function followAddress(): void {
  const start = location.href;
  restoreUnsaved();
  // A Run that is pressed while a link is being read is meant for its graph.
  expectEdit(open(start, true));
  addEventListener("hashchange", () => expectEdit(open(start, false)));
  // Phones skip the first of these.
  for (const name of ["beforeunload", "pagehide"]) addEventListener(name, storeUnsaved);

  let opened = graphsOpened.peek();
  effect(() => {
    const now = snapshot.value;
    // The link to an exercise also tells the help that was taken.
    help.value;
    const isAnotherGraph = graphsOpened.value !== opened;
    opened = graphsOpened.value;
    if (opening) return;
    // A frame's entries would land in the history of the page around it.
    if (!isAnotherGraph || framed) return untracked(writeSoon);
    write();
    unsaved = now;
    write("pushState");
  });
}
