import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const FOLDER = resolve("target/browser");
const MOVER = '</script><img src="missing.png"> & co';
const PHONE = { width: 360, height: 740 };
let browser;

const range = (count) => [...Array(count).keys()];

function fit(name, ties, nodes, ...options) {
  writeFileSync(`${FOLDER}/${name}.csv`, ["Source,Target,Timestamp", ...ties].join("\n"));
  writeFileSync(`${FOLDER}/${name}-nodes.csv`, ["Id,Label,house", ...nodes].join("\n"));
  execFileSync("./dim3", ["fit", `${FOLDER}/${name}.csv`, "--nodes", `${FOLDER}/${name}-nodes.csv`, "--undirected", "--out", `${FOLDER}/${name}`, ...options]);
}

// Three cliques of twelve over four years, and two separate pairs. In the third year, node 0 changes sides.
function fitCliques() {
  const clique = (node, year) => (node === 0 && year >= 2003 ? 1 : Math.floor(node / 12));
  const ties = [2001, 2002, 2003, 2004].flatMap((year) => [
    ...range(36).flatMap((one) => range(one).filter((other) => clique(one, year) === clique(other, year)).map((other) => [one, other, year])),
    [40, 41, year],
    [42, 43, year],
  ]);
  const label = (node) => (node === 0 ? `"${MOVER.replaceAll('"', '""')}"` : `Person ${node}`);
  fit("cliques", ties, [...range(36), 40, 41, 42, 43].map((node) => [node, label(node), ["York", "Tudor", "Stuart", ""][clique(node, 0)]]));
}

// Any request but that for the page itself, and any error or warning, fails the test.
function visit(title, name, steps, viewport = { width: 1280, height: 900 }) {
  test(title, async () => {
    const page = await browser.newPage({ viewport, offline: true, reducedMotion: "reduce" });
    const address = pathToFileURL(`${FOLDER}/${name}/explore.html`).href;
    const faults = [];
    page.on("request", (request) => request.url() === address || faults.push(request.url()));
    page.on("console", (message) => faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.stack));
    await page.goto(address);
    try {
      await steps(page);
      await page.screenshot({ path: `${FOLDER}/${title.replaceAll(" ", "-")}.png`, fullPage: true });
    } finally {
      await page.close();
      assert.deepEqual(faults, []);
    }
  });
}

const picture = (page) => page.locator("canvas").screenshot();
const legend = async (page) => (await page.locator("#legend li:visible").allTextContents()).sort();

before(async () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  fitCliques();
  const ring = (node, step) => node - (node % 1000) + ((node + step) % 1000);
  fit("large", [1, 2].flatMap((time) => range(10000).flatMap((node) => [1, 37, 211, 389].map((step) => [node, ring(node, step * time), time]))), [], "--sweeps", "10", "--chains", "1", "--communities", "10");
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args });
});

after(() => browser?.close());

visit("play runs to the last snapshot", "cliques", async (page) => {
  assert.deepEqual(await legend(page), ["2 small separate groups4", "Stuart12", "Tudor12", "York12"]);
  const first = await picture(page);
  await page.click("#play");
  await page.getByText("2004 (4 of 4)").waitFor();
  assert.equal(await page.textContent("#play"), "Play");
  assert.deepEqual(await legend(page), ["2 small separate groups4", "Stuart12", "Tudor13", "York11"]);
  assert.notDeepEqual(await picture(page), first);
});

visit("a ribbon shows who moved", "cliques", async (page) => {
  await page.getByRole("button", { name: "2003: 1 node moved from York to Tudor" }).click();
  assert.equal(await page.inputValue("#slider"), "2");
  assert.deepEqual(await page.locator("#detail .name").allTextContents(), [MOVER]);
  assert.equal(await page.locator("img").count(), 0);
});

visit("a click on a pie shows its history", "cliques", async (page) => {
  await page.locator("#legend button", { hasText: "Stuart" }).click();
  assert.match(await page.textContent("#detail"), /100% house Stuart, against 33% overall/);
  const position = await page.locator("canvas").evaluate((canvas) => {
    const row = [...document.querySelectorAll("#legend button")].find((button) => button.textContent.includes("Stuart"));
    const colour = row.firstChild.style.background.match(/\d+/g).map(Number);
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let at = 0;
    while (at < data.length && !colour.every((channel, index) => data[at + index] === channel)) at += 4;
    return { x: (at / 4) % canvas.width, y: Math.floor(at / 4 / canvas.width) + 2 };
  });
  await page.locator("canvas").click({ position });
  assert.match(await page.textContent("#detail"), /Person (2[4-9]|3\d).*% Stuart/);
});

visit("it works by keyboard", "cliques", async (page) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab", "Tab", "Tab", "ArrowRight");
  assert.equal(await page.textContent("#now"), "2002 (2 of 4)");
  await press("Tab");
  const whole = await picture(page);
  await press("+", "ArrowLeft");
  assert.notDeepEqual(await picture(page), whole);
  await press("Tab", "Tab", "Tab", "Tab", "i", "m", "g", "Enter");
  assert.equal(await page.textContent("#detail h2"), MOVER);
  assert.deepEqual(await page.locator("#detail li").allTextContents(), ["Yorkfrom 2001", "Tudorfrom 2003"]);
  await press("Escape");
  assert.ok(await page.locator("#detail").isHidden());
  await page.locator(".likely").press("Enter");
  assert.match(await page.textContent("#detail"), /1 node moved from York to Tudor/);
});

visit("it fits a phone", "cliques", async (page) => {
  await page.fill("#search", "Person 1");
  await page.click("#matches button");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
}, PHONE);

visit("it holds ten thousand nodes", "large", async (page) => {
  assert.equal(await page.textContent("#omissions"), "");
  await page.getByText("12,000 of this snapshot's 40,000 ties are drawn").waitFor();
  await page.fill("#search", "9999");
  await page.press("#search", "Enter");
  assert.equal(await page.textContent("#detail h2"), "9999");
});
