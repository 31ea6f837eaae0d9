import { formatPolynomial, type PolynomialResult } from "../../wasm/index.ts";
import type { Value } from "../../wasm/questions/question.ts";
import { integer } from "../../wasm/words/numbers.ts";
import { download } from "../files/transfer.ts";
import { Button } from "../ui/button.tsx";
import { focusable } from "../ui/focus.ts";
import { notify } from "../ui/notices.ts";
import type { Pictures } from "./pictures.ts";
import { PolynomialPlot, scaledValue } from "./polynomial-plot.tsx";

type Polynomial = Value<PolynomialResult>;

const valuesShown = 5;

/** From the last k that has no coloring. */
function Values({ found: { coefficients, multiplicities } }: { found: Polynomial }) {
  const first = Math.max(0, multiplicities.length - 1);
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">k</th>
          <th scope="col">P(k)</th>
        </tr>
      </thead>
      <tbody>
        {Array.from({ length: valuesShown }, (_, i) => first + i).map((k) => (
          <tr key={k}>
            <th scope="row">{k}</th>
            <td>{integer(scaledValue(coefficients, k), 15)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

async function copyLatex(found: Polynomial): Promise<void> {
  try {
    await navigator.clipboard.writeText(formatPolynomial(found, "latex"));
    notify("The polynomial was copied as LaTeX.");
  } catch {
    download("polynomial.tex", formatPolynomial(found, "latex"));
  }
}

export const formulaAndPlot: Pictures<PolynomialResult> = {
  of({ value: found }, { headline }) {
    const formula = `P(k) = ${formatPolynomial(found, "unicode")}`;
    const figures = (
      <div class="polynomial">
        {formula !== headline && (
          <section class="formula" aria-label="The polynomial" {...focusable}>
            {formula}
          </section>
        )}
        <Values found={found} />
        <PolynomialPlot {...found} />
        <Button onClick={() => copyLatex(found)}>Copy as LaTeX</Button>
      </div>
    );
    return { More: () => figures, detail: { coefficients: found.coefficients.map(String) } };
  },
};
