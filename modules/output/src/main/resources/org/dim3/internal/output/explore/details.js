/* exported detailsView */
/* global listButtons, nodeList, isolated */

// The panel on what is chosen. Closing it gives the focus back to whatever opened it.
function detailsView(result, state, actions, flow) {
  const detail = d3.select("#detail");
  const findNode = (node) => actions.show({ node });
  let shown = "{}";
  let opener = null;
  let refresh = () => {};

  function open(heading) {
    detail.attr("hidden", null).property("scrollTop", 0);
    detail
      .append("button")
      .attr("id", "close")
      .attr("type", "button")
      .attr("aria-label", "Close")
      .text("×")
      .on("click", () => actions.choose({}));
    detail.append("h2").text(heading);
    if (opener?.closest("#moves")) {
      detail
        .append("p")
        .append("button")
        .attr("type", "button")
        .attr("class", "link")
        .text("Back to the moves")
        .on("click", () => {
          opener.scrollIntoView({ block: "center" });
          opener.focus();
        });
    }
  }

  function showNode(node) {
    const slots = result.slotsOf(node);
    const bars = slots.flatMap((slot) => {
      let top = 1;
      return result
        .slicesOf(slot, false)
        .map((slice) => ({ ...slice, snapshot: result.snapshot[slot], top: (top -= slice.share) }));
    });
    open(result.labels[node]);
    const now = detail.append("p");
    const chart = detail
      .append("svg")
      .attr("viewBox", `0 0 ${result.snapshots.length} 1.1`)
      .attr("preserveAspectRatio", "none")
      .attr("aria-hidden", true);
    chart
      .selectAll("rect")
      .data(bars)
      .join("rect")
      .attr("x", (bar) => bar.snapshot)
      .attr("y", (bar) => bar.top)
      .attr("width", 0.92)
      .attr("height", (bar) => bar.share)
      .attr("fill", (bar) => bar.colour)
      .on("click", (event, bar) => actions.show({ node }, bar.snapshot));
    const mark = chart.append("rect").attr("y", 1.04).attr("width", 0.92).attr("height", 0.06);
    if (result.snapshots.length > 1)
      listButtons(detail.append("ul"), stays(node, slots), (stay) => actions.show({ node }, stay.snapshot));
    refresh = () => {
      const slot = state.slots[node];
      mark.attr("x", state.snapshot);
      if (slot < 0) return now.text("Absent from this snapshot.");
      if (result.communities[result.main[slot]].unaligned) return now.text("It prefers no community in this snapshot.");
      const shares = d3
        .sort(result.slicesOf(slot, false), (slice) => -slice.share)
        .map((slice) => `${Math.round(100 * slice.share)}% ${slice.name}`);
      const part = result.parts.get(result.part[slot]);
      now.text(
        `${shares.join("; ")}. Its main community is ${result.certainty[slot] > 99 ? ">99" : result.certainty[slot]}% certain.${part ? ` Finer group: ${part.name}.` : ""}`,
      );
    };
  }

  // Where the node begins, each of its moves, and each change of colour that no move accounts for.
  function stays(node, slots) {
    const moves = result.movesOf.get(node) ?? [];
    const from = (snapshot) => `from ${result.timeOf(snapshot).replace(/^Snapshot /, "snapshot ")}`;
    const stay = (community, snapshot, figure) => ({
      ...result.communities[community],
      key: `${community} ${snapshot}`,
      snapshot,
      figure,
    });
    const isTold = (slot) =>
      moves.some(
        (move) =>
          move.to === result.main[slot] &&
          move.earliest <= result.snapshot[slot] &&
          result.snapshot[slot] <= move.latest,
      );
    const changes = slots.filter(
      (slot, at) => at === 0 || (result.main[slot] !== result.main[slot - 1] && !isTold(slot)),
    );
    return d3.sort(
      [
        ...changes.map((slot, at) =>
          stay(result.main[slot], result.snapshot[slot], `${at === 0 ? "" : "perhaps "}${from(result.snapshot[slot])}`),
        ),
        ...moves.map((move) =>
          stay(move.to, move.snapshot, `${from(move.snapshot)}${move.likely && `, ${move.likely} likely`}`),
        ),
      ],
      (each) => each.snapshot,
    );
  }

  function showNodes(heading, lines, nodes) {
    open(heading);
    lines.forEach((line) => detail.append("p").text(line));
    const list = nodeList(detail.append("ul"), result, state, findNode);
    refresh = () => list(nodes());
  }

  function show({ node, community, part, finding, flow: key }) {
    const group = result.communities[community] ?? result.parts.get(part);
    const moved = flow.find(key);
    if (node !== undefined) showNode(node);
    else if (group)
      showNodes(group.name, group.about, () =>
        result.nodes.filter((each) => state.slots[each] >= 0 && state.marked(each)),
      );
    else if (moved) showNodes(moved.heading, [moved.text], () => moved.nodes);
    else if (finding !== undefined)
      showNodes("Finding", [isolated(result.findings[finding].text)], () => result.findings[finding].nodes);
  }

  function update() {
    const panel = detail.node();
    const hadFocus = panel.contains(document.activeElement);
    if (shown !== JSON.stringify(state.choice)) {
      shown = JSON.stringify(state.choice);
      if (!hadFocus && document.activeElement !== document.body)
        opener = document.activeElement.closest("#finder") ? document.getElementById("search") : document.activeElement;
      refresh = () => {};
      detail.attr("hidden", "").selectAll("*").remove();
      show(state.choice);
    }
    refresh();
    if (hadFocus && panel.hidden) (opener?.isConnected ? opener : document.querySelector("canvas")).focus();
    else if (hadFocus && !panel.contains(document.activeElement)) panel.focus({ preventScroll: true });
  }

  return { update };
}
