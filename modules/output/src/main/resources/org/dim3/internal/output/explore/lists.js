/* exported listButtons, nodeList */
/* global countOf */

// A list of buttons, each with a colour, a name and a figure. An item keeps its button, and so the keyboard's focus.
// Users' text goes in through text() alone.
function listButtons(list, items, choose) {
  const rows = list
    .selectAll("li.item")
    .data(items, (item) => item.key)
    .join((enter) => {
      const row = enter.insert("li", ".more").attr("class", "item");
      const button = row.append("button").attr("type", "button").attr("class", "row");
      ["swatch", "name", "figure"].forEach((part) => button.append("span").attr("class", part));
      return row;
    });
  rows.select("button").on("click", (event, item) => choose(item));
  rows.select(".swatch").style("background", (item) => item.colour);
  rows.select(".name").text((item) => item.name);
  rows.select(".figure").text((item) => item.figure);
  return rows;
}

// Returns a function that lists some nodes. A long list ends in a button for the rest.
function nodeList(list, result, state, choose) {
  let most = 200;
  return function show(nodes) {
    const items = nodes.slice(0, most).map((node) => {
      const slot = state.slots[node] >= 0 ? state.slots[node] : result.slotsOf(node)[0];
      const moves = result.movesOf.get(node);
      return {
        key: node,
        name: result.labels[node],
        colour: result.communities[result.main[slot]].colour,
        figure: moves ? countOf(moves.length, "move") : "",
      };
    });
    listButtons(list, items, (item) => choose(item.key));
    list
      .selectAll(".more")
      .data(nodes.length > most ? [nodes] : [])
      .join((enter) =>
        enter
          .append("li")
          .attr("class", "more")
          .call((row) => row.append("button").attr("type", "button").attr("class", "link")),
      )
      .select("button")
      .text(`Show the other ${countOf(nodes.length - most, "node")}`)
      .on("click", () => {
        const next = most;
        most = Infinity;
        show(nodes);
        list.selectAll("button").nodes()[next].focus();
      });
  };
}
