/* exported movesView */
/* global countOf, folded, matcher */

// Every move, in a table that can be sorted and searched.
function movesView(result, state, actions) {
  const PAGE = 100;
  const collator = new Intl.Collator("en", { numeric: true });
  const nameOf = (community) => result.communities[community].name;
  const byText = (text) => (one, other) => collator.compare(text(one), text(other));
  const columns = [
    { title: "Node", order: byText((move) => result.labels[move.node]) },
    { title: "When", order: (one, other) => one.snapshot - other.snapshot },
    { title: "From", order: byText((move) => nameOf(move.from)) },
    { title: "To", order: byText((move) => nameOf(move.to)) },
    { title: "Probability", order: (one, other) => one.probability - other.probability, first: -1 },
  ];
  const names = result.communities.map((community) => folded(community.name));
  const times = result.snapshots.map((label, snapshot) => folded(result.timeOf(snapshot)));
  const body = d3.select("#moves tbody");
  const headers = d3.select("#moves thead tr").selectAll("th").data(columns).join("th").attr("scope", "col");
  let sorted = { column: columns[1], direction: 1 };
  let most = PAGE;

  function fill(row) {
    const move = row.datum();
    row
      .append("td")
      .append("button")
      .attr("type", "button")
      .attr("class", "link")
      .text(result.labels[move.node])
      .on("click", () => actions.show({ node: move.node }, move.snapshot));
    const when = row.append("td").text(result.snapshots[move.snapshot]);
    if (move.earliest < move.latest)
      when
        .append("span")
        .attr("class", "hint")
        .text(` (${result.snapshots[move.earliest]} to ${result.snapshots[move.latest]})`);
    for (const community of [move.from, move.to]) {
      const cell = row.append("td");
      cell.append("span").attr("class", "swatch").style("background", result.communities[community].colour);
      cell.append("span").text(nameOf(community));
    }
    row.append("td").text(move.likely);
  }

  function draw() {
    const query = d3.select("#move-search").property("value");
    const matches = matcher(query);
    const found = result.moves
      .filter(
        (move) =>
          !query || matches([...result.keysOf(move.node), names[move.from], names[move.to], times[move.snapshot]]),
      )
      .sort((one, other) => sorted.direction * sorted.column.order(one, other));
    body
      .selectAll("tr")
      .data(found.slice(0, most), (move) => `${move.node} ${move.snapshot} ${move.to}`)
      .join((enter) => enter.append("tr").each((move, at, rows) => fill(d3.select(rows[at]))));
    headers.attr("aria-sort", (column) =>
      column === sorted.column ? (sorted.direction > 0 ? "ascending" : "descending") : null,
    );
    const all = countOf(result.moves.length, "move");
    d3.select("#move-count").text(
      `${found.length < result.moves.length ? `${found.length.toLocaleString("en")} of ${all}` : all}${found.length > most ? `; the first ${most.toLocaleString("en")} are shown` : ""}`,
    );
    d3.select("#more-moves").attr("hidden", found.length > most ? null : "");
    update();
  }

  function update() {
    body
      .selectAll("tr")
      .classed("chosen", (move) => move.node === state.choice.node && move.snapshot === state.snapshot);
  }

  headers
    .append("button")
    .attr("type", "button")
    .text((column) => column.title)
    .on("click", (event, column) => {
      sorted = { column, direction: column === sorted.column ? -sorted.direction : (column.first ?? 1) };
      draw();
    });
  d3.select("#move-search").on("input", draw);
  d3.select("#more-moves").on("click", () => {
    const next = most;
    most *= 3;
    draw();
    body.selectAll("button").nodes()[next].focus();
  });
  d3.select("#moves").attr("hidden", result.moves.length > 0 ? null : "");
  draw();
  return { update };
}
