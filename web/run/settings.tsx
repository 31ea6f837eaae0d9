// A control for each option that the table of options puts on the page.
import { capitalized } from "../../wasm/formats/text.ts";
import { type OptionName, optionNames, rowOf } from "../../wasm/options/index.ts";
import type { ChoiceKind, NumberKind } from "../../wasm/options/kinds.ts";
import { deviceSettings } from "../state/limits.ts";
import { instance, method, settings, update } from "../state/store.ts";
import { NumberField, Select } from "../ui/fields.tsx";
import { methodNames, methodSummaries } from "./names.ts";
import { asked } from "./questions.ts";

function Setting({ name, label }: { name: OptionName; label: string }) {
  const { link, help } = rowOf(name);
  const kind = rowOf(name).kind as NumberKind | ChoiceKind<string>;
  const values: object = (link === "setting" ? settings : link ? instance : deviceSettings).value;
  const value = (values as Record<string, unknown>)[name];
  const onChange = (next: unknown): void => {
    const change = { [name]: next };
    if (!link) deviceSettings.value = { ...deviceSettings.peek(), ...change };
    else
      update(link === "setting" ? { settings: { ...settings.peek(), ...change } } : change, name);
  };
  return (
    <div class="setting">
      <span>{label}</span>
      {"choices" in kind ? (
        <Select
          {...{ label, onChange }}
          value={String(value)}
          options={Object.fromEntries(kind.choices.map((each) => [each, capitalized(each)]))}
        />
      ) : (
        <NumberField
          {...{ label, onChange }}
          value={Number(value)}
          min={kind.min}
          max={Math.min(kind.max, Number.MAX_SAFE_INTEGER)}
          fractional={!kind.whole}
        />
      )}
      <small>{capitalized(help)}.</small>
    </div>
  );
}

function MethodSetting() {
  return (
    <div class="setting method">
      <span>Method</span>
      <Select
        label="Method"
        value={method.value}
        options={methodNames}
        onChange={(next) => update({ method: next })}
      />
      <small>{methodSummaries[method.value]}</small>
    </div>
  );
}

export function SettingsPanel() {
  const { takesMethod } = asked.value;
  const used = takesMethod ? method.value : "auto";
  return (
    <div class="settings" id="settings">
      {takesMethod && <MethodSetting />}
      {optionNames.map((name) => {
        const { page } = rowOf(name);
        const applies = page && (page.methods?.includes(used) ?? true);
        return applies && <Setting key={name} name={name} label={page.label} />;
      })}
    </div>
  );
}
