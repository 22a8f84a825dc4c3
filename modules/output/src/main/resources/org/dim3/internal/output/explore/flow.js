/* exported flowView */
/* global countOf, shortened, LIKELY */

// The alluvial diagram. Each community keeps a lane, so only a move crosses another band.
function flowView(result, state, actions) {
  const MOST_LANES = 50;
  const MOST_COLUMNS = 60;
  const MOST_MOVES = 600;
  const LEAST_COLUMN = 9;
  const BAR = 6;
  const majors = result.communities.filter((community) => !community.minor);
  const lanes = majors.slice(
    0,
    Math.min(
      MOST_LANES,
      d3.max(result.main, (main) => (main < majors.length ? main + 1 : 0)),
    ),
  );
  const occupied = d3.sort(new Set(result.snapshot));
  const count = Math.min(MOST_COLUMNS, occupied.length, Math.floor((0.6 * innerWidth) / LEAST_COLUMN));
  if (count < 2 || lanes.length < 2) {
    d3.select("#flow").attr("hidden", "");
    return { update() {}, find() {} };
  }
  const times = d3.range(count).map((column) => occupied[Math.round((column * (occupied.length - 1)) / (count - 1))]);
  const slots = times.map(result.slotsIn);
  const laneOf = (slot) => (slot >= 0 && result.main[slot] < lanes.length ? result.main[slot] : -1);
  const sizes = slots.map((column) => d3.rollup(column, (members) => members.length, laneOf));
  const peaks = lanes.map((lane, at) => d3.max(sizes, (size) => size.get(at) ?? 0));
  const unit = Math.min(12, Math.max(200, Math.min(500, 20 * lanes.length)) / d3.sum(peaks));
  const bottoms = d3.cumsum(peaks, (peak) => Math.max(11, peak * unit) + 5);
  const middle = (lane) => (bottoms[lane] + (bottoms[lane - 1] ?? 0)) / 2;
  const flows = d3.range(1, count).flatMap(flowsInto);
  const moves = d3.sort(
    flows.filter((flow) => flow.from !== flow.to),
    (flow) => !flow.likely,
    (flow) => -flow.nodes.length,
  );
  const drawn = d3.sort(
    moves.slice(0, MOST_MOVES),
    (flow) => flow.likely,
    (flow) => flow.column,
  );
  const holder = d3.select("#ribbons");
  const svg = holder.append("svg").attr("role", "group").attr("aria-label", "The flow of nodes between communities");
  let x;

  // A bar's ribbons are stacked in lane order and centred on it.
  function flowsInto(column) {
    const after = slots[column];
    const hasMoved = (node, least) =>
      result.movesOf
        .get(node)
        ?.some(
          (move) => move.snapshot > times[column - 1] && move.snapshot <= times[column] && move.probability >= least,
        ) ?? false;
    // A mover that was absent just before comes from where it was last.
    const lastSeen = (node) =>
      result.slotsOf(node).findLast((slot) => result.snapshot[slot] <= times[column - 1]) ?? -1;
    const before = slots[column - 1].map((slot, node) => (slot < 0 && hasMoved(node, 0) ? lastSeen(node) : slot));
    const likely = (node) => laneOf(before[node]) !== laneOf(after[node]) && hasMoved(node, LIKELY);
    const staying = result.nodes.filter((node) => laneOf(before[node]) >= 0 && laneOf(after[node]) >= 0);
    const found = d3
      .flatGroup(
        staying,
        (node) => laneOf(before[node]),
        (node) => laneOf(after[node]),
        likely,
      )
      .map(([from, to, sure, nodes]) => ({
        key: [times[column] + 1, from + 1, to + 1, Number(sure)].join("-"),
        column,
        snapshot: times[column],
        from,
        to,
        likely: sure,
        nodes,
        height: nodes.length * unit,
      }))
      .sort((one, other) => one.from - other.from || one.to - other.to);
    for (const [side, edge] of [
      ["from", "start"],
      ["to", "end"],
    ]) {
      for (const [lane, stack] of d3.group(found, (flow) => flow[side])) {
        let top = middle(lane) - d3.sum(stack, (flow) => flow.height) / 2;
        for (const flow of stack) [flow[edge], top] = [top, top + flow.height];
      }
    }
    return found;
  }

  // The edges bend at different points, or a steep ribbon would thin to nothing.
  function ribbon({ column, start, end, height }) {
    const [left, right, thick] = [x(column - 1) + BAR, x(column), Math.max(1.6, height)];
    const lean = Math.min(thick / 2, (right - left) / 4) * Math.tanh((end - start) / (right - left));
    const [upper, lower] = [(left + right) / 2 + lean, (left + right) / 2 - lean];
    return `M${left},${start}C${upper},${start} ${upper},${end} ${right},${end}v${thick}C${lower},${end + thick} ${lower},${start + thick} ${left},${start + thick}Z`;
  }

  function words(flow) {
    const verb = flow.likely ? "moved" : "may have moved";
    return `${countOf(flow.nodes.length, "node")} ${verb} from ${lanes[flow.from].name} to ${lanes[flow.to].name}`;
  }

  function draw() {
    const width = holder.node().clientWidth;
    const margin = Math.min(160, Math.round(width / 4));
    const bottom = bottoms.at(-1);
    const choose = (flow) => actions.show({ flow: flow.key }, flow.snapshot);
    x = d3.scaleLinear([0, count - 1], [margin, width - 36]);
    svg
      .attr("width", width)
      .attr("height", bottom + 22)
      .attr("viewBox", [0, 0, width, bottom + 22])
      .selectAll("*")
      .remove();
    const add = (tag, items) => svg.append("g").selectAll(tag).data(items).join(tag);
    svg
      .append("path")
      .attr("class", "now")
      .attr("d", `M-5,0h${BAR + 10}v${bottom + 3}H-5Z`)
      .attr("fill", "#dde2e7");
    add(
      "path",
      flows.filter((flow) => flow.from === flow.to),
    )
      .attr("d", ribbon)
      .attr("fill", (flow) => lanes[flow.from].colour)
      .attr("opacity", 0.3);
    add("path", drawn)
      .attr("class", (flow) => (flow.likely ? "move likely" : "move"))
      .attr("d", ribbon)
      .attr("fill", (flow) => (flow.likely ? lanes[flow.from].colour : "#76818c"))
      .attr("fill-opacity", (flow) => (flow.likely ? 0.9 : 0.2))
      .attr("role", "button")
      .attr("tabindex", (flow) => (flow.likely ? 0 : -1))
      .on("click", (event, flow) => choose(flow))
      .on("keydown", (event, flow) => {
        if (event.key === "Enter" || event.key === " ") {
          event.preventDefault();
          choose(flow);
        }
      })
      .append("title")
      .text((flow) => `${result.timeOf(flow.snapshot)}: ${words(flow)}`);
    const bars = sizes.flatMap((size, column) =>
      [...size].filter(([lane]) => lane >= 0).map(([lane, nodes]) => ({ column, lane, nodes })),
    );
    add("rect", bars)
      .attr("x", (bar) => x(bar.column))
      .attr("y", (bar) => middle(bar.lane) - (bar.nodes * unit) / 2)
      .attr("width", BAR)
      .attr("height", (bar) => Math.max(1, bar.nodes * unit))
      .attr("fill", (bar) => lanes[bar.lane].colour)
      .on("click", (event, bar) => actions.chooseSnapshot(times[bar.column]))
      .append("title")
      .text((bar) => `${lanes[bar.lane].name}: ${countOf(bar.nodes, "node")}`);
    const short = (text) => shortened(text, Math.floor((margin - 10) / 7));
    add("text", lanes)
      .attr("x", margin - 10)
      .attr("y", (lane, at) => middle(at) + 4)
      .attr("text-anchor", "end")
      .text((lane) => short(lane.name));
    const every = Math.ceil(
      (7 * d3.max(times, (time) => shortened(result.snapshots[time], 16).length) + 12) / (x(1) - x(0)),
    );
    add("text", d3.range(0, count, every))
      .attr("x", (column) => x(column) + BAR / 2)
      .attr("y", bottom + 17)
      .attr("text-anchor", "middle")
      .text((column) => shortened(result.snapshots[times[column]], 16));
    update();
  }

  function update() {
    if (!x) return;
    svg.select(".now").attr("transform", `translate(${x(d3.bisectCenter(times, state.snapshot))})`);
    svg.selectAll(".move").classed("chosen", (flow) => flow.key === state.choice.flow);
  }

  const omissions = [
    lanes.length < majors.length && `The ${lanes.length} largest communities are shown.`,
    majors.length < result.communities.length && "The small separate groups are left out.",
    count < occupied.length && `${count} of the ${countOf(occupied.length, "snapshot")} are shown.`,
    drawn.length < moves.length && `Only ${MOST_MOVES} ribbons are drawn, the likely and large ones first.`,
  ];
  d3.select("#flow-omissions").text(omissions.filter(Boolean).join(" "));
  draw();
  addEventListener("resize", draw);
  function find(key) {
    const flow = moves.find((each) => each.key === key);
    return flow && { heading: result.timeOf(flow.snapshot), text: `${words(flow)}.`, nodes: flow.nodes };
  }

  return { update, find };
}
