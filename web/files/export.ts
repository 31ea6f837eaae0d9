// Every file holds what is on the page, and the notice says what is amiss with that.
import { cnfFormat, timetableFormat } from "../../wasm/formats/catalog.ts";
import { type ColoringFormat, notesOf, writeColoring } from "../../wasm/formats/coloring.ts";
import { writeTikz } from "../../wasm/formats/write-tikz.ts";
import { convert, type FormatInfo, lineGraph, writableFormats } from "../../wasm/index.ts";
import { toSaved } from "../../wasm/links/saved.ts";
import { toSvg } from "../../wasm/pictures/svg.ts";
import { shownScene } from "../editor/scene.ts";
import { assumed } from "../state/assumed.ts";
import {
  coloring,
  faulty,
  hasColors,
  hasPaint,
  isProper,
  standing,
  uncolored,
} from "../state/coloring.ts";
import { ends, onEdges } from "../state/edge-paint.ts";
import { hasGraph } from "../state/facts.ts";
import { handColoring, painted } from "../state/paint.ts";
import { showsPaint } from "../state/shown.ts";
import { shownArcs, showsEdgePaint } from "../state/shown-edges.ts";
import { colorNames, drawn, graph, instance, k, labels, problem } from "../state/store.ts";
import type { MenuGroup, MenuItem } from "../ui/menu.tsx";
import { notify, notifyError } from "../ui/notices.ts";
import { stateOf } from "./link-form.ts";
import { toPng } from "./png.ts";
import { download } from "./transfer.ts";

function save(ending: string, contents: string | Blob, type: string, details: string[]): void {
  const name = (instance.peek().example?.id ?? "graph") + ending;
  download(name, contents, type);
  if (details.length > 0) notify(`Saved ${name}.`, { details });
}

function faults(): string[] {
  if (isProper.peek()) return [];
  const kinds = [faulty.peek().size > 0 && "not proper", uncolored.peek() > 0 && "not complete"];
  return [`The coloring is ${kinds.filter(Boolean).join(" and ")}: ${standing.peek()}.`];
}

/** Of a picture, which may show a step in the coloring's place. */
const shownFaults = (): string[] =>
  hasPaint.peek() && (showsPaint.peek() || showsEdgePaint.peek()) ? faults() : [];

const about = () => ({ caption: instance.peek().caption, assumed: assumed.peek() });

const scene = () => ({ ...shownScene(), notes: notesOf(about()) });

function saveTikz({ extension, mimeType }: FormatInfo): void {
  const warnings = shownFaults();
  save(extension, writeTikz(scene(), warnings), mimeType, warnings);
}

async function saveCnf(): Promise<void> {
  // CNF states the question, and one about the edges is one about the line graph.
  const asked = onEdges.peek() ? (await lineGraph(graph.peek())).graph : problem.peek();
  const colors = colorNames.peek() ?? undefined;
  const { text, warnings } = await convert(asked, { to: cnfFormat.name, k: k.peek(), colors });
  save(cnfFormat.extension, text, cnfFormat.mimeType, [...warnings, ...premises()]);
}

const premises = (): string[] => notesOf({ assumed: assumed.peek() });

async function saveGraph({ name, extension, mimeType }: FormatInfo): Promise<void> {
  const { labels, arcs, positions, lists, assumed, assumedOfEdges, work, example, ...state } =
    stateOf(instance.peek());
  const isWhole = name === "json";
  const hasVertexColors = painted.peek() !== null && (isWhole || !onEdges.peek());
  const saved = toSaved({
    ...state,
    painted: hasVertexColors
      ? handColoring.peek().map((color) => (color < 0 ? null : color))
      : undefined,
    caption: instance.peek().caption || undefined,
  });
  const whole = {
    ...problem.peek(),
    arcs: shownArcs.peek(),
    positions,
    assumed,
    assumedOfEdges,
    saved,
  };
  const { text, warnings } = await convert(whole, { to: name });
  const ofEdges = onEdges.peek() && hasPaint.peek();
  if (ofEdges) warnings.push(...(isWhole ? faults() : [`${name} cannot hold the edges' colors.`]));
  save(extension, text, mimeType, isWhole ? warnings : [...warnings, ...premises()]);
}

function saveColoring(format: ColoringFormat, ending: string, type: string): void {
  const items = onEdges.peek() ? { edges: ends.peek() } : { labels: labels.peek() };
  const names = colorNames.peek() ?? undefined;
  save(ending, writeColoring(items, coloring.peek(), format, names, about()), type, faults());
}

function item(
  label: string,
  note: string,
  obstacle: string | false,
  write: () => unknown,
): MenuItem {
  const run = async () => {
    try {
      await write();
    } catch (error) {
      notifyError("Nothing was saved.", error);
    }
  };
  return { label, note: obstacle || note, disabled: obstacle !== false, run };
}

function graphItem(format: FormatInfo): MenuItem {
  const write = format.name === "tikz" && drawn.value ? saveTikz : saveGraph;
  return item(format.title, format.extension, false, () => write(format));
}

export function exportMenu(): MenuGroup[] {
  const noPicture = !hasGraph.value ? "no graph" : !drawn.value && "too large";
  const noColoring = !hasColors.value && "color it first";
  const named = (...names: string[]) => writableFormats.filter(({ name }) => names.includes(name));
  const common = named("json", "tikz");
  return [
    {
      title: "Picture",
      items: [
        item("PNG image", ".png", noPicture, async () =>
          save(".png", await toPng(toSvg(scene())), "image/png", shownFaults()),
        ),
        item("SVG image", ".svg", noPicture, () =>
          save(".svg", toSvg(scene()), "image/svg+xml", shownFaults()),
        ),
        ...named("tikz").map(graphItem),
      ],
    },
    {
      title: "Coloring",
      items: [
        item(timetableFormat.title, ".csv", noColoring, () =>
          saveColoring("timetable", "-timetable.csv", "text/csv"),
        ),
        item("Coloring as CSV", ".csv", noColoring, () =>
          saveColoring("csv", "-coloring.csv", "text/csv"),
        ),
        item("Coloring as JSON", ".json", noColoring, () =>
          saveColoring("json", "-coloring.json", "application/json"),
        ),
      ],
    },
    { title: "Everything, to open again", items: named("json").map(graphItem) },
    {
      title: "For other programs",
      folded: true,
      items: [
        ...writableFormats.filter((format) => !common.includes(format)).map(graphItem),
        item(cnfFormat.title, cnfFormat.extension, false, saveCnf),
      ],
    },
  ];
}
