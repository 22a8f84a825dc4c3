/* global readResult, readAddress, writeAddress, networkView, flowView, movesView, detailsView, sidebarView, saveButtons, isolated, countOf */

// Holds what is shown and chosen, and keeps the views and the address in step with it.
(function startPage() {
  const STEP_MILLISECONDS = 1200;
  const result = readResult(document.getElementById("data").textContent);
  const last = result.snapshots.length - 1;
  const layouts = new Map([
    ["membership", "Nodes by membership"],
    ["apart", "Communities apart"],
    ...(result.layouts.length > 1 ? [["own", "The graph's own layout"]] : []),
  ]);
  // The choice is a node, a community, a part of one, a finding, a flow, or nothing. A null layout is the page's first.
  const state = { snapshot: 0, choice: {}, layout: null, shaded: false, zoom: null, slots: [], marked: null };
  const actions = {
    choose: (choice) => go({ choice }),
    chooseSnapshot: (snapshot) => go({ snapshot }),
    zoomed: () => writeAddress(result, state, true),
    show,
  };
  let player = null;

  function fillHeader() {
    const product = result.source ? `DIM3 explorer of ${isolated(result.source)}` : "DIM3 explorer";
    document.title = `${product}: ${result.title}`;
    d3.select("#product").text(product);
    d3.select("#title").text(result.title);
    d3.select("#omissions").text(result.omissions.join(" "));
    d3.select("#findings")
      .selectAll("li")
      .data(result.findings)
      .join("li")
      .text((finding) => `${isolated(finding.text)} `)
      .filter((finding) => finding.snapshot >= 0)
      .append("button")
      .attr("type", "button")
      .attr("class", "link")
      .text("See\u00a0it")
      .on("click", (event, finding) => show({ finding: result.findings.indexOf(finding) }, finding.snapshot));
    const fold = (id, summary, lines) =>
      d3
        .select(id)
        .call((box) => box.select("summary").text(summary))
        .call((box) => box.selectAll("p").data(lines).join("p").text(isolated));
    fold("#verdict", result.verdict, result.notes).classed("caution", result.caution);
    if (result.caution) document.getElementById("findings").before(document.getElementById("verdict"));
    fold("#warnings", `${countOf(result.warnings.length, "warning")} about the input`, result.warnings)
      .attr("hidden", result.warnings.length > 0 ? null : "")
      .property("open", result.warnings.length <= 2);
    d3.select("#time").attr("hidden", last > 0 ? null : "");
    d3.select("#turns")
      .selectAll("option")
      .data(result.turns)
      .join("option")
      .attr("value", (snapshot) => snapshot);
    d3.select("#layout")
      .selectAll("option")
      .data(layouts)
      .join("option")
      .attr("value", ([name]) => name)
      .text(([, words]) => words);
    d3.select("#shade-option").attr("hidden", result.parts.size > 0 ? null : "");
  }

  fillHeader();
  const network = networkView(result, state, actions);
  const flow = flowView(result, state, actions);
  const sidebar = sidebarView(result, state, actions);
  const views = [network, flow, sidebar, movesView(result, state, actions), detailsView(result, state, actions, flow)];
  saveButtons(result, state, network, sidebar);

  function marking({ community, part, finding, flow: key }) {
    const nodes = new Set(result.findings[finding]?.nodes ?? flow.find(key)?.nodes);
    if (community !== undefined) return (node) => result.main[state.slots[node]] === community;
    if (part !== undefined)
      return (node) =>
        result.part[state.slots[node]] === part && !result.communities[result.main[state.slots[node]]].unaligned;
    return nodes.size > 0 ? (node) => nodes.has(node) : null;
  }

  function render(changes) {
    Object.assign(state, changes);
    Object.assign(state, { slots: result.slotsIn(state.snapshot), marked: marking(state.choice) });
    const number = state.snapshot + 1;
    const label = result.snapshots[state.snapshot];
    d3.select("#slider").property("value", state.snapshot).attr("aria-valuetext", result.timeOf(state.snapshot));
    d3.select("#now").text(
      label === String(number) ? `Snapshot ${number} of ${last + 1}` : `${label} (${number} of ${last + 1})`,
    );
    const notices = [
      result.turns.includes(state.snapshot) && "A turning point.",
      result.unstructured.includes(state.snapshot) && "The ties of this snapshot follow no communities.",
    ];
    d3.select("#notice").text(notices.filter(Boolean).join(" "));
    d3.select("#layout").property("value", state.layout ?? result.firstLayout);
    d3.select("#shade").property("checked", state.shaded);
    views.forEach((view) => view.update());
  }

  function go(changes, replace = false) {
    render(changes);
    writeAddress(result, state, replace);
  }

  // The snapshot and the zoom at which a choice can be seen. What it is about may be absent from the wanted snapshot.
  function viewOf(choice, wanted) {
    const own = choice.node === undefined ? [] : result.slotsOf(choice.node);
    const slot = d3.least(own, (each) => Math.abs(result.snapshot[each] - wanted));
    return slot === undefined
      ? { snapshot: wanted, zoom: null }
      : { snapshot: result.snapshot[slot], zoom: network.zoomOn(slot) };
  }

  function show(choice, snapshot = state.snapshot) {
    setPlaying(false);
    go({ choice, ...viewOf(choice, snapshot) });
    document.getElementById("network").scrollIntoView();
    document.getElementById("detail").focus({ preventScroll: true });
  }

  // A link from the report names no zoom, and for a community no snapshot.
  function followAddress(arriving) {
    const given = readAddress(result);
    const { node, community } = given.choice;
    const fullest = () => d3.mode(result.snapshot.filter((snapshot, slot) => result.main[slot] === community));
    Object.assign(state, given, {
      layout: layouts.has(given.layout) ? given.layout : null,
      snapshot: given.snapshot ?? fullest() ?? 0,
    });
    setPlaying(false);
    if (arriving && node !== undefined && !given.zoom && history.state === null)
      go(viewOf(given.choice, state.snapshot), true);
    else render({});
    if (arriving && Object.keys(given.choice).length > 0) document.getElementById("network").scrollIntoView();
  }

  function setPlaying(playing) {
    clearInterval(player);
    player = playing ? setInterval(step, STEP_MILLISECONDS) : null;
    d3.select("#play").text(playing ? "Pause" : "Play");
    if (playing) step(false);
  }

  // One run of Play is one entry in the browser's history.
  function step(replace = true) {
    go({ snapshot: (state.snapshot + 1) % (last + 1) }, replace);
    if (state.snapshot === last) setPlaying(false);
  }

  d3.select("#slider")
    .attr("max", last)
    .on("input", (event) => {
      setPlaying(false);
      render({ snapshot: Number(event.target.value) });
    })
    .on("change", () => writeAddress(result, state, false));
  d3.select("#play").on("click", () => setPlaying(player === null));
  d3.select("#layout").on("change", (event) => go({ layout: event.target.value, zoom: null }));
  d3.select("#shade").on("change", (event) => go({ shaded: event.target.checked }));
  d3.select(document).on(
    "keydown",
    (event) => event.key === "Escape" && Object.keys(state.choice).length > 0 && actions.choose({}),
  );
  addEventListener("popstate", () => followAddress(false));
  followAddress(true);
})();
