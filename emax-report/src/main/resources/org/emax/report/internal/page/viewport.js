// Which part of the map is in view: fitting, zooming and dragging.

const MOST_ZOOM = 4096;

class Viewport {
  constructor(map, canvas, onChange) {
    this.canvas = canvas;
    this.onChange = onChange;
    this.spanX = map.x.reduce((most, x) => Math.max(most, x), 0);
    this.spanY = map.y.reduce((most, y) => Math.max(most, y), 0);
    this.reset();
    this.listen();
  }

  reset() {
    this.zoom = 1;
    this.centre = [this.spanX / 2, this.spanY / 2];
  }

  /** Takes the width that the page allows, and a height that suits the map's shape. */
  fit() {
    this.width = Math.max(240, this.canvas.clientWidth);
    const margin = Math.min(44, this.width / 14);
    const across = this.width - 2 * margin;
    const natural = (across * this.spanY) / Math.max(1, this.spanX) + 2 * margin;
    this.height = Math.round(Math.min(Math.max(natural, 0.66 * this.width, 300), 1.15 * this.width, 560));
    const down = this.height - 2 * margin;
    this.scale = this.zoom * Math.min(across / Math.max(1, this.spanX), down / Math.max(1, this.spanY));
    this.canvas.setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
    this.canvas.style.height = `${this.height}px`;
    this.canvas.classList.toggle("zoomed", this.zoom > 1);
  }

  toScreen(x, y) {
    return [this.width / 2 + (x - this.centre[0]) * this.scale, this.height / 2 - (y - this.centre[1]) * this.scale];
  }

  toMap(left, top) {
    return [this.centre[0] + (left - this.width / 2) / this.scale, this.centre[1] - (top - this.height / 2) / this.scale];
  }

  shows([left, top]) {
    return left >= 0 && left <= this.width && top >= 0 && top <= this.height;
  }

  pointerAt(event) {
    const box = this.canvas.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }

  zoomBy(factor) {
    this.zoom = Math.min(MOST_ZOOM, this.zoom * factor);
    if (this.zoom <= 1) this.reset();
    this.onChange();
  }

  listen() {
    byId("zoom-in").onclick = () => this.zoomBy(2);
    byId("zoom-out").onclick = () => this.zoomBy(1 / 2);
    byId("zoom-reset").onclick = () => this.zoomBy(0);
    this.canvas.ondblclick = (event) => {
      this.centre = this.toMap(...this.pointerAt(event));
      this.zoomBy(2);
    };
    this.canvas.addEventListener("pointerdown", (event) => {
      if (this.zoom > 1) this.canvas.setPointerCapture(event.pointerId);
      this.grip = this.toMap(...this.pointerAt(event));
    });
    this.canvas.addEventListener("pointermove", (event) => {
      if (!this.canvas.hasPointerCapture(event.pointerId)) return;
      const under = this.toMap(...this.pointerAt(event));
      this.centre = this.centre.map((value, axis) => value + this.grip[axis] - under[axis]);
      this.onChange();
    });
    new ResizeObserver(() => this.canvas.clientWidth !== this.width && this.onChange()).observe(this.canvas.parentNode);
  }
}
