/* exported networkView */
/* global canvasPainter, paintScene, islands, countOf, MOST_TIES */

// Shows one snapshot on a canvas. A gesture moves a copy of the last drawing, so its cost does not grow with the graph.
// The state's zoom is a magnification and the point of the layout that is in the middle, so it fits any window.
function networkView(result, state, actions) {
  const MOST_GLIDING = 1500;
  const MARGIN = 28;
  const FOUND_RADIUS = 11;
  const canvas = document.querySelector("canvas");
  const pen = canvas.getContext("2d");
  const copy = document.createElement("canvas");
  const xs = new Float32Array(result.nodes.length);
  const ys = new Float32Array(result.nodes.length);
  const calm = matchMedia("(prefers-reduced-motion: reduce)");
  const zoom = d3
    .zoom()
    .scaleExtent([0.5, 200])
    .on("zoom", moved)
    .on("end", () => following || actions.zoomed());
  const surface = d3.select(canvas).call(zoom).on("dblclick.zoom", null);
  const frames = {};
  let view = d3.zoomIdentity;
  let drawnView = view;
  let present = [];
  let [width, height] = [canvas.clientWidth, canvas.clientHeight];
  let following = false;
  let glide;
  let redraw;

  // A layout's places, its bounds over all time, and a radius at which few pies overlap.
  function frame() {
    const name = state.layout ?? result.firstLayout;
    if (!frames[name]) {
      const [across, down] = name === "apart" ? islands(result) : result.layouts[name === "own" ? 1 : 0];
      const fullest = d3.mode(result.snapshot.filter((snapshot, slot) => slot < 20000));
      const slots = result.slotsIn(fullest).filter((slot) => slot >= 0);
      const gaps = Array.from(slots.slice(0, 100), (one) =>
        d3.min(slots, (other) => Math.hypot(across[one] - across[other], down[one] - down[other]) || undefined),
      );
      frames[name] = {
        across,
        down,
        right: d3.max(across) || 1,
        bottom: d3.max(down) || 1,
        radius: 0.43 * (d3.quantile(gaps, 0.25) ?? 9999),
      };
    }
    const { right, bottom } = frames[name];
    return { ...frames[name], scale: Math.min((width - 2 * MARGIN) / right, (height - 2 * MARGIN) / bottom) };
  }

  function projection() {
    const { right, bottom, radius, scale } = frame();
    return {
      width,
      height,
      nodes: present,
      x: (node) => view.applyX(width / 2 + scale * (xs[node] - right / 2)),
      y: (node) => view.applyY(height / 2 + scale * (ys[node] - bottom / 2)),
      radius: Math.min(20, Math.max(1.3 * Math.sqrt(view.k), scale * radius * view.k)),
    };
  }

  function draw() {
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    paintScene(canvasPainter(pen), result, state, projection());
    copy.width = canvas.width;
    copy.height = canvas.height;
    copy.getContext("2d").drawImage(canvas, 0, 0);
    drawnView = view;
  }

  function moved(event) {
    view = event.transform;
    if (following) return;
    const { right, bottom, scale } = frame();
    const [x, y] = view.invert([width / 2, height / 2]);
    state.zoom =
      view === d3.zoomIdentity
        ? null
        : [view.k, right / 2 + (x - width / 2) / scale, bottom / 2 + (y - height / 2) / scale];
    const ratio = view.k / drawnView.k;
    pen.globalAlpha = 1;
    pen.clearRect(0, 0, width, height);
    pen.drawImage(copy, view.x - ratio * drawnView.x, view.y - ratio * drawnView.y, ratio * width, ratio * height);
    clearTimeout(redraw);
    redraw = setTimeout(draw, present.length > MOST_GLIDING ? 150 : 0);
  }

  function followZoom() {
    const { right, bottom, scale } = frame();
    const [k, x, y] = state.zoom ?? [1, right / 2, bottom / 2];
    following = true;
    surface.call(
      zoom.transform,
      d3.zoomIdentity
        .translate(width / 2, height / 2)
        .scale(k)
        .translate(scale * (right / 2 - x) - width / 2, scale * (bottom / 2 - y) - height / 2),
    );
    following = false;
  }

  // The zoom at which a slot is in the middle and can be read. A network that can be read whole needs none.
  function zoomOn(slot) {
    const { across, down, radius, scale } = frame();
    const k = Math.min(200, FOUND_RADIUS / (scale * radius));
    return k <= 1.2 ? null : [k, across[slot], down[slot]];
  }

  function nodeAt(event) {
    const at = projection();
    const [x, y] = d3.pointer(event, canvas);
    const distance = (node) => Math.hypot(at.x(node) - x, at.y(node) - y);
    const nearest = d3.least(present, distance);
    return nearest !== undefined && distance(nearest) <= at.radius + 6 ? nearest : -1;
  }

  function tieNote({ hostile, count }) {
    const ties = countOf(count, hostile ? "hostile tie" : "tie");
    const key = hostile ? `Red dashes are hostile ties, and this snapshot has ${count.toLocaleString("en")}. ` : "";
    return count > MOST_TIES
      ? `${key}${MOST_TIES.toLocaleString("en")} of this snapshot's ${ties} are drawn, and all of a chosen node's.`
      : key;
  }

  function update() {
    const { across, down } = frame();
    const before = new Set(present);
    const [fromX, fromY] = [xs.slice(), ys.slice()];
    present = result.nodes.filter((node) => state.slots[node] >= 0);
    d3.select("#sampled").text(result.tiesIn(state.snapshot).map(tieNote).join(" "));
    followZoom();
    const step = (share) => {
      for (const node of present) {
        const left = before.has(node) ? 1 - share : 0;
        xs[node] = left * fromX[node] + (1 - left) * across[state.slots[node]];
        ys[node] = left * fromY[node] + (1 - left) * down[state.slots[node]];
      }
      draw();
    };
    const travels = present.some(
      (node) => before.has(node) && (xs[node] !== across[state.slots[node]] || ys[node] !== down[state.slots[node]]),
    );
    glide?.stop();
    if (!travels || calm.matches || present.length > MOST_GLIDING) return step(1);
    glide = d3.timer((elapsed) => {
      if (elapsed >= 500) glide.stop();
      step(d3.easeCubicOut(Math.min(1, elapsed / 500)));
    });
  }

  const closer = () => surface.call(zoom.scaleBy, 1.5);
  const further = () => surface.call(zoom.scaleBy, 1 / 1.5);
  const whole = () => surface.call(zoom.transform, d3.zoomIdentity);
  const pan = (x, y) => () => surface.call(zoom.translateBy, x / view.k, y / view.k);
  const keys = {
    "+": closer,
    "=": closer,
    "-": further,
    0: whole,
    ArrowLeft: pan(60, 0),
    ArrowRight: pan(-60, 0),
    ArrowUp: pan(0, 60),
    ArrowDown: pan(0, -60),
  };
  Object.entries({ closer, further, whole }).forEach(([id, action]) => d3.select(`#${id}`).on("click", action));
  surface
    .on("click", (event) => {
      const node = nodeAt(event);
      actions.choose(node < 0 ? {} : { node });
    })
    .on("pointermove", (event) => event.buttons || (canvas.title = result.labels[nodeAt(event)] ?? ""))
    .on("keydown", (event) => {
      if (keys[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        keys[event.key]();
      }
    });
  new ResizeObserver(() => {
    // In print the canvas is scaled as it is.
    if (matchMedia("print").matches || canvas.clientWidth === 0) return;
    [width, height] = [canvas.clientWidth, canvas.clientHeight];
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    followZoom();
    draw();
  }).observe(canvas);

  return { update, zoomOn, projection };
}
