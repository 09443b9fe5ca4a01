// Outlines and labels over a map or a chart. They are painted on a canvas, so no label is read as markup.

const OVERLAYS = JSON.parse(document.getElementById("overlays").textContent);
// In the order in which labels pick their places.
const LOOKS = {
  source: {colour: "#c2410c", width: 2.5},
  monitor: {colour: "#047857", width: 2, dash: [6, 3]},
  contour: {colour: "#a21caf", width: 1.5, dash: [2, 2]},
  cut_off: {colour: "#a21caf", width: 1.5, dash: [3, 2], threaded: true},
  resonance: {colour: "#713f12", width: 1.5, dash: [8, 3, 2, 3], threaded: true},
  layer: {colour: "#5b6877", width: 1, dash: [4, 3], hatched: true},
  wall: {colour: "#1c2733", width: 4},
  object: {colour: "#1c2733", width: 1.25},
};
const DIRECTIONS = [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [1, 1], [-1, -1], [-1, 1]];
const LABEL_HEIGHT = 15, LONGEST_LABEL = 44, MOST_LABELS = 300;

const pairs = path => Array.from({length: path.length / 2}, (_, i) => [path[2 * i], path[2 * i + 1]]);

// Marks in pixels, for a map.
const onPlane = (marks, pixel) => marks.map(mark => ({...mark, paths: mark.paths.map(path => pairs(path).map(pixel))}));

// Marks in pixels, for a chart: a place is an upright line, and a range a strip.
function alongX(marks, pixel, frame) {
  const top = frame.y, bottom = frame.y + frame.height;
  return marks.map(mark => ({...mark, strip: true, paths: mark.paths.map(path => {
    const [from, to] = extent(pairs(path).map(([x]) => pixel(x)));
    if (from === to) return [[from, top], [from, bottom]];
    // A bracket, so that a source or a monitor does not hide what it covers.
    if (mark.role === "source" || mark.role === "monitor") return [[from, bottom - 14], [from, bottom - 6], [to, bottom - 6], [to, bottom - 14]];
    return [[from, top - 3], [to, top - 3], [to, bottom + 3], [from, bottom + 3], [from, top - 3]];
  })}));
}

function boundsOf(points) {
  const [left, right] = extent(points.map(p => p[0])), [top, bottom] = extent(points.map(p => p[1]));
  return {left, right, top, bottom, x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top};
}

function trace(pen, path, radius) {
  pen.beginPath();
  if (path.length === 1) pen.arc(...path[0], radius, 0, 2 * Math.PI);
  else path.forEach(point => pen.lineTo(...point));
}

function hatch(pen, path) {
  const box = boundsOf(path);
  pen.save();
  trace(pen, path);
  pen.clip();
  pen.beginPath();
  for (let at = 8 * Math.floor((box.left + box.top) / 8); at < box.right + box.bottom; at += 8) {
    pen.moveTo(at - box.top, box.top);
    pen.lineTo(at - box.bottom, box.bottom);
  }
  Object.assign(pen, {strokeStyle: "rgba(91, 104, 119, 0.35)", lineWidth: 0.8});
  pen.stroke();
  pen.restore();
}

function arrowPaths(mark) {
  const {x, y} = boundsOf(mark.paths[0]), length = Math.hypot(...mark.arrow);
  const dx = mark.arrow[0] / length, dy = -mark.arrow[1] / length;
  const at = (along, across) => [x + along * dx - across * dy, y + along * dy + across * dx];
  return [[at(0, 0), at(26, 0)], [at(19, 5), at(26, 0), at(19, -5)]];
}

const strokesOf = mark => mark.paths.concat(mark.arrow ? arrowPaths(mark) : []);

// A source shows through the ring of a monitor at the same point.
const dotRadius = mark => mark.role === "source" ? 3 : 6;

// What lies under all lines: hatching, and a pale edge that keeps a line visible on dark colours.
function paintGround(pen, mark) {
  const look = LOOKS[mark.role];
  for (const path of strokesOf(mark)) {
    if (look.hatched && mark.label) hatch(pen, path);
    trace(pen, path, dotRadius(mark));
    if (mark.strip && mark.role === "object") Object.assign(pen, {fillStyle: "rgba(28, 39, 51, 0.06)"}).fill();
    Object.assign(pen, {strokeStyle: `rgba(255, 255, 255, ${look.threaded ? 0.8 : 0.5})`, lineWidth: look.width + 1.5}).stroke();
  }
}

