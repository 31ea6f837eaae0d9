// Who gets the keys on a slide, and what Share's snippets promise.
import { expect, test } from "vitest";
import { button, clickAt, desktop, phone, run, serve, surface, verdict } from "./harness.ts";
import { frameIn, hostPage, script, strictSite } from "./sharing.ts";
import { eventually, expectSize, useSite } from "./use-site.ts";

const open = useSite();

/** Hears keys as any deck does, and also by the message that reveal.js takes. */
const deck = `<script>keys = [];
  onkeydown = ({ keyCode }) => void keys.push(keyCode);
  onmessage = ({ data }) => typeof data === "string" && keys.push(...JSON.parse(data).args);
</script>`;

async function openDeck(kind: string, options: Record<string, string>, { onTestFinished }) {
  const pages = {};
  const server = await serve({ pages });
  onTestFinished(server.close);
  const given = Object.entries({ edges: "a-b-c", ...options });
  const figure = kind.includes("element")
    ? `${script(server.url)}<path-color ${given.map(([name, value]) => `${name}="${value}"`).join(" ")}></path-color>`
    : `<iframe width="900" height="560" src="${server.url}#${given.map((pair) => pair.join("=")).join("&")}"></iframe>`;
  const body = `${deck}<button>Before</button><section>${figure}</section><p style="height: 3000px">`;
  pages["/deck.html"] = `<!doctype html><link rel="icon" href="data:,">${body}`;
  const host = await open(kind.includes("same") ? `${server.url}deck.html` : await hostPage(body));
  const frame = await frameIn(host);
  await eventually(() => sizeIn(frame)).toMatch(/^3 vertices/);
  return { host, frame, keys: () => host.evaluate("keys") };
}

const sizeIn = (frame) => frame.locator(".facts").textContent();
const hasKeyboard = (frame) => frame.evaluate(() => document.hasFocus());
const kinds = ["an element", "a frame of the same origin", "a frame of another origin"];
const [left, right, space] = [37, 39, 32];

test.for(kinds)(
  "in %s, a click on a slide edits nothing and leaves the keys to the deck",
  async (kind, context) => {
    const { host, frame, keys } = await openDeck(kind, { slide: "1" }, context);
    await host.evaluate("onmessage = null");
    await clickAt(frame, [15, 15]);
    for (const key of ["ArrowRight", "ArrowLeft", "Space"]) await host.keyboard.press(key);
    await eventually(keys).toEqual([right, left, space]);
    expect(await sizeIn(frame)).toMatch(/^3 vertices/);
  },
);

test.for(kinds)(
  "in %s, a slide with a tool can be edited, and takes arrows only after Tab",
  async (kind, context) => {
    const { host, frame, keys } = await openDeck(kind, { slide: "1", tool: "draw" }, context);
    for (const [index, key] of ["ArrowRight", "Space"].entries()) {
      await clickAt(frame, [15 + 80 * index, 15]);
      await host.keyboard.press(key);
    }
    await eventually(keys).toEqual([right, space]);
    expect(await sizeIn(frame)).toMatch(/^5 vertices/);

    await button(host, "Before").focus();
    await host.keyboard.press("Tab");
    await frame.locator(".surface:focus").waitFor();
    for (const key of ["v", "Delete", "ArrowLeft", "b"]) await host.keyboard.press(key);
    await eventually(keys).toEqual([right, space, 9, 66]);
    expect(await sizeIn(frame)).toMatch(/^4 vertices/);
  },
);

test.for(kinds)(
  "in %s, a figure that has left the screen gives up the keyboard",
  async (kind, context) => {
    const { host, frame } = await openDeck(kind, { embed: "1", tabs: "0" }, context);
    const ways = [
      "scrollTo(0, 2000)",
      "document.querySelector('section').hidden = true",
      // As reveal.js fades a slide out.
      `document.querySelector('section').style.opacity = 0;
     document.querySelector('iframe')?.contentWindow.postMessage('slide:stop', '*')`,
    ];
    for (const way of ways) {
      await host.evaluate("document.querySelector('section').hidden = false");
      await surface(frame).click({ button: "right" });
      await host.keyboard.press("v");
      expect(await hasKeyboard(frame)).toBe(true);
      await host.evaluate(way);
      await eventually(() => hasKeyboard(frame)).toBe(false);
      await host.keyboard.press("Delete");
      expect(await sizeIn(frame), way).toMatch(/^3 vertices/);
    }
  },
);

const snippetIn = async (page, name = "Embed code") => {
  await page.locator("[aria-labelledby=share-embed]:not([aria-busy=true])").waitFor();
  return page.getByRole("textbox", { name }).inputValue();
};

test("Share's frame holds no markup, has its link after it, and takes the author's tool", async () => {
  const page = await open(`${await strictSite()}#edges=a-b-c`);
  await button(page, "Share").click();
  await page.getByRole("checkbox", { name: "For a slide" }).check();
  expect(await snippetIn(page)).not.toContain("tool=");
  await page.getByRole("combobox", { name: "Tool" }).selectOption("draw");
  expect(await snippetIn(page, "Element")).toContain('tool="draw"');
  await page.goto(await hostPage(await snippetIn(page)));
  // Sanitizers delete a frame whose text looks like markup.
  expect(await page.locator("iframe").textContent()).toBe("");
  const frame = await frameIn(page);
  await eventually(() => sizeIn(frame)).toMatch(/^3 vertices/);
  await clickAt(frame, [15, 15]);
  await eventually(() => sizeIn(frame)).toMatch(/^4 vertices/);
  await page.getByRole("link", { name: "Open the graph in pathcolor" }).click();
  await expectSize(page, 3, 2);
});

test.for([
  ["none", ""],
  ["decomposition", "&run=1"],
])(
  "Share's frame with the view %s has room for a long caption and the result",
  async ([view, more]) => {
    const caption = encodeURIComponent("Which of these exams can share a morning? ".repeat(8));
    const page = await open(`${await strictSite()}#example=petersen&caption=${caption}${more}`);
    if (more) await verdict(page);
    await button(page, "Share").click();
    await page.getByRole("combobox", { name: "Views" }).selectOption(view);
    const snippet = await snippetIn(page);
    await page.close();
    const viewport = '<meta name="viewport" content="width=device-width">';
    for (const [context, width] of [
      [phone, 328],
      [desktop, 600],
      [desktop, 800],
    ] as const) {
      const host = await open(
        await hostPage(`${viewport}<div style="width: ${width}px">${snippet}</div>`),
        context,
      );
      const frame = await frameIn(host);
      await expectSize(frame, 10, 15);
      await (more ? verdict(frame) : run(frame));
      await eventually(() => frame.locator("[aria-busy=true]").count()).toBe(0);
      expect(
        await frame.evaluate(() => document.documentElement.scrollHeight - innerHeight),
        `${width}`,
      ).toBe(0);
      await host.close();
    }
  },
);
