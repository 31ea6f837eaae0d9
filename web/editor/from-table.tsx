import { shortened } from "../../wasm/pictures/palette.ts";
import { origin } from "../state/origin.ts";
import { readonly } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { notice } from "../ui/notices.ts";

/** The way back to the import step, once the notice has gone. */
export function FromTable() {
  const { name = "", reread } = origin.value ?? {};
  if (!reread || readonly.value || notice.value?.actions?.includes(reread)) return null;
  return (
    <div class="from-table row">
      <small>From {shortened(name, 40)}</small>
      <Button onClick={reread.run}>{reread.label}</Button>
    </div>
  );
}