function paintLines(pen, mark) {
  const look = LOOKS[mark.role];
  pen.save();
  Object.assign(pen, {globalAlpha: mark.beside ? 0.45 : 1, fillStyle: look.colour, strokeStyle: look.colour,
    lineWidth: mark.strip && mark.role === "object" ? 0.6 : look.width});
  for (const path of strokesOf(mark)) {
    trace(pen, path, dotRadius(mark));
    if (path.length === 1 && mark.role === "source") pen.fill();
    pen.setLineDash(path.length > 1 ? look.dash ?? [] : []);
    pen.stroke();
  }
  pen.restore();
}

// The point at a share of a path's length from its start, and whether the path is steep there.
function pointAlong(path, share) {
  const lengths = path.slice(1).map((p, i) => Math.hypot(p[0] - path[i][0], p[1] - path[i][1]));
  let left = share * lengths.reduce((a, b) => a + b, 0), i = 0;
  for (; i < lengths.length - 1 && left > lengths[i]; i++) left -= lengths[i];
  const [[x0, y0], [x1, y1]] = [path[i], path[i + 1]], part = lengths[i] ? left / lengths[i] : 0;
  return {x: x0 + part * (x1 - x0), y: y0 + part * (y1 - y0), steep: Math.abs(y1 - y0) > 4 * Math.abs(x1 - x0) && lengths[i] > 40};
}

// Where a label of this width might stand, the best first.
function labelPlaces(mark, width) {
  const size = path => boundsOf(path).width + boundsOf(path).height;
  const path = mark.paths.reduce((a, b) => size(b) > size(a) + 1 ? b : a), box = boundsOf(path);
  const gap = LABEL_HEIGHT / 2 + 4, shares = [0.5, 0.25, 0.75, 0.12, 0.88, 0.38, 0.62, 0.02, 0.98];
  const beside = ({x, y, steep}) => steep
      ? [{x: x - gap, y, upright: true}, {x: x + gap, y, upright: true}] : [{x, y: y - gap}, {x, y: y + gap}];
  const around = ({x, y}, distances) => distances.flatMap(distance => DIRECTIONS.map(([dx, dy]) => ({
    x: x + dx * (distance + width / 2), y: y + dy * (distance + LABEL_HEIGHT / 2), from: distance > 10 && [x, y]})));
  if (path.length === 1) return around(box, [8, 30, 55, 80]);
  // A plasma's layers lie close together, so each label sits on its line; and away from the middle, where waves mostly are.
  if (LOOKS[mark.role].threaded) return [0.2, 0.8, 0.5, 0.35, 0.65, 0.08, 0.92].map(share => {
    const [before, after] = [pointAlong(path, share - 0.04), pointAlong(path, share + 0.04)];
    return {...pointAlong(path, share), upright: Math.abs(after.y - before.y) > Math.abs(after.x - before.x)};
  }).concat(shares.flatMap(share => beside(pointAlong(path, share))));
  const tall = box.height > box.width, upright = tall && box.width < width + 6;
  const inside = shares.map(share => tall || mark.strip
      ? {x: box.x, y: box.top + share * box.height, upright} : {x: box.left + share * box.width, y: box.y});
  // The middle of a sheet is its arrow's.
  const outside = (mark.arrow ? shares.slice(1) : shares).flatMap(share => beside(pointAlong(path, share)));
  if (mark.role === "layer" || (mark.strip && mark.role === "object" && box.width > LABEL_HEIGHT)) return inside.concat(outside);
  const summit = boundsOf(path.filter(p => p[1] < box.top + 0.5));
  const closed = box.width > 1 && box.height > 1 && path[0].every((at, k) => Math.abs(at - path[path.length - 1][k]) < 0.01);
  if (!closed || mark.strip) return outside;
  // No wave passes a cut-off, so its middle is free.
  const middle = mark.role === "contour" && box.width > width + 8 && box.height > 3 * gap ? [{x: box.x, y: box.y}] : [];
  return [...middle, ...beside({x: summit.x, y: box.top}), ...outside, ...around({x: summit.x, y: box.top}, [30, 55])];
}

