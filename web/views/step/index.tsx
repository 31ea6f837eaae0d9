import { hasGraph } from "../../state/facts.ts";
import { essentials } from "../../state/presenting.ts";
import { result } from "../../state/run.ts";
import { showTopic, type Topic, topic } from "../../state/stepping.ts";
import { method } from "../../state/store.ts";
import { Segments } from "../../ui/fields.tsx";
import { Empty, Lead } from "../parts.tsx";
import { Growth } from "./growth.tsx";
import { KappaInFull } from "./kappa/index.tsx";
import { Natural } from "./natural.tsx";
import { Sweep } from "./sweep.tsx";

const leads = {
  sweep: (
    <>
      The paper's <b>sweep</b> takes one edge at a time, and keeps only a few scores for each
      vertex, its <b>window</b>: watch how small that keeps the table.
    </>
  ),
  natural: (
    <>
      The <b>natural DP</b> meets one vertex at a time, and its table lists the ways to color those
      that still wait for a neighbor.
    </>
  ),
  sets: (
    <>
      Give each edge a direction and each vertex a target w: <b>κ(w)</b> is then one number, which
      can be worked out in three ways.
    </>
  ),
  growth:
    "A hit says only that a coloring exists, so the sampler finds one by asking itself again at each vertex.",
};

const sectionOf = (shown: Topic) => (shown === "product" || shown === "colorings" ? "sets" : shown);

export function StepView() {
  const section = sectionOf(topic.value);
  if (!hasGraph.value) return <Empty>{leads[section]}</Empty>;
  const growth = result.value?.growth;
  const names = { sweep: "Sweep", natural: "Natural DP", sets: "κ in full" };
  const searched = (result.value?.method ?? method.value) === "search";
  return (
    <>
      <div class="intro">
        <Lead>
          {leads[section]} {searched && <small>Search itself has no table to show.</small>}
        </Lead>
        {!essentials.value && (
          <Segments<Topic>
            label="Topic"
            value={section}
            options={growth ? { ...names, growth: "Coloring" } : names}
            onChange={showTopic}
          />
        )}
      </div>
      {section === "sweep" && <Sweep />}
      {section === "natural" && <Natural />}
      {section === "sets" && <KappaInFull />}
      {section === "growth" && growth && <Growth growth={growth} />}
    </>
  );
}
