import { useSignal } from "@preact/signals";
import { shortened } from "../../wasm/pictures/palette.ts";
import { counted, whole } from "../../wasm/words/numbers.ts";
import { sizeOf } from "../../wasm/words/reading.ts";
import { type Asked, asking } from "../state/origin.ts";
import { Dialog } from "../ui/dialog.tsx";
import { NumberField } from "../ui/fields.tsx";
import { choosing, dropping, importFile, type Opened, showGraphOf } from "./import.ts";
import { ImportStep } from "./import-step.tsx";
import { fileInputId } from "./transfer.ts";

const pageLength = 50;

function GraphChooser({ opened }: { opened: Opened }) {
  const first = useSignal(0);
  const { name, graphs } = opened;
  const close = () => {
    choosing.value = null;
  };
  return (
    <Dialog title="Choose a graph" onClose={close}>
      <p>
        There are {whole(graphs.length)} in {name}.
      </p>
      {graphs.length > pageLength && (
        <div class="field">
          List {pageLength} from number
          <NumberField
            label="First graph listed"
            value={first.value + 1}
            min={1}
            max={graphs.length}
            onChange={(number) => {
              first.value = number - 1;
            }}
          />
        </div>
      )}
      <div class="choices">
        {graphs.slice(first.value, first.value + pageLength).map((graph, i) => (
          <button
            key={i}
            type="button"
            class="quiet"
            onClick={() => {
              close();
              showGraphOf(opened, first.value + i);
            }}
          >
            {shortened(graph.name || `Graph ${whole(first.value + i + 1)}`)}{" "}
            <small>{sizeOf(graph)}</small>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

function Question({ asked }: { asked: Asked }) {
  const { cause, readings, table, accept } = asked;
  const close = () => {
    asking.value = null;
  };
  if (table) return <ImportStep asked={asked} table={table} onClose={close} />;
  return (
    <Dialog title="Which graph do you mean?" wide onClose={close}>
      <p>{cause}</p>
      <div class="readings">
        {readings.map(({ description, options, graph }) => (
          <button
            key={description}
            type="button"
            onClick={() => {
              close();
              accept(options);
            }}
          >
            {graph && (
              <strong>
                {counted(graph.vertices, "vertex", "vertices")}, {counted(graph.edges, "edge")}
              </strong>
            )}{" "}
            <span>{description}.</span>{" "}
            {graph?.firstEdges.map((ends, i) => (
              <small key={i}>{ends.map((label) => shortened(label)).join(" – ")}</small>
            ))}
          </button>
        ))}
      </div>
    </Dialog>
  );
}

export function ImportControls() {
  return (
    <>
      <input
        type="file"
        id={fileInputId}
        hidden
        onChange={({ currentTarget: input }) => {
          if (input.files?.[0]) importFile(input.files[0]);
          // The same file may be picked again after it was corrected.
          input.value = "";
        }}
      />
      {dropping.value && <p class="drop-target">Drop a graph file to open it</p>}
      {asking.value && <Question asked={asking.value} />}
      {choosing.value && <GraphChooser opened={choosing.value} />}
    </>
  );
}
