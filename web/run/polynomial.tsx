import { formatPolynomial, type PolynomialResult, polynomial } from "../../wasm/index.ts";
import { download } from "../files/transfer.ts";
import { solveOptions } from "../state/facts.ts";
import { graph, lists } from "../state/store.ts";
import { Button } from "../ui/button.tsx";
import { focusable } from "../ui/focus.ts";
import { integer, whole } from "../ui/format.ts";
import { notify } from "../ui/notices.ts";
import { PolynomialPlot, scaledValue } from "./polynomial-plot.tsx";
import type { Question } from "./question.ts";

const longestHeadline = 48;
const valuesShown = 5;

const about = (): string =>
  `P(k) is the number of colorings with k colors.${lists.value ? " It leaves out fixed colors and lists." : ""}`;

/** From the last k that has no coloring. */
function Values({ found: { coefficients, multiplicities } }: { found: PolynomialResult }) {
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

async function copyLatex(found: PolynomialResult): Promise<void> {
  try {
    await navigator.clipboard.writeText(formatPolynomial(found, "latex"));
    notify("The polynomial was copied as LaTeX.");
  } catch {
    download("polynomial.tex", formatPolynomial(found, "latex"));
  }
}

export const polynomialQuestion: Question = {
  name: "Chromatic polynomial",
  asks: () => "How many colorings are there, for every number of colors?",
  about,
  withoutK: true,
  async ask({ control }) {
    const found = await polynomial(graph.peek(), { ...solveOptions.peek(), ...control });
    const formula = `P(k) = ${formatPolynomial(found, "unicode")}`;
    const short = formula.length <= longestHeadline;
    const figures = (
      <div class="polynomial">
        {!short && (
          <section class="formula" aria-label="The polynomial" {...focusable}>
            {formula}
          </section>
        )}
        <Values found={found} />
        <PolynomialPlot {...found} />
        <Button onClick={() => copyLatex(found)}>Copy as LaTeX</Button>
      </div>
    );
    return {
      headline: short ? formula : `A polynomial of degree ${whole(found.coefficients.length - 1)}`,
      verdict: "answered",
      errorBound: 0,
      reason: [about(), ...found.warnings].join(" "),
      More: () => figures,
      detail: { coefficients: found.coefficients.map(String) },
    };
  },
};
