/* exported readAddress, writeAddress */

// The view as the part of the address after the #, which the report's links also write. Its numbers start at 1.
// What an address names and the result lacks is ignored.
function readAddress(result) {
  const given = new URLSearchParams(location.hash.slice(1));
  const index = (name) => Number(given.get(name) ?? 0) - 1;
  const node = result.ids.indexOf(given.get("node"));
  const choices = [
    node >= 0 && { node },
    result.communities[index("community")] && { community: index("community") },
    result.parts.has(index("part")) && { part: index("part") },
    result.findings[index("finding")] && { finding: index("finding") },
    given.has("flow") && { flow: given.get("flow") },
  ];
  const zoom = (given.get("zoom") ?? "").split("_").map(Number);
  return {
    snapshot: index("snapshot") in result.snapshots ? index("snapshot") : null,
    choice: choices.find(Boolean) ?? {},
    layout: given.get("layout"),
    shaded: given.has("parts"),
    zoom: zoom.length === 3 && zoom.every(Number.isFinite) && zoom[0] > 0 ? zoom : null,
  };
}

function writeAddress(result, state, replace) {
  const { node, flow, ...numbered } = state.choice;
  const parts = [
    ["snapshot", state.snapshot + 1],
    ["node", result.ids[node]],
    ["flow", flow],
    ...Object.entries(numbered).map(([name, index]) => [name, index + 1]),
    ["layout", state.layout],
    ["parts", state.shaded ? 1 : null],
    ["zoom", state.zoom?.map((value) => Number(value.toFixed(2))).join("_")],
  ];
  const hash = `#${new URLSearchParams(parts.filter(([, value]) => (value ?? null) !== null))}`;
  if (hash !== location.hash) history[replace ? "replaceState" : "pushState"]("written here", "", hash);
}