function paintLabels(pen, marks, frame) {
  const taken = marks.flatMap(mark => mark.paths.filter(path => path.length === 1)).map(([[x, y]]) => ({x, y, width: 14, height: 14}));
  const overlaps = (a, b) => 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
  // A label would hide much of a small object, so it stands aside if it can.
  const small = marks.filter(mark => mark.role === "object" && !mark.strip && !mark.beside).flatMap(mark => mark.paths.map(boundsOf))
      .filter(box => box.width < frame.width / 3 && box.height < frame.height / 3);
  const clamp = (at, size, from, room) => Math.max(from + size / 2 + 2, Math.min(from + room - size / 2 - 2, at));
  Object.assign(pen, {font: "11.5px system-ui, sans-serif", textAlign: "center", textBaseline: "middle"});
  for (const mark of marks.filter(each => each.label).slice(0, MOST_LABELS)) {
    const text = mark.label.length > LONGEST_LABEL ? `${mark.label.slice(0, LONGEST_LABEL - 1)}…` : mark.label;
    const length = pen.measureText(text).width + 6;
    const free = labelPlaces(mark, length).map(({x, y, from, upright: wanted}) => {
      const upright = wanted && length < frame.height;
      const [width, height] = upright ? [LABEL_HEIGHT, length] : [length, LABEL_HEIGHT];
      return {x: clamp(x, width, frame.x, frame.width), y: clamp(y, height, frame.y, frame.height), width, height, upright, from};
    }).filter(box => !taken.some(other => overlaps(box, other)));
    const place = free.find(box => !small.some(other => overlaps(box, other))) ?? free[0];
    if (!place) continue;
    taken.push(place);
    pen.save();
    if (place.from) {
      const [x, y] = place.from, nearest = (at, centre, size) => Math.max(centre - size / 2, Math.min(centre + size / 2, at));
      trace(pen, [[x, y], [nearest(x, place.x, place.width), nearest(y, place.y, place.height)]]);
      Object.assign(pen, {strokeStyle: "rgba(255, 255, 255, 0.7)", lineWidth: 2.5}).stroke();
      Object.assign(pen, {strokeStyle: LOOKS[mark.role].colour, lineWidth: 1}).stroke();
    }
    pen.translate(place.x, place.y);
    pen.rotate(place.upright ? -Math.PI / 2 : 0);
    Object.assign(pen, {globalAlpha: 0.85, fillStyle: "#fff"}).fillRect(-length / 2, -LABEL_HEIGHT / 2, length, LABEL_HEIGHT);
    Object.assign(pen, {globalAlpha: mark.beside ? 0.65 : 1, fillStyle: LOOKS[mark.role].colour}).fillText(text, 0, 0.5);
    pen.restore();
  }
}

// A picture of marks that are given in pixels, cut off at the plot's frame.
function overlayGraphic(chart, given, frame) {
  const width = chart.getWidth(), height = chart.getHeight(), roles = Object.keys(LOOKS);
  const canvas = Object.assign(document.createElement("canvas"), {width: 2 * width, height: 2 * height});
  const shows = box => box.right >= frame.x - 2 && box.left <= frame.x + frame.width + 2 && box.bottom >= frame.y - 2 && box.top <= frame.y + frame.height + 2;
  const marks = given.map(mark => ({...mark, paths: mark.paths.filter(path => shows(boundsOf(path)))}))
      .filter(mark => mark.paths.length).sort((a, b) => roles.indexOf(a.role) - roles.indexOf(b.role));
  const pen = canvas.getContext("2d");
  pen.scale(2, 2);
  pen.lineJoin = "round";
  pen.rect(frame.x - 2, frame.y - 2, frame.width + 4, frame.height + 4);
  pen.clip();
  marks.forEach(mark => paintGround(pen, mark));
  [...marks].reverse().forEach(mark => paintLines(pen, mark));
  paintLabels(pen, marks, frame);
  return {id: "overlay", type: "image", x: 0, y: 0, z: 6, silent: true, style: {image: canvas, width, height}};
}
