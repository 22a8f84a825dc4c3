// Makes the fits that the tests look at, and opens their pages from file:// in each browser.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

export const FOLDER = resolve("target/browser");
export const DOWNLOADS = `${FOLDER}/downloads`;
export const MOVER = '</script><img src="missing.png"> & co';
export const LONG_NAME = "The Most Honourable Marquess of Somewhere and Elsewhere, Zoë O'Brien-Łukasz";
export const HEBREW = "דוד לוי";
export const DESKTOP = { width: 1280, height: 900 };
export const PHONE = { width: 360, height: 740 };

const range = (count) => [...Array(count).keys()];

function fit(name, ties, nodes, ...options) {
  const header = ["Source", "Target", "Timestamp", "Weight"].slice(0, ties[0].length);
  writeFileSync(`${FOLDER}/${name}.csv`, [header, ...ties].join("\n"));
  writeFileSync(`${FOLDER}/${name}-nodes.csv`, ["Id,Label,house", ...nodes].join("\n"));
  const files = [`${FOLDER}/${name}.csv`, "--nodes", `${FOLDER}/${name}-nodes.csv`, "--out", `${FOLDER}/${name}`];
  execFileSync("./dim3", ["fit", ...files, "--undirected", ...options], { stdio: "pipe" });
}

function cliques(nodes, years, cliqueOf) {
  return years.flatMap((year) =>
    range(nodes).flatMap((one) =>
      range(one)
        .filter((other) => cliqueOf(one, year) >= 0 && cliqueOf(one, year) === cliqueOf(other, year))
        .map((other) => [one, other, year]),
    ),
  );
}

// Three cliques of twelve over four years, and two separate pairs. In the third year, node 0 changes sides.
function fitCliques() {
  const years = [2001, 2002, 2003, 2004];
  const clique = (node, year) => (node === 0 && year >= 2003 ? 1 : Math.floor(node / 12));
  const pairs = years.flatMap((year) => [
    [40, 41, year],
    [42, 43, year],
  ]);
  const label = (node) =>
    `"${({ 0: MOVER, 1: LONG_NAME, 10: HEBREW }[node] ?? `Person ${node}`).replaceAll('"', '""')}"`;
  const nodes = [...range(36), 40, 41, 42, 43].map((node) => [
    node,
    label(node),
    ["York", "Tudor", "Stuart", ""][clique(node, 0)],
  ]);
  fit("cliques", [...cliques(36, years, clique), ...pairs, ",5,2001"], nodes);
}

// Twenty cliques of twenty over twelve years. Six nodes of each move on, and half of those are away the year before.
function fitMovers() {
  function clique(node, year) {
    const [home, seat] = [Math.floor(node / 20), node % 20];
    if (seat < 6 && seat % 2 === 0 && year === 2003 + seat) return -1;
    return seat < 6 && year >= 2004 + seat ? (home + 1 + seat) % 20 : home;
  }
  fit(
    "movers",
    cliques(
      400,
      range(12).map((step) => 2001 + step),
      clique,
    ),
    [],
  );
}

// Two cliques of twelve over three years. In the last, five pairs of nodes across them are hostile.
function fitFeud() {
  const friendly = cliques(24, [2001, 2002, 2003], (node) => Math.floor(node / 12)).map((tie) => [...tie, 1]);
  fit("feud", [...friendly, ...range(5).map((node) => [node, node + 12, 2003, -1])], []);
}

export function makeFits() {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(DOWNLOADS, { recursive: true });
  fitCliques();
  fitMovers();
  fitFeud();
  const ring = (node, step) => node - (node % 1000) + ((node + step) % 1000);
  const ties = [1, 2].flatMap((time) =>
    range(10000).flatMap((node) => [1, 37, 211, 389].map((step) => [node, ring(node, step * time), time])),
  );
  fit("large", ties, [], "--sweeps", "10", "--chains", "1", "--communities", "10");
}

export const BROWSERS = {
  chromium: () =>
    puppeteer.launch({
      executablePath: process.env.CHROMIUM,
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-component-update",
        "--force-prefers-reduced-motion",
        ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      ],
      downloadBehavior: { policy: "allow", downloadPath: DOWNLOADS },
    }),
  firefox: () =>
    puppeteer.launch({
      browser: "firefox",
      executablePath: process.env.FIREFOX,
      extraPrefsFirefox: {
        "ui.prefersReducedMotion": 1,
        "browser.download.folderList": 2,
        "browser.download.dir": DOWNLOADS,
        "browser.download.alwaysOpenPanel": false,
      },
    }),
};

// Any request that leaves the fit's folder, and any error or warning, fails the visit.
export async function visit(browser, path, viewport, steps) {
  const page = await browser.newPage();
  const faults = [];
  page.on(
    "request",
    (request) => /^(data:|blob:|file:.*\/(explore|report)\.html)/.test(request.url()) || faults.push(request.url()),
  );
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.stack));
  page.setDefaultTimeout(20000);
  try {
    await page.setViewport(viewport);
    await page.goto(`${pathToFileURL(FOLDER).href}/${path}`);
    await steps(page);
  } finally {
    await page.close();
    assert.deepEqual(faults, []);
  }
}
