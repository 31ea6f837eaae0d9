import axe from "axe-core";
import type { App } from "./harness.ts";

/** What axe finds serious or critical, as the page stands. */
export async function seriousViolations(app: App): Promise<string[]> {
  if (!(await app.evaluate("globalThis.axe !== undefined"))) await app.evaluate(axe.source);
  const { violations } = await app.evaluate(() =>
    globalThis.axe.run({ resultTypes: ["violations"] }),
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
}
