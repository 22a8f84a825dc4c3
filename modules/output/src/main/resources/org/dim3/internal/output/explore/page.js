/* global readResult, networkView, flowView, panelsView */

// Holds what is shown and chosen, and keeps the three views in step with it.
(function startPage() {
  const STEP_MILLISECONDS = 1200;
  const result = readResult(document.getElementById("data").textContent);
  const last = result.snapshots.length - 1;
  const state = { snapshot: 0, slots: result.slotsIn(0), layout: 0, shaded: false, node: -1, choice: null, marked: null };
  const clear = () => chooseNode(-1);
  const network = networkView(result, state, chooseNode);
  const flow = flowView(result, state, chooseMove, chooseSnapshot);
  const panels = panelsView(result, state, { chooseGroup, chooseSnapshot, findNode, clear });
  let player = null;

  function update() {
    d3.select("#slider").property("value", state.snapshot).attr("aria-valuetext", result.timeOf(state.snapshot));
    const number = state.snapshot + 1;
    const label = result.snapshots[state.snapshot];
    d3.select("#now").text(label === String(number) ? `Snapshot ${number} of ${last + 1}` : `${label} (${number} of ${last + 1})`);
    [network, flow, panels].forEach((view) => view.update());
  }

  function chooseSnapshot(snapshot) {
    Object.assign(state, { snapshot, slots: result.slotsIn(snapshot) });
    update();
  }

  function chooseNode(node) {
    Object.assign(state, { node, choice: null, marked: null });
    if (node < 0) panels.close();
    else panels.showNode(node);
    update();
  }

  // A node from a list may be absent, or out of sight.
  function findNode(node) {
    chooseNode(node);
    if (state.slots[node] < 0) chooseSnapshot(result.snapshot[result.slotsOf(node)[0]]);
    network.whole();
    document.getElementById("detail").focus();
  }

  function chooseGroup(group) {
    if (group === state.choice) return clear();
    Object.assign(state, { node: -1, choice: group, marked: (node) => group.holds(state.slots[node]) });
    panels.showGroup(group);
    update();
  }

  function chooseMove(move, words) {
    const movers = new Set(move.nodes);
    Object.assign(state, { node: -1, choice: move, marked: (node) => movers.has(node) });
    chooseSnapshot(move.snapshot);
    panels.showMove(move, words);
    document.getElementById("detail").scrollIntoView({ block: "nearest" });
  }

  function setPlaying(playing) {
    clearInterval(player);
    player = playing ? setInterval(step, STEP_MILLISECONDS) : null;
    d3.select("#play").text(playing ? "Pause" : "Play");
    if (playing) step();
  }

  function step() {
    chooseSnapshot((state.snapshot + 1) % (last + 1));
    if (state.snapshot === last) setPlaying(false);
  }

  function option(id, offered, apply) {
    d3.select(`#${id}-option`).attr("hidden", offered ? null : "");
    d3.select(`#${id}`).property("checked", false).on("change", (event) => {
      apply(event.target.checked);
      update();
    });
  }

  document.title = result.title;
  d3.select("#title").text(result.title);
  d3.select("#omissions").text(result.omissions.join(" "));
  const verdict = d3.select("#verdict").classed("caution", result.caution);
  verdict.select("summary").text(result.verdict);
  result.notes.forEach((note) => verdict.append("p").text(note));
  d3.select("#time").attr("hidden", last > 0 ? null : "");
  d3.select("#slider").attr("max", last).on("input", (event) => chooseSnapshot(Number(event.target.value)));
  d3.select("#play").on("click", () => setPlaying(player === null));
  d3.select(document).on("keydown", (event) => event.key === "Escape" && clear());
  option("shade", result.parts.size > 0, (on) => (state.shaded = on));
  option("own", result.layouts.length > 1, (on) => (state.layout = on ? 1 : 0));
  update();
})();
