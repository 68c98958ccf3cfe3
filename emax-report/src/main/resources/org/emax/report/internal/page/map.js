// Draws the layers of the map in the viewport.

const NO_SCENARIO = { rented: [], needs: [], servers: [] };
const FEW = 60;
const LANES = 7;
const LANE_WIDTH = 4;
const POINTER_REACH = 16;

class PlanMap {
  constructor(map, words) {
    this.map = map;
    this.words = words;
    this.links = withLanes(map.links);
    this.layers = [];
    this.points = [];
    this.canvas = byId("canvas");
    this.view = new Viewport(map, this.canvas, () => this.drawSoon());
    this.canvas.addEventListener("pointermove", (event) => this.name(event));
    this.canvas.addEventListener("pointerdown", (event) => this.name(event));
    this.canvas.addEventListener("mouseleave", () => (byId("tip").hidden = true));
  }

  show(plan, scenario) {
    this.layers = layersOf(this.map, this.links, this.words, plan, scenario ?? NO_SCENARIO);
    const remark = this.map.geometry === "NONE" ? [html("li", { class: "note" }, "Laid out automatically")] : [];
    byId("map-legend").replaceChildren(...legendOf(this.layers), ...remark);
    this.draw();
  }

  drawSoon() {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  draw() {
    const { map, view } = this;
    view.fit();
    this.points = map.x.map((x, place) => view.toScreen(x, map.y[place]));
    const room = (view.width * view.height) / Math.max(1, this.points.filter((point) => view.shows(point)).length);
    const size = Math.round(10 * Math.min(1, Math.max(0.3, Math.sqrt(room) / 45))) / 10;
    this.canvas.replaceChildren(
      ...(map.geometry === "GLOBE" ? graticule(map, view) : []),
      ...this.layers.map((layer) => this.path(layer, size)),
      ...labels(this.labelWishes(size), this.boldLines(), view),
    );
  }

  /** Marks shrink on a crowded map, but the few that matter stay easy to find. */
  sizeOf(layer, size) {
    return layer.strong && (layer.lines ?? layer.places).length <= FEW ? Math.max(size, 0.75) : size;
  }

  radiusOf(layer, size) {
    return Math.round(10 * layer.radius * this.sizeOf(layer, size)) / 10;
  }

  path(layer, size) {
    const d = layer.lines ? layer.lines.map((line) => this.line(...line)) : this.marks(layer, size);
    return svg("path", { class: layer.style, style: `--size:${this.sizeOf(layer, size)}`, d: d.join("") });
  }

  /** The smallest marks all look alike, and squares are the quickest to paint. */
  marks(layer, size) {
    const radius = this.radiusOf(layer, size);
    const points = layer.places.map((place) => this.points[place]).filter((point) => this.view.shows(point));
    return points.map((point) => (radius < 1 ? square(point, 0.6) : layer.shape(point, radius)));
  }

  /** A line across the edge of a world map goes the short way: out at one side, and in at the other. */
  line(from, to, lane) {
    const [a, b] = [this.points[from], this.points[to]];
    const world = this.map.geometry === "GLOBE" ? ((360 * this.map.stretch) / this.map.unit) * this.view.scale : Infinity;
    if (Math.abs(a[0] - b[0]) > world / 2) {
      const shift = Math.sign(a[0] - b[0]) * world;
      return segment(a, [b[0] + shift, b[1]]) + segment([a[0] - shift, a[1]], b);
    }
    const side = lane % 2 ? 1 : -1;
    return lane === 0 ? segment(a, b) : bow(a, b, side * LANE_WIDTH * Math.ceil((lane % LANES) / 2));
  }

  boldLines() {
    const lines = this.layers.filter((layer) => layer.lines && layer.strong).flatMap((layer) => layer.lines);
    return lines.slice(0, MOST_TRIES).map(([from, to]) => [this.points[from], this.points[to]]);
  }

  labelWishes(size) {
    const wishes = new Map();
    const marked = this.layers.filter((layer) => layer.places).reverse();
    for (const layer of [...marked.filter((one) => one.strong), ...marked.filter((one) => !one.strong)]) {
      if (!layer.strong && size < 0.8) break;
      for (const place of layer.places.filter((one) => !wishes.has(one))) {
        const radius = this.radiusOf(layer, size);
        wishes.set(place, { point: this.points[place], text: this.map.labels[place], radius, strong: layer.strong });
      }
    }
    return [...wishes.values()];
  }

  /** Names the place under the pointer, as most have no label on a crowded map. */
  name(event) {
    const [left, top] = this.view.pointerAt(event);
    let nearest = -1;
    let reach = POINTER_REACH;
    this.points.forEach(([x, y], place) => {
      const distance = Math.hypot(x - left, y - top);
      if (distance < reach) [nearest, reach] = [place, distance];
    });
    byId("tip").hidden = nearest < 0;
    byId("tip").textContent = this.map.labels[nearest] ?? "";
  }
}
