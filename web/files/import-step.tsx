// The import step: a table's first rows, what they mean, and the graph that they then give.
import { useSignal } from "@preact/signals";
import { useId, useMemo } from "preact/hooks";
import { capitalized } from "../../wasm/formats/text.ts";
import {
  type Alternative,
  PathcolorError,
  previewTable,
  type ReadChoices,
  type ReadResult,
  read,
  type TablePreview,
} from "../../wasm/index.ts";
import { shortened } from "../../wasm/pictures/palette.ts";
import { counted, whole } from "../../wasm/words/numbers.ts";
import { sizeOf } from "../../wasm/words/reading.ts";
import type { Asked } from "../state/origin.ts";
import { query } from "../state/query.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Select } from "../ui/fields.tsx";
import { focusable } from "../ui/focus.ts";
import { sentence } from "../ui/notices.ts";
import {
  isCovered,
  type Meaning,
  type MeaningId,
  meanings,
  type Roles,
  rolesOf,
  widthOf,
  withRole,
} from "./meanings.ts";
import { choicesOf, hasHeader, type Step, stepFrom, withMeaning } from "./step.ts";

const mostConflicts = 5;

interface Outcome {
  file?: ReadResult;
  problem?: string;
  readings?: Alternative[];
}

function Grid({ step, roles, onRoles }: { step: Step; roles: Roles; onRoles(roles: Roles): void }) {
  const { id, table } = step;
  const { header, rows, size } = table;
  const meaning: Meaning = meanings[id];
  const offered = meaning.roles.concat(meaning.both?.title ?? []);
  const options = { "": "Not used", ...Object.fromEntries(offered.map((role) => [role, role])) };
  const names = id !== "matrix" && !hasHeader(step) ? null : header;
  const shown = header && !names ? [header, ...rows] : rows;
  const columns = [...Array(widthOf(table)).keys()];
  const titleOf = (c: number): string => names?.[c] || `Column ${c + 1}`;
  const use = (c: number): string => (offered.length === 0 || roles[c] ? "" : "unused");
  return (
    <div>
      <section class="rows" aria-label="The first rows" {...focusable}>
        <table class="grid">
          <thead>
            {offered.length > 0 && (
              <tr>
                {columns.map((c) => (
                  <td key={c} class={use(c)}>
                    <Select
                      label={`Role of ${titleOf(c)}`}
                      value={roles[c] ?? ""}
                      options={options}
                      onChange={(role) => onRoles(withRole(id, roles, c, role))}
                    />
                  </td>
                ))}
              </tr>
            )}
            <tr>
              {columns.map((c) => (
                <th key={c} scope="col" class={use(c)} title={titleOf(c)}>
                  {shortened(titleOf(c), 24)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, r) => (
              <tr key={r}>
                {columns.map((c) => (
                  <td key={c} class={use(c)} title={row[c]}>
                    {shortened(row[c] ?? "", 24)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {size > rows.length && <small>And {counted(size - rows.length, "more row")}.</small>}
    </div>
  );
}

function Conflicts({ file }: { file: ReadResult }) {
  const [graph] = file.graphs;
  if (!graph) return null;
  const { labels, arcs, causes } = graph;
  return (
    <>
      <p>
        <b>{sizeOf(graph)}</b>
        {file.graphs.length > 1 && ` in the first of ${whole(file.graphs.length)} graphs`}
      </p>
      <ul aria-label="The first conflicts">
        {arcs.slice(0, mostConflicts).map((arc, i) => (
          <li key={i}>
            {arc.map((v) => shortened(labels[v] ?? "", 24)).join(" – ")}
            {causes?.[i] && <small> ({shortened(causes[i], 32)})</small>}
          </li>
        ))}
      </ul>
      {file.assumed.map((premise) => (
        <p key={premise} class="assumed">
          It is assumed that {premise}.
        </p>
      ))}
      {file.assumedOfEdges?.map((premise) => (
        <small key={premise}>{capitalized(premise)}, which matters only for coloring edges.</small>
      ))}
    </>
  );
}

/** The controls that only some meanings and files have. */
function Extras({ step, roles, change }: { step: Step; roles: Roles; change(to: Step): void }) {
  const { id, table, vertices, within } = step;
  const side = (role: string, many: string): string => {
    const name = hasHeader(step) && table.header?.[roles.indexOf(role)];
    return name ? `the ${many} (${shortened(name, 16)})` : `the ${many}`;
  };
  if (id === "memberships") {
    return (
      <div class="field">
        Color
        <Select
          label="What is colored"
          value={vertices}
          options={{ rest: side("Group", "groups"), first: side("Member", "members") }}
          onChange={(chosen) => change({ ...step, vertices: chosen })}
        />
      </div>
    );
  }
  if (id !== "matrix") return null;
  return (
    <label class="field">
      Two conflict if at most this far apart
      <input
        inputMode="decimal"
        size={7}
        placeholder="any"
        value={within}
        onInput={(event) => change({ ...step, within: event.currentTarget.value })}
      />
    </label>
  );
}

export function ImportStep(props: { asked: Asked; table: TablePreview; onClose(): void }) {
  const { asked, onClose } = props;
  const { name, source, choices: made, cause } = asked;
  const group = useId();
  const likeliest = props.table.meanings[0] ?? asked.readings[0];
  const state = useSignal(
    stepFrom(props.table, made.format ? made : { ...made, ...likeliest?.options }),
  );
  const change = (to: Step): void => {
    state.value = to;
  };
  const live = useMemo(
    () =>
      query(
        () => state.value,
        async (step, signal): Promise<Outcome> => {
          const choices = choicesOf(step);
          if (typeof choices === "string") return { problem: choices };
          try {
            return { file: await read(source, { ...choices, signal }) };
          } catch (error) {
            if (!(error instanceof PathcolorError && error.code === "input")) throw error;
            return { problem: sentence(error), readings: error.readings };
          }
        },
      ),
    [source, state],
  );

  /** Another header or sheet makes another grid. Another sheet also starts anew. */
  async function splitAgain(other: ReadChoices): Promise<void> {
    const general = { ...state.peek().general, ...other };
    change({ ...state.peek(), general });
    const found = await previewTable(source, general).catch(() => null);
    if (state.peek().general !== general) return;
    const { sheets } = props.table;
    const table = found ?? { header: null, rows: [], size: 0, meanings: [], sheets };
    const anew = () => stepFrom(table, { ...general, ...table.meanings[0]?.options });
    change(other.sheet ? anew() : { ...state.peek(), table });
  }

  function accept(choices: ReadChoices): void {
    onClose();
    asked.accept(choices);
  }

  const step = state.value;
  const { id, table, general } = step;
  const { last, error, pending } = live.value;
  const { file, problem = error, readings = [] }: Outcome = (!error && last?.value) || {};
  const roles = step.roles ?? rolesOf(id, table, last?.input.id === id ? file?.columns : undefined);
  const choices = choicesOf(step);
  const isReady = typeof choices !== "string" && (pending || !problem);
  const others = [
    ...readings,
    ...asked.readings.filter(({ options }) => !isCovered(options, made)),
  ];
  return (
    <Dialog title={`What does ${shortened(name, 40)} mean?`} wide onClose={onClose}>
      {cause && <p class="muted">{cause.replace(/ The columns are .*/s, "")}</p>}
      <div class="import-step">
        <fieldset class="meanings" aria-label="Meaning">
          {Object.entries<Meaning>(meanings).map(([each, { title, says }]) => (
            <label key={each}>
              <input
                type="radio"
                name={group}
                checked={each === id}
                onChange={() => change(withMeaning(step, each as MeaningId))}
              />
              <span>
                <b>{title}</b> <small>{says}</small>
              </span>
            </label>
          ))}
        </fieldset>
        <small class="meant">{meanings[id].says}</small>
        <div class="table-side">
          <div class="row">
            {table.sheets && table.sheets.length > 1 && (
              <div class="field">
                Sheet
                <Select
                  label="Sheet"
                  value={String(general.sheet)}
                  options={Object.fromEntries(table.sheets.map((sheet) => [sheet, sheet]))}
                  onChange={(sheet) => splitAgain({ sheet, header: undefined })}
                />
              </div>
            )}
            {id !== "matrix" && (
              <label class="checkbox">
                <input
                  type="checkbox"
                  checked={general.header ? general.header === "names" : hasHeader(step)}
                  onChange={({ currentTarget: { checked } }) =>
                    splitAgain({ header: checked ? "names" : "none" })
                  }
                />
                The first row names the columns
              </label>
            )}
            <Extras step={step} roles={roles} change={change} />
          </div>
          <Grid step={step} roles={roles} onRoles={(next) => change({ ...step, roles: next })} />
          <section class="outcome" aria-label="The graph" aria-live="polite" aria-busy={pending}>
            {problem && <p class="problem">{problem}</p>}
            {file && <Conflicts file={file} />}
            {!problem && !file && <p class="muted">Reading…</p>}
            <div class="row">
              {others.map(({ description, options }, i) => (
                <Button key={i} onClick={() => accept({ ...general, ...options })}>
                  {description}
                </Button>
              ))}
            </div>
          </section>
          <div class="row">
            <button
              type="button"
              class="primary"
              aria-disabled={!isReady}
              onClick={() => isReady && accept(choices)}
            >
              Use this graph
            </button>
            <button type="button" onClick={onClose}>
              Cancel
            </button>
          </div>
        </div>
      </div>
    </Dialog>
  );
}
