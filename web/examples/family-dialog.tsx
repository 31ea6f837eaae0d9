import { signal } from "@preact/signals";
import { Dialog } from "../ui/dialog.tsx";
import { Select, Stepper } from "../ui/fields.tsx";
import { type Family, families } from "./families.ts";
import { openDraft, withKeptChoices } from "./index.ts";

type FamilyId = keyof typeof families;

const names = Object.fromEntries(Object.entries(families).map(([id, { name }]) => [id, name]));
const chosen = signal<FamilyId>("cycle");
const typedSizes = signal<Partial<Record<FamilyId, number[]>>>({});

export function FamilyDialog({ onClose }: { onClose(): void }) {
  const id = chosen.value;
  const { text, sizes, build }: Family = families[id];
  const values = typedSizes.value[id] ?? sizes.map(({ initial }) => initial);
  function resize(index: number, next: number): void {
    const changed = values.map((old, i) => (i === index ? next : old));
    typedSizes.value = { ...typedSizes.peek(), [id]: changed };
  }
  function create(): void {
    const [first = 0, ...others] = values;
    openDraft(withKeptChoices(build(first, ...others)));
    onClose();
  }
  return (
    <Dialog title="New graph" onClose={onClose}>
      <Select<FamilyId>
        label="Family"
        value={id}
        options={names}
        onChange={(next) => {
          chosen.value = next;
        }}
      />
      <p class="muted">{text}</p>
      <div class="row">
        {sizes.map((size, i) => (
          <div class="field" key={id + size.label}>
            {size.label}
            <Stepper
              {...size}
              value={values[i] ?? size.initial}
              less={`${size.label}: less`}
              more={`${size.label}: more`}
              onChange={(next) => resize(i, next)}
            />
          </div>
        ))}
      </div>
      <div class="row">
        <button type="button" class="primary" onClick={create}>
          Create
        </button>
        <small>It replaces the drawing. Undo brings that back.</small>
      </div>
    </Dialog>
  );
}
