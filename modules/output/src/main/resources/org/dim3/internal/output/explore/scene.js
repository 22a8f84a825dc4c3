/* exported paintScene, MOST_TIES */
/* global shortened, widthOf */

const MOST_TIES = 12000;

// Paints one snapshot. `at` has the size of the picture, the nodes that are present, their places and their radius.
function paintScene(painter, result, state, at) {
  const MOST_LABELS = 90;
  // Among more communities than this, a name may not be much wider than its nodes.
  const FEW_CROWDS = 12;
  const LEAST_LABELLED_RADIUS = 7;
  const chosen = state.choice.node;
  const inSight = at.nodes.filter(
    (node) =>
      Math.abs(at.x(node) - at.width / 2) < at.width / 2 + 20 &&
      Math.abs(at.y(node) - at.height / 2) < at.height / 2 + 20,
  );
  const marked = inSight.filter((node) => state.marked?.(node) ?? true);
  const communityOf = (node) => result.main[state.slots[node]];
  const taken = [];

  function paintTies({ hostile, count, ends }) {
    const drawn = Math.min(count, MOST_TIES);
    const line = (tie, opacity) => {
      const [one, other] = ends.subarray(2 * tie, 2 * tie + 2);
      painter.line(at.x(one), at.y(one), at.x(other), at.y(other), opacity, hostile);
    };
    const opacity =
      (hostile ? 1.6 : 1) * Math.min(0.5, 4.5 / Math.sqrt(drawn + 1)) * (state.marked || chosen >= 0 ? 0.5 : 1);
    for (let pick = 0; pick < drawn; pick++) line(Math.floor((pick * count) / drawn), opacity);
    for (let tie = 0; chosen >= 0 && tie < count; tie++) {
      if (ends[2 * tie] === chosen || ends[2 * tie + 1] === chosen) line(tie, hostile ? 1 : 0.7);
    }
  }

  function paintPies(nodes, opacity) {
    for (const node of nodes) {
      const slices = result.slicesOf(state.slots[node], state.shaded);
      const whole = d3.sum(slices, (slice) => slice.share);
      let angle = -Math.PI / 2;
      for (const { colour, share } of slices) {
        painter.wedge(at.x(node), at.y(node), at.radius, angle, share / whole, colour, opacity);
        angle += (2 * Math.PI * share) / whole;
      }
    }
  }

  // Returns whether there was room. A name of a community must not lie on another community's nodes.
  function label(text, x, y, style, community) {
    const half = widthOf(text, style) / 2 + 3;
    const middle = Math.max(half, Math.min(at.width - half, x));
    if (
      y < 12 ||
      y > at.height ||
      taken.some((box) => Math.abs(box.middle - middle) < box.half + half && Math.abs(box.y - y) < 15)
    )
      return false;
    if (community !== undefined) {
      const under = inSight.filter(
        (node) => Math.abs(at.y(node) - y + 5) < 7 + at.radius && Math.abs(at.x(node) - middle) < half + at.radius,
      );
      if (10 * under.filter((node) => communityOf(node) !== community).length > under.length) return false;
    }
    taken.push({ middle, y, half });
    painter.text(text, middle, y, style);
    return true;
  }

  // The longest form of the name that fits, down to the legend's number. Above the crowd while its pies are large
  // enough to read, and on it otherwise.
  function nameCommunities() {
    const crowds = d3.sort(d3.group(marked, communityOf), ([, members]) => -members.length).slice(0, MOST_LABELS);
    for (const [community, members] of crowds) {
      const { name, minor } = result.communities[community];
      const [x, y] = [d3.median(members, at.x), d3.median(members, at.y)];
      const reach = 1.5 * d3.median(members, (node) => Math.hypot(at.x(node) - x, at.y(node) - y));
      const above = Math.max(y - reach, d3.min(members, at.y)) - at.radius - 7;
      const heights = at.radius >= LEAST_LABELLED_RADIUS ? [above, y + 5] : [y + 5];
      const style = { size: 13, bold: true };
      const room = crowds.length > FEW_CROWDS ? 3.5 * (reach + at.radius) : Infinity;
      const forms = [shortened(name, 36), shortened(name, 16), String(minor ? "" : community + 1)];
      forms.some(
        (form) =>
          form && widthOf(form, style) <= room && heights.some((height) => label(form, x, height, style, community)),
      );
    }
  }

  const nameNode = (node, style) =>
    label(shortened(result.labels[node], 30), at.x(node), at.y(node) + at.radius + style.size + 2, style);
  result.tiesIn(state.snapshot).forEach(paintTies);
  if (state.marked)
    paintPies(
      inSight.filter((node) => !state.marked(node)),
      0.18,
    );
  paintPies(marked, 1);
  if (inSight.includes(chosen)) {
    painter.ring(at.x(chosen), at.y(chosen), at.radius + 3);
    nameNode(chosen, { size: 14, bold: true });
  }
  nameCommunities();
  if (marked.length <= 20 || at.radius >= LEAST_LABELLED_RADIUS) {
    const room = taken.length + MOST_LABELS;
    for (const node of marked.slice(0, 8 * MOST_LABELS)) {
      if (taken.length < room && node !== chosen) nameNode(node, { size: 11 });
    }
  }
}
