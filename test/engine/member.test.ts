/** The questions that the checks ask a member. Every expected value is worked out by hand from the sketch in its test. */
import { memberOf, memberUnder } from "../../src/engine/member";

describe("a rectangle, seen from all the anchors", () => {
  const member = memberOf({ edges: [120, Infinity, 300, 80] });

  test("has a free edge on each side that is given", () => {
    expect(member.freeEdges).toEqual([0, 2, 3]);
    expect(member.freeEdges.map((side) => member.distanceTo(side))).toEqual([120, 300, 80]);
    expect(member.sideDistances(0)).toEqual({ c_a: 80, c_b: Infinity });
    expect(member.sideDistances(3)).toEqual({ c_a: 300, c_b: 120 });
    expect(member.nearestEdge()).toBe(80);
  });

  test.each([
    [80, 0, 0],
    [120, 1, 80],
    [121, 2, 120],
    [Infinity, 3, 300],
  ])("within %d mm has %d edges, the farthest at %d mm", (reach, count, farthest) => {
    expect([member.edgesWithin(reach), member.farthestEdgeWithin(reach)]).toEqual([count, farthest]);
  });

  test("can leave out edges, and does not itself change", () => {
    expect(member.without([3]).asRectangle()).toEqual([120, Infinity, 300, Infinity]);
    expect(member.without([0, 2, 3]).nearestEdge()).toBe(Infinity);
    expect(member.freeEdges).toEqual([0, 2, 3]);
  });
});

describe("a rectangle under a plate", () => {
  // Three anchors form an L. The concrete ends at x = −150 and at y = −180.
  const [corner, right, top] = [
    { x: -100, y: -100 },
    { x: 100, y: -100 },
    { x: -100, y: 100 },
  ];
  const member = memberUnder({ points: [corner, right, top], edges: [80, Infinity, Infinity, 50] });

  test("is farther away from some of the anchors", () => {
    expect(member.seenFrom([right]).asRectangle()).toEqual([80, Infinity, Infinity, 250]);
    expect(member.seenFrom([top]).asRectangle()).toEqual([280, Infinity, Infinity, 50]);
    expect(member.seenFrom([right]).seenFrom([corner, top]).nearestEdge()).toBe(50);
  });

  test("cuts the projected area at its edges, and counts an overlap once", () => {
    // Squares of 300 mm cover 400 × 430 mm, less the 200 × 200 mm at the corner that has no anchor.
    expect(member.projectedArea(300)).toBe(400 * 430 - 200 * 200);
    expect(member.without([3]).projectedArea(300)).toBe(500 * 430 - 200 * 200);
    // Squares of 120 mm do not meet. Two of them lose 10 mm at the left edge.
    expect(member.projectedArea(120)).toBe(120 * 120 + 2 * 110 * 120);
  });

  test("ends one anchor's area halfway to its neighbours", () => {
    expect(member.seenFrom([corner]).areaBetween([right, top], 300)).toBeCloseTo(150 * 180, 6);
  });

  test("lies under only a part of a plate that overhangs", () => {
    const bearing = member.under({ lx: 320, ly: 300 });
    expect(bearing).toEqual({ left: -150, right: 160, bottom: -150, top: 150 });
    expect(member.beyond(bearing)).toEqual({ x: 0, y: 30 });
  });
});
