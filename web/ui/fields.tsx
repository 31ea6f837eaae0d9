// Form controls. There is no <form>, because a sandboxed frame may not submit one.
import { type Signal, useSignal } from "@preact/signals";
import { amount } from "../../wasm/words/numbers.ts";
import { IconButton } from "./icon.tsx";
import { notify } from "./notices.ts";

interface NumberProps {
  label: string;
  value: number;
  min: number;
  max: number;
  fractional?: boolean;
  onChange(value: number): void;
}

/** Takes each valid number as it is typed. An invalid one is explained and put back on leaving. */
export function NumberField({ label, value, min, max, fractional, onChange }: NumberProps) {
  const typed = useSignal<{ text: string; over: number } | null>(null);
  const valid = (text: string, number = Number(text)) =>
    text !== "" && number >= min && number <= max && (fractional || Number.isInteger(number));
  const text = typed.value?.over === value ? typed.value.text : String(value);
  return (
    <input
      type="number"
      aria-label={label}
      aria-invalid={!valid(text)}
      min={min}
      max={max}
      step={fractional ? "any" : 1}
      value={text}
      onInput={({ currentTarget: { value: now } }) => {
        typed.value = { text: now, over: valid(now) ? Number(now) : value };
        if (valid(now) && Number(now) !== value) onChange(Number(now));
      }}
      onBlur={() => {
        const range = `${fractional ? "" : "whole "}number from ${amount(min)} to ${amount(max)}`;
        if (!valid(text)) notify(`${label} must be a ${range}, so it stays ${value}.`);
        typed.value = null;
      }}
    />
  );
}

export function Stepper(props: NumberProps & { less: string; more: string }) {
  const { value, min, max, less, more, onChange } = props;
  return (
    <span class="stepper">
      <IconButton
        name="minus"
        label={less}
        disabled={value <= min}
        onClick={() => onChange(value - 1)}
      />
      <NumberField {...props} />
      <IconButton
        name="plus"
        label={more}
        disabled={value >= max}
        onClick={() => onChange(value + 1)}
      />
    </span>
  );
}

export function Checkbox({ label, checked }: { label: string; checked: Signal<boolean> }) {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked.value}
        onChange={(event) => {
          checked.value = event.currentTarget.checked;
        }}
      />
      {label}
    </label>
  );
}

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  options: Partial<Record<T, string>>;
  onChange(value: T): void;
}

const optionsOf = (options: Partial<Record<string, string>>) =>
  Object.entries(options).map(([id, name]) => (
    <option key={id} value={id}>
      {name}
    </option>
  ));

/** The options of `more` stand apart, under its title. */
export function Select<T extends string>(
  props: ChoiceProps<T> & { more?: Pick<ChoiceProps<T>, "options"> & { title: string } },
) {
  const { label, value, options, more, onChange } = props;
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value as T)}
    >
      {optionsOf(options)}
      {more && <optgroup label={more.title}>{optionsOf(more.options)}</optgroup>}
    </select>
  );
}

export function Segments<T extends string>({ label, value, options, onChange }: ChoiceProps<T>) {
  return (
    <fieldset class="segments" aria-label={label}>
      {Object.entries<string | undefined>(options).map(([id, name]) => (
        <button
          key={id}
          type="button"
          aria-pressed={id === value}
          onClick={() => onChange(id as T)}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}
