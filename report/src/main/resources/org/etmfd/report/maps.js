// Field maps and animations: a picture between two ECharts axes, with a colour bar.

const SIGNED = [[5, 48, 97], [67, 147, 195], [255, 255, 255], [214, 96, 77], [103, 0, 31]];
const UNSIGNED = [[255, 255, 255], [199, 233, 180], [65, 182, 196], [34, 94, 168], [8, 29, 88]];
const CYCLIC = [[60, 30, 80], [67, 127, 195], [240, 236, 236], [204, 106, 77], [60, 30, 80]];
const MISSING = 255, TOP = 254, MOST_DECADES = 6;

// What a reader may see of complex values.
const PARTS = [
  {name: label => `Re ${label}`, of: re => re},
  {name: label => `Im ${label}`, of: (re, im) => im},
  {name: label => `|${label}|`, of: Math.hypot},
  {name: label => `phase of ${label}`, of: (re, im) => re || im ? Math.atan2(im, re) * 180 / Math.PI : NaN, cyclic: true},
];

function blend(palette, part) {
  const at = Math.max(0, Math.min(1, part)) * (palette.length - 1), i = Math.min(palette.length - 2, Math.floor(at));
  return palette[i].map((c, k) => Math.round(c + (at - i) * (palette[i + 1][k] - c)));
}

// Undoes Raster.fine or Raster.coarse.
function decode(raster) {
  const bytes = atob(raster.levels);
  return new Float64Array(raster.width * raster.height).map((_, p) => {
    if (raster.step) {
      const level = (bytes.charCodeAt(2 * p) << 24 >> 16) | bytes.charCodeAt(2 * p + 1);
      return level === -32768 ? NaN : raster.origin + raster.knee * Math.sinh(level * raster.step);
    }
    const level = bytes.charCodeAt(p);
    return level === MISSING ? NaN : raster.low * (1 - level / TOP) + raster.high * (level / TOP);
  });
}

// The magnitude that all but a few pixels stay under.
const usualSize = values => values.filter(Number.isFinite).map(Math.abs).sort().at(-1 - Math.floor(values.length / 500)) ?? 0;

// The values that the reader has asked for, with the scale and the range of their colours.
function colouring(figure, state) {
  const frame = figure.frames[state.frame], part = figure.imaginary && PARTS[state.part];
  let values = decode(frame), spec = figure.colour;
  if (part) {
    const imaginary = decode(figure.imaginary);
    values = values.map((re, p) => part.of(re, imaginary[p]));
    spec = {label: part.name(spec.label), unit: part.cyclic ? "°" : spec.unit};
  }
  if (part?.cyclic) return {values, spec, palette: CYCLIC, range: [-180, 180], interval: 90};
  const finite = values.filter(Number.isFinite);
  const [low, high] = extent(figure.frames.length > 1 && !state.ownScale ? figure.frames.flatMap(each => [each.low, each.high])
      : figure.covers ?? finite);
  const size = Math.max(-low, high);
  if (state.log && size > 0) {
    const least = Math.max(extent(finite.map(Math.abs))[0], size / 10 ** MOST_DECADES);
    return {values: values.map(Math.abs), spec: {...spec, log: true, label: low < 0 ? `|${spec.label}|` : spec.label},
      palette: UNSIGNED, range: [Math.min(least, size / 2), size]};
  }
  const frames = figure.frames.length > 1 && !state.ownScale;
  const usual = !figure.clipsPeaks ? size
      : frames ? figure.usual ??= Math.max(...figure.frames.map(each => usualSize(decode(each)))) : usualSize(finite);
  if (usual < size / 3) {
    const top = Math.max(usual, size / 30);
    return {values, spec: {...spec, label: `${spec.label}, clipped`}, palette: low < 0 ? SIGNED : UNSIGNED, range: [low < 0 ? -top : 0, top]};
  }
  if (low < 0) return {values, spec, palette: SIGNED, range: [-size, size]};
  // Values that are all alike are left white.
  return {values, spec, palette: UNSIGNED, range: high - low > 1e-9 * size ? [low < 0.01 * high ? 0 : low, high] : [low, low + (size || 1)]};
}

function paint(raster, values, colourOf) {
  const canvas = Object.assign(document.createElement("canvas"), {width: raster.width, height: raster.height});
  const pixels = new ImageData(raster.width, raster.height);
  values.forEach((value, p) => pixels.data.set(colourOf(value), 4 * p));
  canvas.getContext("2d").putImageData(pixels, 0, 0);
  return canvas;
}

