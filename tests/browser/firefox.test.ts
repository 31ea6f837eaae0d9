// Playwright drives only its own build of Firefox, so this test uses Puppeteer and WebDriver BiDi.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { isProper } from "../graphs.ts";
import { scratchFolder } from "../package.ts";
import { desktop, findBrowser } from "./harness.ts";
import { corners, diamond, hostPage, strictSite } from "./sharing.ts";

const scratch = scratchFolder();
const buttonNamed = (name) => `::-p-xpath(//button[normalize-space()="${name}"])`;

test("in Firefox a graph is drawn and colored, and an embed and a saved file repeat the run", {
  timeout: 240_000,
}, async ({ skip }) => {
  const browser = await launch({
    browser: "firefox",
    executablePath: findBrowser("firefox", skip),
    defaultViewport: desktop.viewport,
    timeout: 120_000,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  // Puppeteer's locators never finish under the site's policy in Firefox 140.
  const press = async (name) => (await page.waitForSelector(buttonNamed(name))).click();
  const site = await strictSite();
  await page.goto(site);

  await press("Clear");
  const box = await (await page.$("[role=application]")).boundingBox();
  const at = (v) => [box.x + corners[v][0], box.y + corners[v][1]] as const;
  for (const v of corners.keys()) await page.mouse.click(...at(v));
  for (const [tail, head] of diamond.arcs) {
    await page.mouse.move(...at(tail));
    await page.mouse.down();
    await page.mouse.move(...at(head), { steps: 3 });
    await page.mouse.up();
  }
  await press("Run");
  const status = await page.waitForSelector("[data-verdict=colorable]");
  const evidence = await status.evaluate((it) => it.textContent);
  await press("Share");
  const link = await (await page.waitForSelector("input[aria-label=Link]")).evaluate(
    (it) => it.value,
  );

  // The download is caught on its way out, since BiDi does not hand over files.
  await page.evaluate(() => {
    URL.createObjectURL = (blob) => {
      window.saved = blob;
      throw new Error("Caught.");
    };
  });
  await press("Download HTML");
  const file = join(scratch, "saved.html");
  writeFileSync(file, await page.evaluate(() => window.saved.text()));

  await page.goto(
    await hostPage(`<script src="${site}embed.js"></script>
      <path-color v1="${/#v1=([^&]*)/.exec(link)[1]}" run></path-color>`),
  );
  const result = await (
    await page.waitForFunction(() => document.querySelector("path-color").result)
  ).jsonValue();
  expect(result.labels).toEqual(diamond.labels);
  expect(isProper(diamond, result.coloring, 3)).toBe(true);
  expect(evidence).toContain(result.reason);

  await page.goto(pathToFileURL(file).href);
  const repeated = await page.waitForSelector("[data-verdict=colorable]");
  expect(await repeated.evaluate((it) => it.textContent)).toContain(result.reason);
});
