/* exported sidebarView */
/* global listButtons, nodeList, folded, matcher */

// The search and the legend.
function sidebarView(result, state, actions) {
  const numbered = ({ name, minor }, community) =>
    minor || name === `Community ${community + 1}` ? name : `${community + 1}: ${name}`;
  const groups = result.communities.flatMap((each, community) => [
    { ...each, name: numbered(each, community), choice: { community } },
    ...each.parts.map((part) => ({ ...part, inner: true, choice: { part: part.number } })),
  ]);
  const matches = d3.select("#matches");
  const listMatches = nodeList(matches, result, state, (node) => actions.show({ node }));
  const isChosen = (row) => row.key === JSON.stringify(state.choice);

  function rows() {
    const present = state.slots.filter((slot) => slot >= 0);
    const count = (column) =>
      d3.rollup(
        present,
        (slots) => slots.length,
        (slot) => column[slot],
      );
    const [main, part] = [count(result.main), count(result.part)];
    return groups
      .filter((group) => state.shaded || !group.inner)
      .map((group) => {
        const size = (group.inner ? part.get(group.number) : main.get(group.choice.community)) ?? 0;
        return { ...group, key: JSON.stringify(group.choice), size, figure: size.toLocaleString("en") };
      });
  }

  function update() {
    listButtons(d3.select("#legend"), rows(), (row) => actions.choose(isChosen(row) ? {} : row.choice))
      .classed("part", (row) => row.inner)
      .classed("empty", (row) => row.size === 0)
      .select("button")
      .attr("aria-pressed", isChosen);
    // Some systems hide the scroll bar, and the list would seem to end.
    const list = document.getElementById("legend");
    d3.select("#legend-count").text(
      list.scrollHeight > list.clientHeight + 1 ? `(scroll for all ${list.children.length})` : "",
    );
  }

  d3.select("#search")
    .on("input", (event) => {
      const query = event.target.value.trim();
      const [wanted, isMatch] = [folded(query), matcher(query)];
      const found = result.nodes.filter((node) =>
        wanted ? isMatch(result.keysOf(node)) : query && result.labels[node].includes(query),
      );
      matches.selectAll("*").remove();
      listMatches(d3.sort(found, (node) => !result.keysOf(node).includes(wanted)));
      if (query && found.length === 0)
        matches.append("li").attr("class", "hint").text("No node has that in its label or id.");
    })
    .on("keydown", (event) => {
      if (event.key === "Enter") {
        event.preventDefault();
        document.querySelector("#matches button")?.click();
      }
    });
  // Safari gives a button no focus, so the list would close before the click.
  matches.on("mousedown", (event) => event.preventDefault());

  return { update, legendRows: () => rows().filter((row) => row.size > 0) };
}
