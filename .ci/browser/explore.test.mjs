import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { after, before, describe, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { BROWSERS, DESKTOP, DOWNLOADS, FOLDER, HEBREW, LONG_NAME, MOVER, PHONE, makeFits, visit } from "./pages.mjs";

const text = (page, selector) => page.$eval(selector, (element) => element.textContent);
const texts = (page, selector) => page.$$eval(selector, (all) => all.map((element) => element.textContent));
const picture = (page) => page.$eval("canvas", (canvas) => canvas.toDataURL());
const focused = (page) => page.evaluate(() => document.activeElement.id || document.activeElement.textContent);
const hash = (page) => page.evaluate(() => location.hash);
const shows = (page, selector, words) =>
  page.waitForFunction((where, what) => document.querySelector(where)?.textContent.includes(what), {}, selector, words);
const legend = async (page) => (await texts(page, "#legend li")).map((row) => row.replace(/^\d+: /, "")).sort();
const fitsWidth = async (page, width) =>
  assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= width);
const inView = (page, selector) =>
  page.$eval(
    selector,
    (element) => element.getBoundingClientRect().top >= 0 && element.getBoundingClientRect().bottom <= innerHeight,
  );

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function clickOn(page, selector, words) {
  await (await page.$$(selector))[(await texts(page, selector)).findIndex((each) => each.includes(words))].click();
}

async function search(page, query) {
  await page.$eval("#search", (input) => (input.value = ""));
  await page.type("#search", query);
  return texts(page, "#matches .name");
}

async function saved(page, extension) {
  const file = `${DOWNLOADS}/snapshot-3.${extension}`;
  rmSync(file, { force: true });
  await page.click(`#save-${extension}`);
  for (let tries = 0; tries < 200 && !(existsSync(file) && readFileSync(file).length > 0); tries++) await pause(100);
  return readFileSync(file);
}

// The words of a printed page, with one text for each sheet.
async function printed(page, name) {
  await page.pdf({ path: `${FOLDER}/${name}.pdf`, format: "A4" });
  return execFileSync("pdftotext", ["-layout", `${FOLDER}/${name}.pdf`, "-"], { encoding: "utf8" }).split("\f");
}

before(makeFits);

