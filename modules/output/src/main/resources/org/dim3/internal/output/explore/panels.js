/* exported panelsView */
/* global countOf */

// The search, the legend, and the details of what is chosen. Users' text goes in through text() alone.
function panelsView(result, state, actions) {
  const MOST_LISTED = 200;
  const detail = d3.select("#detail");
  const rows = result.communities.flatMap((community, number) => [
    { ...community, holds: (slot) => result.main[slot] === number, size: (sizes) => sizes.main.get(number) },
    ...community.parts.map((part) => ({ ...part, inner: true, holds: (slot) => result.part[slot] === part.number, size: (sizes) => sizes.part.get(part.number) })),
  ]);
  const legend = buttons(d3.select("#legend"), rows, actions.chooseGroup);
  const searchable = result.nodes.map((node) => `${result.labels[node]}\n${result.ids[node]}`.toLowerCase());
  let refreshDetail = () => {};

  function buttons(list, items, choose) {
    list.selectAll("*").remove();
    const all = list.selectAll("li").data(items).join("li").classed("part", (item) => item.inner);
    const button = all.append("button").attr("type", "button").on("click", (event, item) => choose(item));
    button.append("span").attr("class", "swatch").style("background", (item) => item.colour);
    button.append("span").attr("class", "name").text((item) => item.name);
    button.append("span").attr("class", "figure").text((item) => item.figure);
    return all;
  }

  function listNodes(list, nodes) {
    const items = nodes.slice(0, MOST_LISTED).map((node) => {
      const slot = state.slots[node] >= 0 ? state.slots[node] : result.slotsOf(node)[0];
      const figure = result.movers.get(node) ? `mover, ${result.movers.get(node)} likely` : "";
      return { node, name: result.labels[node], colour: result.communities[result.main[slot]].colour, figure };
    });
    buttons(list, items, (item) => actions.findNode(item.node));
    if (nodes.length > MOST_LISTED) list.append("li").attr("class", "hint").text(`and ${countOf(nodes.length - MOST_LISTED, "more node")}`);
  }

  function open(heading) {
    refreshDetail = () => {};
    detail.attr("hidden", null).selectAll("*").remove();
    detail.append("button").attr("type", "button").attr("aria-label", "Close").text("×").on("click", actions.clear);
    detail.append("h2").text(heading);
  }

  function showNode(node) {
    const slots = result.slotsOf(node);
    const total = result.snapshots.length;
    const bars = slots.flatMap((slot) => {
      let top = 1;
      return result.slicesOf(slot, false).map((slice) => ({ ...slice, snapshot: result.snapshot[slot], top: (top -= slice.share) }));
    });
    open(result.labels[node]);
    const now = detail.append("p");
    const chart = detail.append("svg").attr("viewBox", `0 0 ${total} 1.1`).attr("preserveAspectRatio", "none").attr("aria-hidden", true);
    chart.selectAll("rect").data(bars).join("rect")
      .attr("x", (bar) => bar.snapshot).attr("y", (bar) => bar.top).attr("width", 0.92).attr("height", (bar) => bar.share).attr("fill", (bar) => bar.colour)
      .on("click", (event, bar) => actions.chooseSnapshot(bar.snapshot));
    const mark = chart.append("rect").attr("y", 1.04).attr("width", 0.92).attr("height", 0.06);
    const stays = slots.filter((slot, at) => at === 0 || result.main[slot] !== result.main[slot - 1]).map((slot, at) => ({
      ...result.communities[result.main[slot]],
      snapshot: result.snapshot[slot],
      figure: `${at === 0 || result.moved[slot] ? "from" : "perhaps from"} ${result.timeOf(result.snapshot[slot]).replace(/^Snapshot /, "snapshot ")}`,
    }));
    if (total > 1) buttons(detail.append("ul").attr("class", "nodes"), stays, (stay) => actions.chooseSnapshot(stay.snapshot));
    if (result.movers.get(node)) detail.append("p").text(`Probability that it changed sides: ${result.movers.get(node)}.`);
    refreshDetail = () => {
      const slot = state.slots[node];
      mark.attr("x", state.snapshot);
      if (slot < 0) return now.text("Absent from this snapshot.");
      const shares = d3.sort(result.slicesOf(slot, false), (slice) => -slice.share).map((slice) => `${Math.round(100 * slice.share)}% ${slice.name}`);
      const part = result.parts.get(result.part[slot]);
      now.text(`${shares.join("; ")}. Its main community is ${result.certainty[slot] > 99 ? ">99" : result.certainty[slot]}% certain.${part ? ` Finer group: ${part.name}.` : ""}`);
    };
  }

  function showGroup(group) {
    open(group.name);
    group.about.forEach((line) => detail.append("p").text(line));
    const list = detail.append("ul").attr("class", "nodes");
    refreshDetail = () => listNodes(list, result.nodes.filter((node) => state.slots[node] >= 0 && group.holds(state.slots[node])));
  }

  function showMove(flow, words) {
    open(result.timeOf(flow.snapshot));
    detail.append("p").text(`${words}.`);
    listNodes(detail.append("ul").attr("class", "nodes"), flow.nodes);
  }

  function close() {
    refreshDetail = () => {};
    detail.attr("hidden", "");
  }

  function update() {
    const present = state.slots.filter((slot) => slot >= 0);
    const count = (column) => d3.rollup(present, (slots) => slots.length, (slot) => column[slot]);
    const sizes = { main: count(result.main), part: count(result.part) };
    legend.attr("hidden", (row) => (row.inner && !state.shaded ? "" : null)).classed("empty", (row) => !row.size(sizes));
    legend.select("button").attr("aria-pressed", (row) => row === state.choice);
    legend.select(".figure").text((row) => (row.size(sizes) ?? 0).toLocaleString("en"));
    refreshDetail();
  }

  d3.select("#search")
    .on("input", (event) => {
      const wanted = event.target.value.trim().toLowerCase();
      const exact = (node) => searchable[node].split("\n").includes(wanted);
      const found = wanted ? result.nodes.filter((node) => searchable[node].includes(wanted)) : [];
      listNodes(d3.select("#matches"), d3.sort(found, (node) => !exact(node)));
      if (wanted && found.length === 0) d3.select("#matches").append("li").attr("class", "hint").text("No node has that in its label or id.");
    })
    .on("keydown", (event) => event.key === "Enter" && document.querySelector("#matches button")?.click());

  return { update, showNode, showGroup, showMove, close };
}
