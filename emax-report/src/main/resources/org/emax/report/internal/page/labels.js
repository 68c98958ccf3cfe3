// Puts names beside places, the most important first, wherever they cover no other name or marker.

const MOST_LABELS = 70;
const MOST_TRIES = 600;
const LONGEST_LABEL = 26;
const LABEL_HEIGHT = 13;

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const boxAround = ([x, y], radius) => ({ left: x - radius, right: x + radius, top: y - radius, bottom: y + radius });

/** Returns the boxes to the right of a point, to its left, above it and below it. */
function boxesBeside([x, y], width, gap) {
  const corners = [
    [x + gap, y - LABEL_HEIGHT / 2],
    [x - gap - width, y - LABEL_HEIGHT / 2],
    [x - width / 2, y - gap - LABEL_HEIGHT],
    [x - width / 2, y + gap],
  ];
  return corners.map(([left, top]) => ({ left, top, right: left + width, bottom: top + LABEL_HEIGHT }));
}

/** Returns whether a line runs through a box. */
function crosses([from, to], box) {
  const [left, right] = [from[0], to[0]].sort((a, b) => a - b);
  const [top, bottom] = [from[1], to[1]].sort((a, b) => a - b);
  if (!overlap({ left, right, top, bottom }, box)) return false;
  const side = (x, y) => Math.sign((to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]));
  return new Set([box.left, box.right].flatMap((x) => [side(x, box.top), side(x, box.bottom)])).size > 1;
}

/**
 * Each wish is a point with its text, the radius of its marker, and whether it is strong. A label keeps off the lines
 * if it can, and a strong one may cover a marker that is not.
 */
function labels(wishes, lines, view) {
  const tried = wishes.filter((wish) => view.shows(wish.point)).slice(0, MOST_TRIES);
  const taken = tried.map((wish) => ({ ...boxAround(wish.point, wish.radius), strong: wish.strong }));
  const placed = [];
  for (const wish of tried) {
    if (placed.length === MOST_LABELS) break;
    const letters = [...wish.text];
    const text = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : wish.text;
    const fits = (box, obstacles) =>
      view.shows([box.left, box.top]) &&
      view.shows([box.right, box.bottom]) &&
      !obstacles.some((other) => overlap(box, other));
    const boxes = boxesBeside(wish.point, text.length * (wish.strong ? 7.4 : 6.1), wish.radius + 3);
    const onlyStrong = wish.strong ? taken.filter((other) => other.strong) : taken;
    const free = boxes.filter((one) => fits(one, taken));
    const box =
      free.find((one) => !lines.some((line) => crosses(line, one))) ??
      free[0] ??
      boxes.find((one) => fits(one, onlyStrong));
    if (box) {
      taken.push({ ...box, strong: true });
      const anchor = ["start", "end", "middle", "middle"][boxes.indexOf(box)];
      const x = { start: box.left, end: box.right, middle: (box.left + box.right) / 2 }[anchor];
      const style = wish.strong ? "label strong" : "label";
      placed.push(svg("text", { class: style, x, y: box.bottom - 2.5, "text-anchor": anchor }, text));
    }
  }
  return placed;
}
