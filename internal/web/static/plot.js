// Draws each figure's data as SVG, with zoom and a reading cursor.

/**
 * @typedef {object} Trace
 * @property {string} name
 * @property {[number, number][]} points
 * @property {string[]} labels
 * @property {boolean} line
 * @property {boolean} dashed
 * @property {boolean} area
 * @property {number} corners of its markers; 0 for none
 * @property {boolean} open
 * @property {boolean} faint
 * @typedef {{xLabel: string, yLabel: string, xMost: number, traces: Trace[]}} Data
 * @typedef {{left: number, right: number, bottom: number, top: number}} View in the data's units
 * @typedef {{trace: Trace, index: number}} Reading
 */

const COLOURS = ["#174270", "#b4500f", "#1d6b43", "#6b4a9b", "#586272", "#0f7f92"];
const MARGIN = { left: 54, right: 14, top: 8, bottom: 40 };

/** @param {Element} parent @param {string} name @param {Record<string, string | number>} attributes @param {string} [text] */
function add(parent, name, attributes, text) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  if (text) element.textContent = text;
  return parent.appendChild(element);
}

/** @param {number} value */
const shown = (value) => String(Number(value.toPrecision(5)));

/** Returns about so many round values. @param {number} low @param {number} high @param {number} count */
function ticks(low, high, count) {
  const rough = (high - low) / Math.max(count, 2);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** @param {Element} parent @param {Trace} trace @param {string} colour @param {number[][]} places in pixels */
function drawTrace(parent, trace, colour, places) {
  const points = places.map((place) => place.map((v) => v.toFixed(1))).join(" ");
  if (trace.area) add(parent, "polygon", { class: "area", points });
  if (trace.line) add(parent, "polyline", { class: `line ${trace.dashed ? "dashed" : ""} ${trace.faint ? "faint" : ""}`, stroke: colour, points });
  for (const [x, y] of trace.corners ? places : []) {
    const radius = trace.corners > 4 ? 3.6 : 5;
    const ring = Array.from({ length: trace.corners }, (_, i) => (2 * Math.PI * i) / trace.corners);
    add(parent, "polygon", { class: trace.open ? "marker open" : "marker", points: ring.map((a) => [x + radius * Math.sin(a), y - radius * Math.cos(a)]).join(" ") });
  }
}

class Plot {
  /** @param {HTMLElement} figure */
  constructor(figure) {
    /** @type {Data} */
    this.data = JSON.parse(figure.dataset.plot ?? "");
    this.svg = /** @type {SVGSVGElement} */ (add(figure, "svg", { tabindex: 0, role: "img", "aria-label": `${this.data.yLabel} against ${this.data.xLabel}` }));
    this.output = figure.appendChild(document.createElement("output"));
    this.reset = figure.appendChild(Object.assign(document.createElement("button"), { type: "button", className: "quiet", textContent: "Reset zoom" }));
    this.whole = this.wholeView();
    this.view = this.whole;
    this.cursor = add(this.svg, "g", {});
    /** @type {Reading | null} */
    this.reading = null;
    let pens = 0;
    this.colours = this.data.traces.map((trace) => COLOURS[(trace.line && trace.name ? pens++ : 4) % COLOURS.length]);
    this.drawLegend(figure.appendChild(document.createElement("figcaption")));
    this.listen();
    new ResizeObserver(() => this.show(this.view)).observe(this.svg);
  }

  /** @returns {View} */
  wholeView() {
    const view = { left: 0, right: 1e-9, bottom: 0, top: 1e-9 };
    for (const [x, y] of this.data.traces.flatMap((trace) => trace.points)) {
      Object.assign(view, { left: Math.min(view.left, x), right: Math.max(view.right, x), bottom: Math.min(view.bottom, y), top: Math.max(view.top, y) });
    }
    const right = this.data.xMost || view.right * 1.05;
    return { left: view.left - (right - view.left) * 0.02, right, bottom: view.bottom, top: view.top * 1.12 };
  }

  /** @param {HTMLElement} caption */
  drawLegend(caption) {
    this.data.traces.forEach((trace, i) => {
      if (!trace.name) return;
      const entry = caption.appendChild(document.createElement("span"));
      const places = trace.area ? [[0, 2], [20, 2], [20, 10], [0, 10]] : trace.line ? [[0, 6], [20, 6]] : [[10, 6]];
      drawTrace(add(entry, "svg", { width: 20, height: 12, "aria-hidden": "true" }), trace, this.colours[i], places);
      entry.append(trace.name);
    });
  }

  get size() {
    return [this.svg.clientWidth - MARGIN.left - MARGIN.right, this.svg.clientHeight - MARGIN.top - MARGIN.bottom];
  }

  /** Returns a point's pixels inside the axes. @param {number[]} point */
  place([x, y]) {
    const { left, right, bottom, top } = this.view;
    const [width, height] = this.inner;
    return [((x - left) / (right - left)) * width, ((top - y) / (top - bottom)) * height];
  }

  /** @param {PointerEvent} event */
  pointer(event) {
    const box = this.svg.getBoundingClientRect();
    return [event.clientX - box.left - MARGIN.left, event.clientY - box.top - MARGIN.top];
  }

  inner = [1, 1];

  /** @param {View} view */
  show(view) {
    if (!(view.right - view.left > 1e-9 * this.whole.right && view.top - view.bottom > 1e-9 * this.whole.top)) return;
    this.view = view;
    this.inner = this.size;
    this.reset.hidden = view === this.whole;
    this.svg.replaceChildren();
    const [width, height] = this.inner;
    const axes = add(this.svg, "g", { transform: `translate(${MARGIN.left} ${MARGIN.top})` });
    for (const value of ticks(view.left, view.right, width / 70)) {
      const [x] = this.place([value, 0]);
      add(axes, "line", { class: "gridline", x1: x, x2: x, y2: height });
      add(axes, "text", { x, y: height + 15, "text-anchor": "middle" }, shown(value));
    }
    for (const value of ticks(view.bottom, view.top, height / 40)) {
      const [, y] = this.place([0, value]);
      add(axes, "line", { class: "gridline", x2: width, y1: y, y2: y });
      add(axes, "text", { x: -6, y: y + 4, "text-anchor": "end" }, shown(value));
    }
    add(axes, "text", { x: width / 2, y: height + 33, "text-anchor": "middle" }, this.data.xLabel);
    add(axes, "text", { transform: `translate(-42 ${height / 2}) rotate(-90)`, "text-anchor": "middle" }, this.data.yLabel);
    const clipped = add(axes, "svg", { width, height });
    this.data.traces.forEach((trace, i) => drawTrace(clipped, trace, this.colours[i], trace.points.map((point) => this.place(point))));
    this.cursor = add(clipped, "g", {});
    this.read(this.reading);
  }

  /** @param {Reading | null} reading */
  read(reading) {
    this.reading = reading;
    this.cursor.replaceChildren();
    this.output.value = "";
    if (!reading) return;
    const point = reading.trace.points[reading.index];
    const [cx, cy] = this.place(point);
    add(this.cursor, "circle", { class: "cursor", cx, cy, r: 7 });
    const name = reading.trace.labels[reading.index] || reading.trace.name;
    this.output.value = `${name ? name + ": " : ""}${shown(point[1])} at ${shown(point[0])}`;
  }

  /** Markers count as nearer than they are, so that they are easy to hit. @param {number[]} at */
  nearest([x, y]) {
    /** @type {Reading | null} */
    let best = null;
    let least = 60;
    for (const trace of this.data.traces.filter((t) => !t.area)) {
      trace.points.forEach((point, index) => {
        const [px, py] = this.place(point);
        const distance = Math.hypot(px - x, py - y) - (trace.corners ? 6 : 0);
        if (distance < least) [least, best] = [distance, { trace, index }];
      });
    }
    return best;
  }

  /** @param {number[]} from @param {number[]} to in pixels */
  zoomTo(from, to) {
    const { left, right, bottom, top } = this.view;
    const xs = [from[0], to[0]].map((x) => left + (x / this.inner[0]) * (right - left));
    const ys = [from[1], to[1]].map((y) => top - (y / this.inner[1]) * (top - bottom));
    this.show({ left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) });
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const traces = this.data.traces.filter((trace) => !trace.area);
    const { trace, index } = this.reading ?? { trace: traces[0], index: 0 };
    const along = Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft");
    const across = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
    const share = { "+": 0.25, "=": 0.25, "-": 1 }[event.key];
    if (along) {
      this.read({ trace, index: Math.min(Math.max(index + along * (event.shiftKey ? 25 : 1), 0), trace.points.length - 1) });
    } else if (across) {
      this.read({ trace: traces[(traces.indexOf(trace) + across + traces.length) % traces.length], index: 0 });
    } else if (share && !event.ctrlKey && !event.metaKey) {
      const [x, y] = this.reading ? this.place(trace.points[index]) : this.inner.map((size) => size / 2);
      this.zoomTo([x - share * this.inner[0], y - share * this.inner[1]], [x + share * this.inner[0], y + share * this.inner[1]]);
    } else if (event.key === "0") {
      this.show(this.whole);
    } else {
      return;
    }
    event.preventDefault();
  }

  listen() {
    /** @type {number[] | null} */
    let anchor = null;
    this.svg.addEventListener("pointerdown", (event) => {
      anchor = this.pointer(event);
      this.svg.setPointerCapture(event.pointerId);
    });
    this.svg.addEventListener("pointermove", (event) => {
      const [x, y] = this.pointer(event);
      this.read(anchor ? null : this.nearest([x, y]));
      if (anchor) add(this.cursor, "rect", { class: "cursor", x: Math.min(x, anchor[0]), y: Math.min(y, anchor[1]), width: Math.abs(x - anchor[0]), height: Math.abs(y - anchor[1]) });
    });
    this.svg.addEventListener("pointerup", (event) => {
      const at = this.pointer(event);
      if (anchor && Math.abs(at[0] - anchor[0]) > 8 && Math.abs(at[1] - anchor[1]) > 8) this.zoomTo(anchor, at);
      else this.read(this.nearest(at));
      anchor = null;
    });
    this.svg.addEventListener("pointercancel", () => (anchor = null));
    this.svg.addEventListener("keydown", (event) => this.press(event));
    this.reset.addEventListener("click", () => this.show(this.whole));
  }
}

for (const figure of document.querySelectorAll("figure[data-plot]")) new Plot(/** @type {HTMLElement} */ (figure));
