/* exported networkView */
/* global countOf */

// Draws one snapshot on a canvas. A gesture moves a copy of the last drawing, so its cost does not grow with the graph.
function networkView(result, state, chooseNode) {
  const MOST_TIES = 12000;
  const MOST_GLIDING = 1500;
  const MOST_LABELS = 70;
  const MARGIN = 28;
  const canvas = document.querySelector("canvas");
  const pen = canvas.getContext("2d");
  const copy = document.createElement("canvas");
  const xs = new Float32Array(result.nodes.length);
  const ys = new Float32Array(result.nodes.length);
  const calm = matchMedia("(prefers-reduced-motion: reduce)");
  const zoom = d3.zoom().scaleExtent([0.5, 200]).on("zoom", moved);
  const frames = [];
  let view = d3.zoomIdentity;
  let drawnView = view;
  let present = [];
  let width = 0;
  let height = 0;
  let glide;
  let redraw;

  // The bounds of a layout over all time, and a radius at which few pies overlap.
  function frame() {
    if (!frames[state.layout]) {
      const [across, down] = result.layouts[state.layout];
      const fullest = d3.mode(result.snapshot.filter((snapshot, slot) => slot < 20000));
      const slots = result.slotsIn(fullest).filter((slot) => slot >= 0);
      const gaps = Array.from(slots.slice(0, 100), (one) =>
        d3.min(slots, (other) => Math.hypot(across[one] - across[other], down[one] - down[other]) || undefined),
      );
      frames[state.layout] = { right: d3.max(across) || 1, bottom: d3.max(down) || 1, radius: 0.43 * (d3.quantile(gaps, 0.25) ?? 9999) };
    }
    return frames[state.layout];
  }

  function projection() {
    const { right, bottom, radius } = frame();
    const scale = Math.min((width - 2 * MARGIN) / right, (height - 2 * MARGIN) / bottom);
    return {
      x: (node) => view.applyX(width / 2 + scale * (xs[node] - right / 2)),
      y: (node) => view.applyY(height / 2 + scale * (ys[node] - bottom / 2)),
      radius: Math.min(20, Math.max(1.3 * Math.sqrt(view.k), scale * radius * view.k)),
    };
  }

  function draw() {
    const at = projection();
    const inSight = present.filter((node) => Math.abs(at.x(node) - width / 2) < width / 2 + 20 && Math.abs(at.y(node) - height / 2) < height / 2 + 20);
    const marked = inSight.filter((node) => state.marked?.(node) ?? true);
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    drawTies(at);
    if (state.marked) drawPies(inSight.filter((node) => !state.marked(node)), at, 0.18);
    drawPies(marked, at, 1);
    drawLabels(marked, at);
    copy.width = canvas.width;
    copy.height = canvas.height;
    copy.getContext("2d").drawImage(canvas, 0, 0);
    drawnView = view;
  }

  function drawTies(at) {
    const first = result.firstTie[state.snapshot];
    const count = result.firstTie[state.snapshot + 1] - first;
    const drawn = Math.min(count, MOST_TIES);
    const line = (tie) => {
      pen.beginPath();
      pen.moveTo(at.x(result.ties[2 * tie]), at.y(result.ties[2 * tie]));
      pen.lineTo(at.x(result.ties[2 * tie + 1]), at.y(result.ties[2 * tie + 1]));
      pen.stroke();
    };
    pen.strokeStyle = "#5a6672";
    pen.lineWidth = 1 / devicePixelRatio;
    pen.globalAlpha = Math.min(0.45, 4.5 / Math.sqrt(drawn + 1)) * (state.marked ? 0.4 : 1);
    for (let pick = 0; pick < drawn; pick++) line(first + Math.floor((pick * count) / drawn));
    pen.globalAlpha = 0.55;
    for (let tie = first; state.node >= 0 && tie < first + count; tie++) {
      if (result.ties[2 * tie] === state.node || result.ties[2 * tie + 1] === state.node) line(tie);
    }
    d3.select("#sampled").text(drawn < count ? `${drawn.toLocaleString("en")} of this snapshot's ${countOf(count, "tie")} are drawn, and all of a chosen node's.` : "");
  }

  function drawPies(nodes, at, opacity) {
    pen.globalAlpha = opacity;
    for (const node of nodes) {
      const slices = result.slicesOf(state.slots[node], state.shaded);
      const turn = (2 * Math.PI) / d3.sum(slices, (slice) => slice.share);
      let angle = -Math.PI / 2;
      for (const { colour, share } of slices) {
        pen.fillStyle = colour;
        pen.beginPath();
        if (slices.length > 1) pen.moveTo(at.x(node), at.y(node));
        pen.arc(at.x(node), at.y(node), at.radius, angle, (angle += turn * share));
        pen.fill();
      }
    }
    pen.globalAlpha = 1;
  }

  // Communities first, and then the nodes with the most ties, as far as there is room.
  function drawLabels(nodes, at) {
    const taken = [];
    const label = (text, x, y, font) => {
      pen.font = `${font} system-ui, sans-serif`;
      const half = pen.measureText(text).width / 2 + 3;
      const middle = Math.max(half, Math.min(width - half, x));
      if (taken.some((box) => Math.abs(box.middle - middle) < box.half + half && Math.abs(box.y - y) < 15)) return;
      taken.push({ middle, y, half });
      pen.strokeText(text, middle, y);
      pen.fillText(text, middle, y);
    };
    Object.assign(pen, { textAlign: "center", lineJoin: "round", lineWidth: 2, strokeStyle: "#1f2933", fillStyle: "#1f2933" });
    const chosen = nodes.includes(state.node);
    if (chosen) {
      pen.beginPath();
      pen.arc(at.x(state.node), at.y(state.node), at.radius + 3, 0, 2 * Math.PI);
      pen.stroke();
    }
    Object.assign(pen, { lineWidth: 3.5, strokeStyle: "#fffe" });
    if (chosen) label(result.labels[state.node], at.x(state.node), at.y(state.node) + at.radius + 16, "bold 13px");
    const crowds = state.layout === 0 && !state.marked ? d3.group(nodes, (node) => result.main[state.slots[node]]) : [];
    for (const [community, members] of d3.sort(crowds, ([number]) => number)) {
      const { name, minor } = result.communities[community];
      const [x, y] = [d3.median(members, at.x), d3.median(members, at.y)];
      const reach = 1.5 * d3.median(members, (node) => Math.hypot(at.x(node) - x, at.y(node) - y));
      const top = Math.max(y - reach, d3.min(members, at.y)) - at.radius - 7;
      if (!minor) label(name, x, Math.max(14, top), "bold 14px");
    }
    if (nodes.length <= 20 || at.radius >= 9) {
      for (const node of nodes.slice(0, 8 * MOST_LABELS)) {
        if (taken.length < MOST_LABELS && node !== state.node) label(result.labels[node], at.x(node), at.y(node) + at.radius + 11, "11px");
      }
    }
  }

  function moved(event) {
    view = event.transform;
    const scale = view.k / drawnView.k;
    pen.clearRect(0, 0, width, height);
    pen.drawImage(copy, view.x - scale * drawnView.x, view.y - scale * drawnView.y, scale * width, scale * height);
    clearTimeout(redraw);
    redraw = setTimeout(draw, present.length > MOST_GLIDING ? 150 : 0);
  }

  function nodeAt(event) {
    const at = projection();
    const [x, y] = d3.pointer(event, canvas);
    const distance = (node) => Math.hypot(at.x(node) - x, at.y(node) - y);
    const nearest = d3.least(present, distance);
    return nearest !== undefined && distance(nearest) <= at.radius + 6 ? nearest : -1;
  }

  function update() {
    const [across, down] = result.layouts[state.layout];
    const before = new Set(present);
    const [fromX, fromY] = [xs.slice(), ys.slice()];
    present = result.nodes.filter((node) => state.slots[node] >= 0);
    const step = (share) => {
      for (const node of present) {
        const left = before.has(node) ? 1 - share : 0;
        xs[node] = left * fromX[node] + (1 - left) * across[state.slots[node]];
        ys[node] = left * fromY[node] + (1 - left) * down[state.slots[node]];
      }
      if (width > 0) draw();
    };
    const travels = present.some((node) => before.has(node) && (xs[node] !== across[state.slots[node]] || ys[node] !== down[state.slots[node]]));
    glide?.stop();
    if (!travels || calm.matches || present.length > MOST_GLIDING) return step(1);
    glide = d3.timer((elapsed) => {
      if (elapsed >= 500) glide.stop();
      step(d3.easeCubicOut(Math.min(1, elapsed / 500)));
    });
  }

  const surface = d3.select(canvas).call(zoom).on("dblclick.zoom", null);
  const closer = () => surface.call(zoom.scaleBy, 1.5);
  const further = () => surface.call(zoom.scaleBy, 1 / 1.5);
  const whole = () => surface.call(zoom.transform, d3.zoomIdentity);
  const pan = (x, y) => () => surface.call(zoom.translateBy, x / view.k, y / view.k);
  const keys = { "+": closer, "=": closer, "-": further, 0: whole, ArrowLeft: pan(60, 0), ArrowRight: pan(-60, 0), ArrowUp: pan(0, 60), ArrowDown: pan(0, -60) };
  Object.entries({ closer, further, whole }).forEach(([id, action]) => d3.select(`#${id}`).on("click", action));
  surface
    .on("click", (event) => chooseNode(nodeAt(event)))
    .on("pointermove", (event) => event.buttons || (canvas.title = result.labels[nodeAt(event)] ?? ""))
    .on("keydown", (event) => {
      if (keys[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        keys[event.key]();
      }
    });
  new ResizeObserver(() => {
    [width, height] = [canvas.clientWidth, canvas.clientHeight];
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    if (width > 0) draw();
  }).observe(canvas);

  return { update, whole };
}
