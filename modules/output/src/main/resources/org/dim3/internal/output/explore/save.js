/* exported saveButtons */
/* global canvasPainter, svgPainter, paintScene, shortened, widthOf, isolated */

// Saves the view as it is, under the title and the snapshot, and beside the legend.
function saveButtons(result, state, network, sidebar) {
  const TOP = 64;
  const LINE = 19;
  const PNG_SCALE = 2;
  const PLAIN = { size: 13, left: true };
  const TITLE = { size: 18, bold: true, left: true };

  function sheet() {
    const at = network.projection();
    const all = sidebar.legendRows().map((row) => ({ ...row, text: `${shortened(row.name, 40)} (${row.figure})` }));
    const room = Math.floor(at.height / LINE) - (result.hostile ? 2 : 1);
    const rows = all.length > room ? [...all.slice(0, room - 1), { text: `and ${all.length - room + 1} more` }] : all;
    if (result.hostile) rows.push({ text: "Hostile tie", dashed: true });
    const title = isolated(result.title);
    const time = [
      result.snapshots.length > 1 && result.timeOf(state.snapshot),
      isolated(result.source),
      result.caution && result.verdict,
    ]
      .filter(Boolean)
      .join(" · ");
    const width = Math.ceil(
      Math.max(
        at.width + 50 + (d3.max(rows, (row) => widthOf(row.text, PLAIN)) ?? 0),
        32 + widthOf(title, TITLE),
        32 + widthOf(time, PLAIN),
      ),
    );
    const height = TOP + at.height;
    return {
      width,
      height,
      // The margins are painted over the scene, whose ties run beyond its edges.
      paint(page, stage) {
        stage.blank(0, 0, at.width, at.height);
        paintScene(stage, result, state, at);
        page.blank(0, 0, width, TOP);
        page.blank(at.width, 0, width - at.width, height);
        page.text(title, 16, 28, TITLE);
        page.text(time, 16, 50, PLAIN);
        rows.forEach((row, line) => {
          const y = TOP + LINE * (line + 1);
          if (row.colour) page.wedge(at.width + 16, y - 4, 6, 0, 1, row.colour, 1);
          if (row.dashed) page.line(at.width + 7, y - 4, at.width + 25, y - 4, 1, true);
          page.text(row.text, at.width + 30, y, PLAIN);
        });
      },
    };
  }

  function download(blob, extension) {
    const link = Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(blob),
      download: `snapshot-${state.snapshot + 1}.${extension}`,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  d3.select("#save-svg").on("click", () => {
    const { width, height, paint } = sheet();
    const svg = d3.create("svg").attr("width", width).attr("height", height).attr("viewBox", [0, 0, width, height]);
    const stage = svg.append("g").attr("transform", `translate(0,${TOP})`);
    paint(svgPainter(svg), svgPainter(stage));
    download(new Blob([new XMLSerializer().serializeToString(svg.node())], { type: "image/svg+xml" }), "svg");
  });

  d3.select("#save-png").on("click", () => {
    const { width, height, paint } = sheet();
    const [page, stage] = [0, TOP].map((top) => {
      const pen = Object.assign(document.createElement("canvas"), {
        width: PNG_SCALE * width,
        height: PNG_SCALE * height,
      }).getContext("2d");
      pen.setTransform(PNG_SCALE, 0, 0, PNG_SCALE, 0, PNG_SCALE * top);
      return pen;
    });
    paint(canvasPainter(page), canvasPainter(stage));
    stage.resetTransform();
    stage.drawImage(page.canvas, 0, 0);
    stage.canvas.toBlob((blob) => download(blob, "png"));
  });
}
