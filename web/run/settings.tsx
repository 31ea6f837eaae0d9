import type { ComponentChildren } from "preact";
import type { Settings } from "../state/instance.ts";
import { method, seed, settings, update } from "../state/store.ts";
import { NumberField, Select } from "../ui/fields.tsx";
import { drawNames, drawSummaries } from "./names.ts";

function Row(props: { name: string; help: string; children: ComponentChildren }) {
  return (
    <div class="setting">
      <span>{props.name}</span>
      {props.children}
      <small>{props.help}</small>
    </div>
  );
}

export function SettingsPanel() {
  const { maxColorings, error, draw, time } = settings.value;
  const set =
    <Name extends keyof Settings>(name: Name) =>
    (value: Settings[Name]) =>
      update({ settings: { ...settings.peek(), [name]: value } }, name);
  return (
    <div class="settings" id="settings">
      {method.value === "sampler" && (
        <>
          <Row
            name="Most colorings, S"
            help="The sampler tries long enough for a graph with up to S colorings."
          >
            <NumberField
              label="Most colorings, S"
              value={maxColorings}
              min={1}
              max={1e12}
              onChange={set("maxColorings")}
            />
          </Row>
          <Row name="Draw of w" help={drawSummaries[draw]}>
            <Select label="Draw" value={draw} options={drawNames} onChange={set("draw")} />
          </Row>
        </>
      )}
      {method.value !== "natural" && method.value !== "search" && (
        <Row name="Error bound" help="The most that a randomized “no” may be wrong.">
          <NumberField
            label="Error bound"
            value={error}
            min={1e-300}
            max={0.999}
            fractional
            onChange={set("error")}
          />
        </Row>
      )}
      <Row name="Time limit" help="In seconds.">
        <NumberField
          label="Time limit"
          value={time}
          min={0.001}
          max={1e6}
          fractional
          onChange={set("time")}
        />
      </Row>
      <Row name="Seed" help="The same seed gives the same run on any machine.">
        <NumberField
          label="Seed"
          value={seed.value}
          min={0}
          max={Number.MAX_SAFE_INTEGER}
          onChange={(next) => update({ seed: next }, "seed")}
        />
      </Row>
    </div>
  );
}
