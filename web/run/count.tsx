import type { CountResult } from "../../wasm/index.ts";
import { integer, whole } from "../../wasm/words/numbers.ts";
import { k } from "../state/store.ts";
import type { Pictures } from "./pictures.ts";

export const allDigits: Pictures<CountResult> = {
  of: ({ value: { colorings } }) => ({
    More: () =>
      integer(colorings) !== whole(colorings) && (
        <details class="exact">
          <summary>All {whole(String(colorings).length)} digits</summary>
          {whole(colorings)}
        </details>
      ),
    detail: { k: k.peek(), colorings: String(colorings) },
  }),
};