for (const [name, launch] of Object.entries(BROWSERS)) {
  describe(name, () => {
    let browser;
    before(async () => (browser = await launch()));
    after(() => browser?.close());
    const check = (title, path, steps, viewport = DESKTOP) => test(title, () => visit(browser, path, viewport, steps));

    check("it opens with the findings and the warnings", "cliques/explore.html", async (page) => {
      assert.ok((await text(page, "#findings")).includes(`In 2003, ${MOVER} moved from the community York to Tudor`));
      assert.match(await text(page, "#warnings"), /warnings? about the input.*row/i);
      assert.doesNotMatch(await text(page, "#verdict"), /as they are/);
      await page.click("#findings button");
      assert.equal(await text(page, "#now"), "2003 (3 of 4)");
      assert.deepEqual(await texts(page, "#detail .name"), [MOVER]);
      assert.equal(await page.$("img"), null);
    });

    check("play runs to the last snapshot, and the slider stops it", "cliques/explore.html", async (page) => {
      assert.deepEqual(await legend(page), ["2 small separate groups4", "Stuart12", "Tudor12", "York12"]);
      const first = await picture(page);
      await page.click("#play");
      await shows(page, "#now", "2004 (4 of 4)");
      assert.equal(await text(page, "#play"), "Play");
      assert.deepEqual(await legend(page), ["2 small separate groups4", "Stuart12", "Tudor13", "York11"]);
      assert.notEqual(await picture(page), first);
      await page.click("#play");
      await press(page, "Tab", "End", "Home");
      assert.equal(await text(page, "#play"), "Play");
    });

    check("a ribbon shows who moved", "cliques/explore.html", async (page) => {
      await page.$eval(".likely", (ribbon) => ribbon.focus());
      await press(page, "Enter");
      assert.match(await text(page, "#detail"), /2003.*1 node moved from York to Tudor/);
      assert.deepEqual(await texts(page, "#detail .name"), [MOVER]);
    });

    check("details open in view, and the legend stays", "cliques/explore.html", async (page) => {
      await page.$eval("#network", (section) => section.scrollIntoView());
      const top = () => page.$eval("#legend", (list) => list.getBoundingClientRect().top);
      const earlier = await top();
      await clickOn(page, "#legend button", "Stuart");
      assert.match(await text(page, "#detail"), /100% house Stuart/);
      assert.equal(await top(), earlier);
      assert.ok(await inView(page, "#detail h2"));
      const offset = await page.$eval("canvas", (canvas) => {
        const colour = document
          .querySelector('#legend [aria-pressed="true"] .swatch')
          .style.background.match(/\d+/g)
          .map(Number);
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        let at = 0;
        while (at < data.length && ![...colour, 255].every((channel, index) => data[at + index] === channel)) at += 4;
        return { x: (at / 4) % canvas.width, y: Math.floor(at / 4 / canvas.width) + 2 };
      });
      await page.click("canvas", { offset });
      assert.match(await text(page, "#detail"), /Person (2[4-9]|3\d).*% Stuart/);
    });

    check("the focus survives closing a panel, and playing", "cliques/explore.html", async (page) => {
      await search(page, "img");
      await press(page, "Enter");
      assert.equal(await text(page, "#detail h2"), MOVER);
      assert.match((await texts(page, "#detail li")).join(), /^Yorkfrom 2001,Tudorfrom 2003, .*% likely$/);
      await press(page, "Escape");
      assert.equal(await focused(page), "search");
      await clickOn(page, "#legend button", "Stuart");
      await page.click("#play");
      await page.focus("#detail li button");
      const member = await focused(page);
      await shows(page, "#now", "2004");
      assert.equal(await focused(page), member);
    });

    check("a link, a reload and Back keep the view", "cliques/explore.html", async (page) => {
      const first = await picture(page);
      await page.focus("#slider");
      await press(page, "End");
      await clickOn(page, "#legend button", "York");
      await page.focus("canvas");
      await press(page, "+", "ArrowLeft");
      assert.match(await hash(page), /^#snapshot=4&community=\d&zoom=1.5_/);
      await page.reload();
      assert.equal(await text(page, "#now"), "2004 (4 of 4)");
      assert.equal(await text(page, "#detail h2"), "York");
      await page.click("#closer");
      assert.match(await hash(page), /zoom=2.25_/);
      await page.evaluate(() => history.go(-2));
      await shows(page, "#now", "2001");
      assert.equal(await page.$eval("#slider", (slider) => slider.value), "0");
      assert.equal(await picture(page), first);
    });

    check(
      "an address that names nothing shows the start",
      "cliques/explore.html#snapshot=99&node=%zz&community=x&zoom=0_1&layout=y",
      async (page) => {
        assert.equal(await text(page, "#now"), "2001 (1 of 4)");
        assert.equal(await text(page, "#detail"), "");
      },
    );

    check("search ignores accents and punctuation, and sees whole names", "cliques/explore.html", async (page) => {
      assert.deepEqual(await search(page, "zoe obrien lukasz"), [LONG_NAME]);
      assert.deepEqual(await search(page, HEBREW), [`\u2068${HEBREW}\u2069`]);
      assert.deepEqual(await search(page, "nobody"), []);
    });

    check("the view is saved with its title, snapshot and legend", "cliques/explore.html#snapshot=3", async (page) => {
      assert.equal((await saved(page, "png")).subarray(1, 4).toString(), "PNG");
      const svg = (await saved(page, "svg")).toString();
      for (const words of ["3 communities", "2003", "Tudor (13)", "<circle"]) assert.ok(svg.includes(words), words);
      assert.ok(!svg.includes("<img"));
    });

    check(
      "hostile ties are drawn apart, and profiles count them",
      "feud/explore.html#snapshot=3&community=1",
      async (page) => {
        assert.match(await text(page, "#sampled"), /Red dashes are hostile ties, and this snapshot has 5/);
        assert.match(await text(page, "#detail"), /Hostile ties: 5 with .* and none inside/);
        const svg = (await saved(page, "svg")).toString();
        // One more is the sample in the legend.
        assert.equal(svg.match(/stroke-dasharray/g).length, 5 + 1);
        assert.equal(svg.match(/<line/g).length, 2 * 66 + 5 + 1);
      },
    );

    check("every row of moves.csv can be reached", "movers/explore.html", async (page) => {
      const rows = readFileSync(`${FOLDER}/movers/moves.csv`, "utf8")
        .trim()
        .split("\n")
        .slice(1)
        .map((row) => row.split(","));
      assert.ok(rows.length > 100);
      await page.click("#more-moves");
      const reached = await page.$$eval("#moves tbody button", (buttons) =>
        buttons.map((button) => {
          button.click();
          return `${document.querySelector("#detail h2").textContent} in ${Number(document.querySelector("#slider").value) + 1}`;
        }),
      );
      assert.deepEqual(reached.sort(), rows.map(([node, , snapshot]) => `${node} in ${snapshot}`).sort());
      const ribbons = await texts(page, "#ribbons .move title");
      assert.equal(
        ribbons.reduce((sum, words) => sum + Number(words.match(/: (\d+) node/)[1]), 0),
        rows.length,
      );
    });

    check("the moves can be sorted and searched, with a way back", "movers/explore.html", async (page) => {
      await clickOn(page, "#moves th button", "Node");
      await clickOn(page, "#moves th button", "Node");
      assert.equal(await text(page, "#moves tbody button"), "385");
      await page.type("#move-search", "385");
      assert.match(await text(page, "#move-count"), /^1 of /);
      await page.click("#moves tbody button");
      assert.ok(await inView(page, "canvas"));
      await clickOn(page, "#detail button", "Back to the moves");
      assert.equal(await focused(page), "385");
      assert.ok(await inView(page, "#moves tbody button"));
    });

    check("it holds ten thousand nodes", "large/explore.html#community=1", async (page) => {
      assert.equal(await text(page, "#omissions"), "");
      await shows(page, "#sampled", "12,000 of this snapshot's 40,000 ties are drawn");
      await page.click("#detail .more button");
      assert.equal(
        (await texts(page, "#detail .name")).length.toLocaleString("en"),
        await text(page, "#legend .figure"),
      );
      await search(page, "9999");
      await press(page, "Enter");
      assert.equal(await text(page, "#detail h2"), "9999");
      assert.match(await hash(page), /node=9999&zoom=/);
    });

    check("the report links into the explorer, and back", "cliques/report.html", async (page) => {
      const title = await page.title();
      await clickOn(page, "td a", MOVER);
      await shows(page, "#detail h2", MOVER);
      assert.equal(await text(page, "#now"), "2003 (3 of 4)");
      assert.notEqual(await page.title(), title);
      await page.click("#report");
      await shows(page, ".product", "DIM3 report on cliques.csv");
      assert.ok((await texts(page, "bdi")).includes(HEBREW));
    });

    check(
      "the explorer fits a phone",
      "movers/explore.html",
      async (page) => {
        await page.click("#moves tbody button");
        assert.ok(await inView(page, "#detail h2"));
        assert.ok(await inView(page, "canvas"));
        await fitsWidth(page, PHONE.width);
      },
      PHONE,
    );

    check(
      "the report's charts fit a phone, to the last snapshot",
      "movers/report.html",
      async (page) => {
        await fitsWidth(page, PHONE.width);
        const widths = (await page.$$eval("svg", (all) => all.map((svg) => svg.getBoundingClientRect().width))).filter(
          Boolean,
        );
        assert.ok(widths.length >= 4 && widths.every((width) => width > 300 && width <= PHONE.width));
        assert.ok((await texts(page, ".narrow title")).some((tip) => tip.includes(", 2012: ")));
      },
      PHONE,
    );

    check("in print, folded tables are open and headers repeat", "movers/report.html", async (page) => {
      assert.equal(await page.$eval(".folded", (table) => table.offsetHeight), 0);
      await page.$eval(".folded tbody", (body) =>
        body.append(...Array.from({ length: 80 }, () => body.lastElementChild.cloneNode(true))),
      );
      const sheets = (await printed(page, `${name}-report`)).filter((sheet) => /^ *12 +2012 +2012 /m.test(sheet));
      assert.ok(sheets.length > 1);
      for (const sheet of sheets) assert.match(sheet, /Snapshot +Start +End +Nodes +Ties/);
    });

    check("the explorer prints its findings and moves", "cliques/explore.html", async (page) => {
      const words = (await printed(page, `${name}-explorer`)).join();
      assert.match(words, /The nodes form 3 communities[^]*Who moved[^]*2003/);
      assert.doesNotMatch(words, /Save as/);
    });
  });
}
