// Field maps and animations: a picture between two ECharts axes, with a colour bar.

const SIGNED = [[5, 48, 97], [67, 147, 195], [255, 255, 255], [214, 96, 77], [103, 0, 31]];
const UNSIGNED = [[255, 255, 255], [199, 233, 180], [65, 182, 196], [34, 94, 168], [8, 29, 88]];
const MISSING = 255, TOP = 254;

function blend(palette, part) {
  const at = Math.max(0, Math.min(1, part)) * (palette.length - 1), i = Math.min(palette.length - 2, Math.floor(at));
  return palette[i].map((c, k) => Math.round(c + (at - i) * (palette[i + 1][k] - c)));
}

function paint(raster, colourOf) {
  const canvas = Object.assign(document.createElement("canvas"), {width: raster.width, height: raster.height});
  const pixels = new ImageData(raster.width, raster.height), levels = atob(raster.levels);
  const colours = Array.from({length: 256}, (_, level) => colourOf(level));
  for (let p = 0; p < levels.length; p++) pixels.data.set(colours[levels.charCodeAt(p)], 4 * p);
  canvas.getContext("2d").putImageData(pixels, 0, 0);
  return canvas;
}

// Scales a frame up. A still shows its cells; an animation's coarse frames are smoothed.
function picture(frame, shade, palette, [low, high], width, height, smooth) {
  const canvas = Object.assign(document.createElement("canvas"), {width: 2 * width, height: 2 * height});
  const pen = canvas.getContext("2d");
  const part = level => (frame.low * (1 - level / TOP) + frame.high * (level / TOP) - low) / (high - low);
  pen.imageSmoothingEnabled = smooth;
  pen.drawImage(paint(frame, level => level === MISSING ? [120, 120, 120, 255] : [...blend(palette, part(level)), 255]),
      0, 0, canvas.width, canvas.height);
  if (shade) {
    pen.drawImage(paint(shade, level => [0, 0, 0, level === MISSING ? 150 : 35 * level / TOP]), 0, 0, canvas.width, canvas.height);
    outline(pen, shade, canvas.width / shade.width, canvas.height / shade.height);
  }
  return canvas;
}

// Traces where the shade passes half its depth, as a strong field would hide the shade alone.
function outline(pen, shade, dx, dy) {
  const levels = atob(shade.levels), inside = (i, j) => levels.charCodeAt(j * shade.width + i) > TOP / 2;
  pen.fillStyle = "rgba(0, 0, 0, 0.45)";
  for (let j = 0; j < shade.height; j++) {
    for (let i = 0; i < shade.width; i++) {
      if (i > 0 && inside(i, j) !== inside(i - 1, j)) pen.fillRect(i * dx - 1, j * dy, 2, dy);
      if (j > 0 && inside(i, j) !== inside(i, j - 1)) pen.fillRect(i * dx, j * dy - 1, dx, 2);
    }
  }
}

function colourRange(frames, signed) {
  const [low, high] = extent(frames.flatMap(frame => [frame.low, frame.high]));
  const size = Math.max(-low, high) || 1;
  return signed ? [-size, size] : [low < high ? low : 0, size];
}

function drawMap(chart, figure, state) {
  const x = scaleOf(figure.x, [figure.x.from, figure.x.to]), y = scaleOf(figure.y, [figure.y.from, figure.y.to]);
  const frame = figure.frames[state.frame], signed = figure.frames.some(each => each.low < 0);
  const palette = signed ? SIGNED : UNSIGNED, range = colourRange(state.ownScale ? [frame] : figure.frames, signed);
  const colour = scaleOf(figure.colour, range);
  // True proportions, unless that would leave a sliver.
  const aspect = Math.max(1 / 4, Math.min(4, (figure.x.to - figure.x.from) / (figure.y.to - figure.y.from)));
  const room = Math.max(60, chart.getWidth() - 170);
  const height = Math.round(Math.min(380, room / aspect)), width = Math.round(height * aspect);
  const left = 62 + (room - width) / 2, top = 14;
  if (chart.getHeight() !== height + 62) {
    chart.getDom().style.height = `${height + 62}px`;
    chart.resize();
  }
  const bare = {splitLine: {show: false}, z: 5}, few = height < 200 ? 2 : 5;
  const bar = new echarts.graphic.LinearGradient(0, 1, 0, 0, palette.map((c, i) => ({offset: i / (palette.length - 1), color: `rgb(${c})`})));
  chart.setOption({
    animation: false,
    grid: [{left, top, width, height, show: true, borderColor: SOFT, z: 4},
      {left: left + width + 14, top, width: 12, height, show: true, borderColor: SOFT, backgroundColor: bar}],
    xAxis: [exactAxis(x, x.to(figure.x.from), x.to(figure.x.to), 28, bare), {gridIndex: 1, show: false}],
    yAxis: [exactAxis(y, y.to(figure.y.from), y.to(figure.y.to), 44, {...bare, splitNumber: few}),
      exactAxis(colour, colour.to(range[0]), colour.to(range[1]), 50, {...bare, splitNumber: Math.max(few, 4), gridIndex: 1, position: "right", nameRotate: 90})],
    graphic: [{id: "picture", type: "image", x: left, y: top, z: 1, silent: true,
      style: {image: picture(frame, figure.shade, palette, range, width, height, figure.frames.length > 1), width, height}}],
  });
}

function addControls(holder, figure, state, redraw) {
  const make = (tag, properties, parent) => parent.appendChild(Object.assign(document.createElement(tag), properties));
  const row = make("div", {className: "controls"}, holder);
  const button = make("button", {textContent: "Play"}, row);
  const slider = make("input", {type: "range", min: 0, max: figure.frames.length - 1, ariaLabel: "frame"}, row);
  const label = make("output", {}, row);
  const option = make("label", {}, row), own = make("input", {type: "checkbox", checked: state.ownScale}, option);
  option.append(" scale each frame");
  const show = frame => {
    state.frame = slider.value = frame;
    label.textContent = figure.frames[frame].label;
    redraw();
  };
  let timer = 0;
  button.onclick = () => {
    timer = timer ? clearInterval(timer) : setInterval(() => show((state.frame + 1) % figure.frames.length), 110);
    button.textContent = timer ? "Pause" : "Play";
  };
  slider.oninput = () => show(Number(slider.value));
  own.onchange = () => {
    state.ownScale = own.checked;
    redraw();
  };
  // The first frame is often empty, so open on the strongest.
  const strengths = figure.frames.map(frame => frame.high);
  show(strengths.indexOf(Math.max(...strengths)));
}
