import { cnfFormat } from "../../wasm/formats/catalog.ts";
import { formatEdgeColoring } from "../../wasm/formats/coloring.ts";
import {
  convert,
  type FormatInfo,
  formatColoring,
  lineGraph,
  writableFormats,
} from "../../wasm/index.ts";
import { toSvg } from "../../wasm/pictures/svg.ts";
import { shownScene } from "../editor/scene.ts";
import { onEdges } from "../state/edge-paint.ts";
import { hasGraph } from "../state/facts.ts";
import { answer } from "../state/run.ts";
import { shownColoring } from "../state/shown.ts";
import { shownArcs, shownEdgeColoring } from "../state/shown-edges.ts";
import { graph as bareGraph, colorNames, drawn, instance, k, problem } from "../state/store.ts";
import type { MenuGroup, MenuItem } from "../ui/menu.tsx";
import { notify, notifyError } from "../ui/notices.ts";
import { toPng } from "./png.ts";
import { download } from "./transfer.ts";

/** The coloring on the drawing if it is complete, and otherwise the run's. */
function coloring(): readonly number[] | null {
  const shown = shownColoring.value;
  return shown && !shown.includes(-1) ? shown : (answer.value?.coloring ?? null);
}

const edgeColoring = (): readonly number[] | null | undefined =>
  shownEdgeColoring.value?.includes(-1) === false
    ? shownEdgeColoring.value
    : answer.value?.edgeColoring;

const stem = (): string => instance.peek().example?.id ?? "graph";

async function saveGraph({ name, extension, mimeType }: FormatInfo): Promise<void> {
  const graph = {
    ...problem.peek(),
    arcs: shownArcs.peek(),
    ...(drawn.peek() && { positions: instance.peek().positions }),
  };
  const contents = name === cnfFormat.name ? { k: k.peek() } : { coloring: coloring() };
  const colors = colorNames.peek() ?? undefined;
  // CNF states the question, and one about the edges is one about the line graph.
  const asked =
    name === cnfFormat.name && onEdges.peek() && (await lineGraph(bareGraph.peek())).graph;
  const { text, warnings } = await convert(asked || graph, { to: name, colors, ...contents });
  download(stem() + extension, text, mimeType);
  if (warnings.length > 0) notify(`Saved ${stem()}${extension}.`, { details: warnings });
}

function saveColoring(format: "csv" | "json", type: string): void {
  const { labels, arcs } = instance.peek();
  const [ofEdges, names] = [edgeColoring(), colorNames.peek() ?? undefined];
  const edges = () => arcs.map((arc) => arc.map((v) => labels[v] ?? ""));
  const text = ofEdges
    ? formatEdgeColoring(edges(), ofEdges, format, names)
    : formatColoring(labels, coloring() ?? [], format, names);
  download(`${stem()}-coloring.${format}`, text, type);
}

function item(
  label: string,
  note: string,
  obstacle: string | false,
  save: () => unknown,
): MenuItem {
  const run = async () => {
    try {
      await save();
    } catch (error) {
      notifyError("Nothing was saved.", error);
    }
  };
  return { label, note: obstacle || note, disabled: obstacle !== false, run };
}

export function exportMenu(): MenuGroup[] {
  const noPicture = !hasGraph.value ? "no graph" : !drawn.value && "too large";
  const noColoring = !coloring() && !edgeColoring() && "color it first";
  const drawing = () => toSvg(shownScene());
  return [
    {
      title: "Picture",
      items: [
        item("PNG image", ".png", noPicture, async () =>
          download(`${stem()}.png`, await toPng(drawing()), "image/png"),
        ),
        item("SVG image", ".svg", noPicture, () =>
          download(`${stem()}.svg`, drawing(), "image/svg+xml"),
        ),
      ],
    },
    {
      title: "Coloring",
      items: [
        item("Coloring as CSV", ".csv", noColoring, () => saveColoring("csv", "text/csv")),
        item("Coloring as JSON", ".json", noColoring, () =>
          saveColoring("json", "application/json"),
        ),
      ],
    },
    {
      title: "Graph",
      items: [...writableFormats, cnfFormat].map((format) =>
        item(format.title, format.extension, false, () => saveGraph(format)),
      ),
    },
  ];
}
