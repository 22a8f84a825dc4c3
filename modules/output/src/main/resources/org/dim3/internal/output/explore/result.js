/* exported readResult */
/* global isolated, folded */

// Unpacks what PageData wrote. A slot is a node in a snapshot, and each node's slots follow one another.
function readResult(text) {
  const data = JSON.parse(text);

  function unpack(packed) {
    const letters = atob(packed.slice(1));
    const bytes = new Uint8Array(letters.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
    return new { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array }[packed[0]](bytes.buffer);
  }

  function starts(counts) {
    const first = new Uint32Array(counts.length + 1);
    counts.forEach((count, at) => (first[at + 1] = first[at] + count));
    return first;
  }

  for (const name of ["snapshot", "main", "part", "certainty", "slices"]) {
    data[name] = unpack(data[name]);
  }
  const layers = [data.ties, data.hostile].filter(Boolean).map((columns) => columns.map(unpack));
  const firstSlot = starts(unpack(data.appearances));
  const firstSlice = starts(unpack(data.sliceCounts));
  for (const group of data.communities.flatMap((community) => [community, ...community.parts])) {
    Object.assign(group, { name: isolated(group.name), about: group.about.map(isolated) });
  }
  const moves = data.moves.map(([node, snapshot, earliest, latest, from, to, probability, likely]) => ({
    node,
    snapshot,
    earliest,
    latest,
    from,
    to,
    probability,
    likely,
  }));
  let keys;
  const parts = new Map(data.communities.flatMap((each) => each.parts.map((part) => [part.number, part])));
  const remainder = { name: data.remainder, colour: data.remainderColour };
  const slotsOf = (node) => d3.range(firstSlot[node], firstSlot[node + 1]);

  return {
    ...data,
    nodes: d3.range(data.ids.length),
    layouts: data.layouts.map((layout) => layout.map(unpack)),
    labels: data.labels.map(isolated),
    snapshots: data.snapshots.map(isolated),
    moves,
    movesOf: d3.group(moves, (move) => move.node),
    parts,
    slotsOf,

    // What a search looks through: the node's whole label and its id.
    keysOf(node) {
      keys ??= data.ids.map((id, each) => [folded(data.labels[each]), folded(id)]);
      return keys[node];
    },

    // The friendly ties of a snapshot, and then any hostile ones. Each tie is two entries of `ends`.
    tiesIn: (snapshot) =>
      layers.map(([first, ends], layer) => ({
        hostile: layer === 1,
        count: first[snapshot + 1] - first[snapshot],
        ends: ends.subarray(2 * first[snapshot], 2 * first[snapshot + 1]),
      })),

    // By node: its slot in the snapshot, or -1 if it is absent.
    slotsIn(snapshot) {
      return Int32Array.from(data.ids, (id, node) => {
        const slot = d3.bisectLeft(data.snapshot, snapshot, firstSlot[node], firstSlot[node + 1]);
        return slot < firstSlot[node + 1] && data.snapshot[slot] === snapshot ? slot : -1;
      });
    },

    // When shaded, the main community's slice has the colour of the node's sub-community.
    slicesOf(slot, shaded) {
      const slices = [];
      for (let at = firstSlice[slot]; at < firstSlice[slot + 1]; at++) {
        const community = data.slices[2 * at] - 1;
        const { name, colour } = data.communities[community] ?? remainder;
        const part = shaded && community === data.main[slot] ? parts.get(data.part[slot]) : undefined;
        slices.push({ name, colour: part?.colour ?? colour, share: data.slices[2 * at + 1] / 100 });
      }
      return slices;
    },

    timeOf(snapshot) {
      const label = data.snapshots[snapshot];
      return label === String(snapshot + 1) ? `Snapshot ${label}` : isolated(label);
    },
  };
}