// Scales a frame up into the plot. A still shows its cells; an animation's coarse frames are smoothed.
function picture(figure, raster, values, palette, shareOf, plot, pixel) {
  const canvas = Object.assign(document.createElement("canvas"), {width: 2 * plot.width, height: 2 * plot.height});
  const pen = canvas.getContext("2d"), colours = Array.from({length: 255}, (_, level) => [...blend(palette, level / 254), 255]);
  const [left, top] = pixel([figure.x.from, figure.y.to]), [right, bottom] = pixel([figure.x.to, figure.y.from]);
  const draw = image => pen.drawImage(image, 2 * (left - plot.x), 2 * (top - plot.y), 2 * (right - left), 2 * (bottom - top));
  pen.imageSmoothingEnabled = figure.frames.length > 1;
  draw(paint(raster, values, value => Number.isNaN(value) ? [120, 120, 120, 255] : colours[Math.round(254 * Math.max(0, Math.min(1, shareOf(value))))]));
  if (figure.shade) {
    const {low, high} = figure.shade;
    draw(paint(figure.shade, decode(figure.shade), value => [0, 0, 0, Number.isNaN(value) ? 150 : 50 * (value - low) / (high - low)]));
  }
  return canvas;
}

// True proportions, unless that would leave a sliver.
function fitPlot(chart, across, up) {
  const aspect = Math.max(1 / 4, Math.min(4, across / up)), room = Math.max(60, chart.getWidth() - 170);
  const height = Math.round(Math.min(Math.max(380, room / 2), room / aspect)), width = Math.round(height * aspect);
  if (chart.getHeight() !== height + 68) {
    chart.getDom().style.height = `${height + 68}px`;
    chart.resize();
  }
  return {x: Math.round(62 + (room - width) / 2), y: 20, width, height};
}

function colourBar({spec, range, interval}, more) {
  const scale = scaleOf(spec, range), [from, to] = range.map(scale.to);
  // ECharts counts ticks from the lower end, so a log bar ends on whole ticks.
  const ends = spec.log ? [Math.floor(from + 1e-9), Math.ceil(to - 1e-9)] : [from, to];
  return {axis: exactAxis(scale, ...ends, 50, {...more, interval: spec.log ? 1 : interval}),
    shareOf: value => ((scale.to(value) ?? -Infinity) - ends[0]) / (ends[1] - ends[0])};
}

function drawMap(chart, figure, state) {
  const [x0, x1, y0, y1] = figure.within ?? [figure.x.from, figure.x.to, figure.y.from, figure.y.to];
  // A length and a time, as in a B-scan, have no true proportions.
  const plot = figure.y.label === "t" ? fitPlot(chart, 1, 1) : fitPlot(chart, x1 - x0, y1 - y0);
  const x = scaleOf(figure.x, [x0, x1]), y = scaleOf(figure.y, [y0, y1]);
  const pixel = ([a, b]) => [plot.x + plot.width * (a - x0) / (x1 - x0), plot.y + plot.height * (y1 - b) / (y1 - y0)];
  const raster = figure.frames[state.frame], colours = colouring(figure, state), {values, palette} = colours;
  const bare = {splitLine: {show: false}, z: 5}, few = size => size < 200 ? 2 : 5;
  const bar = colourBar(colours, {...bare, splitNumber: Math.max(few(plot.height), 4), gridIndex: 1, position: "right", nameRotate: 90});
  const gradient = new echarts.graphic.LinearGradient(0, 1, 0, 0, palette.map((c, i) => ({offset: i / (palette.length - 1), color: `rgb(${c})`})));
  const {x: left, y: top, width, height} = plot;
  chart.setOption({
    animation: false, backgroundColor: "#fff",
    toolbox: {right: 0, top: -4, itemSize: 12, feature: {saveAsImage: saveButton(figure)}},
    grid: [{left, top, width, height, show: true, borderColor: SOFT, z: 4},
      {left: left + width + 14, top, width: 12, height, show: true, borderColor: SOFT, backgroundColor: gradient}],
    xAxis: [exactAxis(x, x.to(x0), x.to(x1), 28, {...bare, splitNumber: few(width)}), {gridIndex: 1, show: false}],
    yAxis: [exactAxis(y, y.to(y0), y.to(y1), 44, {...bare, splitNumber: few(height)}), bar.axis],
    graphic: [{id: "picture", type: "image", x: left, y: top, z: 1, silent: true,
      style: {image: picture(figure, raster, values, palette, bar.shareOf, plot, pixel), width, height}},
      ...figure.overlay === undefined ? [] : [overlayGraphic(chart, onPlane(OVERLAYS[figure.overlay], pixel), plot)]],
  }, true);
  // An animation's values are too rough to quote.
  state.valueAt = figure.frames.length > 1 ? null : (px, py) => {
    const a = x0 + (px - left) / width * (x1 - x0), b = y1 - (py - top) / height * (y1 - y0);
    const i = Math.floor((a - figure.x.from) / (figure.x.to - figure.x.from) * raster.width);
    const j = Math.floor((figure.y.to - b) / (figure.y.to - figure.y.from) * raster.height);
    const value = a >= x0 && a <= x1 && b >= y0 && b <= y1 && i >= 0 && i < raster.width ? values[j * raster.width + i] : NaN;
    return Number.isFinite(value) ? `${quantity(value, colours.spec.unit, 3)} at ${quantity(a, figure.x.unit, 3)}, ${quantity(b, figure.y.unit, 3)}` : "";
  };
}
