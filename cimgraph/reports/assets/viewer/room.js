// Which parts of a view are covered, on a raster. Points are pairs of pixels.

const CELL = 3;

class Raster {
  constructor(width, height) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  /** The number of covered cells in a box, which is given by its middle and size. Sets them to `value`, if given. */
  visit([[x, y], width, height], value) {
    const [left, right] = [Math.max(0, Math.floor((x - width / 2) / CELL)), Math.min(this.columns - 1, (x + width / 2) / CELL)];
    const [top, bottom] = [Math.max(0, Math.floor((y - height / 2) / CELL)), Math.min(this.rows - 1, (y + height / 2) / CELL)];
    let covered = 0;
    for (let row = top; row <= bottom; row++) {
      for (let at = row * this.columns + left; at <= row * this.columns + right; at++) {
        covered += this.cells[at];
        if (value !== undefined) this.cells[at] = value;
      }
    }
    return covered;
  }

  covered(box) {
    return this.visit(box);
  }

  cover(box) {
    this.visit(box, 1);
  }

  uncover(box) {
    this.visit(box, 0);
  }

  coverLine(start, end) {
    const steps = Math.ceil(distance(start, end) / CELL);
    for (let step = 0; step < steps; step++) {
      const [x, y] = between(start, end, step / steps);
      this.cells[Math.floor(y / CELL) * this.columns + Math.floor(x / CELL)] = 1;
    }
  }
}

const distance = (one, other) => Math.hypot(other[0] - one[0], other[1] - one[1]);
const between = (one, other, share) => [one[0] + (other[0] - one[0]) * share, one[1] + (other[1] - one[1]) * share];

/** The part of a straight line that lies in the view, or null. */
function clipped(start, end, { width, height }, inset = 1) {
  let [from, to] = [0, 1];
  for (const [axis, size] of [width, height].entries()) {
    const run = end[axis] - start[axis] || 1e-9;
    const [one, other] = [(inset - start[axis]) / run, (size - inset - start[axis]) / run];
    [from, to] = [Math.max(from, Math.min(one, other)), Math.min(to, Math.max(one, other))];
  }
  return from <= to ? [between(start, end, from), between(start, end, to)] : null;
}
