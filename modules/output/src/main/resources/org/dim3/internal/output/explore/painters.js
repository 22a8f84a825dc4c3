/* exported canvasPainter, svgPainter, widthOf, INK */

// The same few marks on a canvas and in SVG. A wedge's angles run clockwise from the right.
const INK = "#1f2933";
// A hostile tie is dashed as well as red, for readers who cannot tell the colours apart.
const strokeOf = (hostile) =>
  hostile ? { colour: "#b3261e", width: 1, dashes: [4, 3] } : { colour: "#5a6672", width: 0.7, dashes: [] };
const FAMILY = '"Liberation Sans", Arial, Helvetica, sans-serif';
const fontOf = ({ size, bold }) => `${bold ? "bold " : ""}${size}px ${FAMILY}`;
const ruler = document.createElement("canvas").getContext("2d");

function widthOf(text, style) {
  ruler.font = fontOf(style);
  return ruler.measureText(text).width;
}

function canvasPainter(pen) {
  function begin(style) {
    Object.assign(pen, style);
    pen.beginPath();
  }

  return {
    line(x1, y1, x2, y2, opacity, hostile) {
      const { colour, width, dashes } = strokeOf(hostile);
      begin({ strokeStyle: colour, lineWidth: width, globalAlpha: opacity });
      if (hostile) pen.setLineDash(dashes);
      pen.moveTo(x1, y1);
      pen.lineTo(x2, y2);
      pen.stroke();
      if (hostile) pen.setLineDash([]);
    },
    wedge(x, y, radius, start, share, colour, opacity) {
      begin({ fillStyle: colour, globalAlpha: opacity });
      if (share < 1) pen.moveTo(x, y);
      pen.arc(x, y, radius, start, start + 2 * Math.PI * share);
      pen.fill();
    },
    ring(x, y, radius) {
      begin({ strokeStyle: INK, lineWidth: 2, globalAlpha: 1 });
      pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.stroke();
    },
    blank(x, y, width, height) {
      begin({ fillStyle: "#fff", globalAlpha: 1 });
      pen.fillRect(x, y, width, height);
    },
    text(text, x, y, style) {
      begin({
        font: fontOf(style),
        textAlign: style.left ? "left" : "center",
        fillStyle: INK,
        strokeStyle: "#fff",
        lineWidth: 3.5,
        lineJoin: "round",
        globalAlpha: 1,
      });
      pen.strokeText(text, x, y);
      pen.fillText(text, x, y);
    },
  };
}

function svgPainter(group) {
  const round = (value) => Math.round(100 * value) / 100;
  function add(tag, attributes) {
    const element = group.append(tag);
    for (const [name, value] of Object.entries(attributes))
      element.attr(name, typeof value === "number" ? round(value) : value);
    return element;
  }

  return {
    line(x1, y1, x2, y2, opacity, hostile) {
      const { colour, width, dashes } = strokeOf(hostile);
      add("line", {
        x1,
        y1,
        x2,
        y2,
        opacity,
        stroke: colour,
        "stroke-width": width,
        "stroke-dasharray": dashes.join(" ") || null,
      });
    },
    wedge(x, y, r, start, share, fill, opacity) {
      if (share >= 1) return add("circle", { cx: x, cy: y, r, fill, opacity });
      const path = d3.pathRound(2);
      path.moveTo(x, y);
      path.arc(x, y, r, start, start + 2 * Math.PI * share);
      add("path", { d: `${path}Z`, fill, opacity });
    },
    ring: (cx, cy, r) => add("circle", { cx, cy, r, fill: "none", stroke: INK, "stroke-width": 2 }),
    blank: (x, y, width, height) => add("rect", { x, y, width, height, fill: "#fff" }),
    // The halo is a text of its own, since drawing programs ignore paint-order.
    text(text, x, y, { size, bold, left }) {
      const font = {
        x,
        y,
        "font-family": FAMILY,
        "font-size": size,
        "font-weight": bold ? "bold" : null,
        "text-anchor": left ? null : "middle",
      };
      if (!left) add("text", { ...font, stroke: "#fff", "stroke-width": 3.5, "stroke-linejoin": "round" }).text(text);
      add("text", { ...font, fill: INK }).text(text);
    },
  };
}
