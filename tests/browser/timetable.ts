// Reading and moving the names in the Answer view.
import { randomBelow, range } from "../graphs.ts";
import { type App, button, chooseFromMenu, exported } from "./harness.ts";

/** By name, the title of its column. Names without a color are left out. */
export const slotsOn = (app: App): Promise<Record<string, string>> =>
  app.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll(".slot:not(.rest) [role=option]")].map((name) => [
        name.textContent,
        name.closest(".slot").ariaLabel.replace(/^Color /, ""),
      ]),
    ),
  );

export const nameIn = (app: App, name: string) =>
  app.locator(".slots").getByRole("option", { name, exact: true });

export const slot = (app: App, title: string) =>
  app.getByRole("region", { name: title, exact: true });

export const marked = (app: App, mark: "yours" | "pinned" | "conflict") =>
  app.locator(`.slots .${mark}`).allTextContents();

export async function nameColors(app: App, names: string): Promise<void> {
  if (await button(app, "Name the colors").isVisible())
    await button(app, "Name the colors").click();
  else await chooseFromMenu(app, "More", "Name the colors");
  await app.getByRole("textbox", { name: "Names" }).fill(names);
  await button(app, "Done").click();
}

export async function csvRows(app: App, item = "Coloring as CSV"): Promise<string[][]> {
  const lines = String(await exported(app, item))
    .trim()
    .split("\n");
  return lines.map((line) => line.split(","));
}

/** A file of who sits which exam, and the exams of each student. */
export function enrollments(exams: number, students: number, seed: number) {
  const below = randomBelow(seed);
  const name = (exam: number) => `Examination ${String(exam).padStart(3, "0")}`;
  const sits = range(students).map((s) =>
    [...new Set([s % exams, below(exams), below(exams)])].map(name),
  );
  const rows = sits.flatMap((own, s) => own.map((exam) => `s${s},${exam}\n`));
  return { csv: `student,exam\n${rows.join("")}`, sits };
}
