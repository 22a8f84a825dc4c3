/* exported islands */

// A layout in which each community has a disc of its own, as large as it ever needs. In each snapshot its members fill
// the disc from the middle like the seeds of a sunflower, those with the most ties first.
function islands(result) {
  const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  const SPACING = 100;
  const STRETCH = 1.25;
  const counts = new Map();
  const peaks = result.communities.map(() => 0);
  const seats = Uint32Array.from(result.main, (main, slot) => {
    const key = main * result.snapshots.length + result.snapshot[slot];
    const seat = counts.get(key) ?? 0;
    counts.set(key, seat + 1);
    peaks[main] = Math.max(peaks[main], seat + 1);
    return seat;
  });
  const shore = Math.max(2, Math.sqrt(d3.sum(peaks)) / 35);
  const discs = peaks.map((peak, community) => ({
    r: SPACING * (Math.sqrt(peak) + shore),
    peak,
    minor: result.communities[community].minor ?? false,
  }));
  const packed = d3.packSiblings(
    d3.sort(
      discs.filter((disc) => disc.peak > 0),
      (disc) => disc.minor,
      (disc) => -disc.r,
    ),
  );
  // A window is wider than it is high.
  for (const disc of packed) disc.x *= STRETCH;
  const [left, top] = [d3.min(packed, (disc) => disc.x - disc.r), d3.min(packed, (disc) => disc.y - disc.r)];
  const along = (origin, wave) =>
    Float32Array.from(
      seats,
      (seat, slot) => origin(discs[result.main[slot]]) + SPACING * Math.sqrt(seat + 0.5) * wave(seat * GOLDEN_ANGLE),
    );
  return [along((disc) => disc.x - left, Math.cos), along((disc) => disc.y - top, Math.sin)];
}
