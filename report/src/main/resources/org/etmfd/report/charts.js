// Line and polar charts. Tooltips are drawn on the canvas, so that no name is ever read as HTML.

// The Okabe-Ito colours, which colour-blind readers can tell apart, and three more.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255", "#666666"];

const saveButton = figure => ({pixelRatio: 2, title: "Save as PNG", name: figure.title.replace(/[^\p{L}\p{N}.]+/gu, "-")});

// One polygon for each stretch without a gap.
function bandSeries(curve, point) {
  const stretches = [[]];
  curve.x.forEach((x, i) => {
    const ends = [point(x, curve.y[i], true), point(x, curve.high[i])];
    if (ends.flat().includes(null)) stretches.push([]);
    else stretches[stretches.length - 1].push(ends);
  });
  const rings = stretches.filter(ends => ends.length).map(ends => [...ends.map(end => end[0]), ...ends.map(end => end[1]).reverse()]);
  const corners = rings.flat();
  return {type: "custom", data: corners, clip: true, silent: true, tooltip: {show: false}, z: 1,
    renderItem: (item, api) => ({type: "group", children: (item.dataIndex > 0 ? [] : rings).map(ring => ({
      type: "polygon", shape: {points: ring.map(api.coord)},
      style: {fill: api.visual("color"), stroke: api.visual("color"), opacity: 0.22}}))})};
}

function lineSeries(curve, point, longest) {
  const data = curve.x.map((x, i) => point(x, curve.y[i]));
  const gap = i => !data[i] || data[i].includes(null), alone = i => !gap(i) && gap(i - 1) && gap(i + 1);
  const few = curve.style === "points" || (curve.style === "line" && longest <= 24), size = data.length > 40 ? 4 : 7;
  return {
    type: curve.style === "points" ? "scatter" : "line", data, symbol: "circle",
    // A value between two gaps has no line to show it.
    showSymbol: few || data.some((_, i) => alone(i)), symbolSize: (_, item) => few || alone(item.dataIndex) ? size : 0,
    lineStyle: {width: data.length > 1500 ? 1 : 2, type: curve.style === "dashed" ? "dashed" : "solid"},
    emphasis: {disabled: true},
  };
}

function curveSeries(curves, point) {
  const names = [...new Set(curves.map(curve => curve.name))];
  // The pieces of one line all have markers, or none has.
  const longest = name => extent(curves.filter(curve => curve.name === name && curve.style === "line").map(curve => curve.x.length))[1];
  const series = curves.map(curve => ({
    name: curve.name, color: COLOURS[names.indexOf(curve.name) % COLOURS.length],
    ...(curve.style === "band" ? bandSeries : lineSeries)(curve, point, longest(curve.name)),
  }));
  return {series, legend: {show: names.length > 1, data: names, type: "scroll", top: 16}};
}

// The chart as the reader has switched it: against the reciprocal of x, or in magnitudes on a log axis.
function switched(figure, state) {
  let {x, y, curves} = figure;
  if (state.reciprocal) {
    x = figure.reciprocal.x;
    curves = curves.map(curve => ({...curve, x: curve.x.map(at => at ? figure.reciprocal.product / at : null)}));
  }
  if (state.log) {
    const signed = curves.some(curve => !curve.high && curve.y.some(value => value < 0));
    y = {...y, log: true, label: signed ? `|${y.label}|` : y.label};
    // What is under a millionth of a millionth of the peak is rounding, and would squash the rest.
    const floor = 1e-12 * extent(curves.flatMap(curve => curve.y).map(Math.abs))[1];
    curves = curves.map(curve => curve.high ? curve : {...curve, y: curve.y.map(value => Math.abs(value) > floor ? Math.abs(value) : null)});
  }
  return {...figure, x, y, curves};
}

const place = (scale, value) => value === null ? null : scale.to(value);

// A guide runs just under the last stretch of the curve whose slope is nearest.
function slopeGuide(figure, slope) {
  const fits = figure.curves
      .map(curve => curve.x.map((x, i) => [x, curve.y[i]]).filter(([x, y]) => x > 0 && y > 0))
      .filter(points => points.length > 1 && points[0][0] !== points[points.length - 1][0])
      .map(points => {
        const [x0, y0] = points[0], [x1, y1] = points[points.length - 1];
        return {x0, x1, y1, miss: Math.abs(Math.log(y1 / y0) / Math.log(x1 / x0) - slope)};
      })
      .sort((a, b) => a.miss - b.miss);
  if (!fits.length) return [];
  const {x0, x1, y1} = fits[0];
  return [{slope, points: [x0 ** 0.6 * x1 ** 0.4, x1].map(x => [x, y1 / 3 * (x / x1) ** slope])}];
}

function drawLines(chart, given, state) {
  const figure = switched(given, state);
  const guides = figure.slopes.flatMap(slope => slopeGuide(figure, slope));
  const xs = figure.curves.flatMap(curve => curve.x).filter(value => value !== null);
  const x = scaleOf(figure.x, xs);
  const ys = figure.curves.flatMap(curve => curve.y.concat(curve.high ?? [])).filter(value => value !== null);
  const y = scaleOf(figure.y, ys.concat(guides.flatMap(g => g.points.map(p => p[1]))));
  // A band that reaches below zero goes down to the foot of a log axis.
  const {series, legend} = curveSeries(figure.curves.filter(curve => (curve.frame ?? state.frame) === state.frame),
      (a, b, foot) => [place(x, a), foot && figure.y.log && b !== null && b <= 0 ? y.range.min : place(y, b)]);
  for (const {slope, points} of guides) {
    series.push({type: "line", data: [], markLine: {
      silent: true, symbol: "none", lineStyle: {color: SOFT, type: "dashed"}, precision: 8,
      label: {position: "insideMiddleBottom", color: SOFT, formatter: () => `slope ${brief(slope).replace("-", "−")}`},
      data: [points.map(([a, b]) => ({coord: [x.to(a), y.to(b)]}))],
    }});
  }
  const [low, high] = extent(xs), dense = !figure.x.log && (xs.length > 48 || figure.overlay !== undefined) && high > low;
  // Values that differ only in late digits have long ticks, which the axis's name must clear.
  const [bottom, top] = extent(ys);
  const digits = figure.y.log || top === bottom ? 0 : Math.log10(Math.max(-bottom, top) / (top - bottom));
  const gap = 54 + 7 * Math.min(6, Math.max(0, Math.ceil(digits) - 2));
  // An animation keeps one axis for all its frames.
  const reach = Math.max(-bottom, top) * 1.05, fixed = figure.frames.length > 1 && !state.ownScale && reach > 0;
  const frame = {x: gap + 18, y: 48, width: chart.getWidth() - gap - 42, height: chart.getHeight() - 96};
  const hidden = chart.getOption()?.legend?.[0]?.selected;
  chart.setOption({
    animation: false, series, legend: {...legend, selected: hidden}, backgroundColor: "#fff",
    title: {show: !ys.length, text: "no values", left: "center", top: "middle", textStyle: {color: SOFT, fontWeight: "normal"}},
    grid: {left: frame.x, top: frame.y, width: frame.width, height: frame.height},
    xAxis: dense ? exactAxis(x, x.to(low), x.to(high), 28) : axis(x, 28),
    yAxis: fixed ? exactAxis(y, y.to(bottom < 0 ? -reach : 0), y.to(reach), gap) : axis(y, gap),
    toolbox: {right: 0, top: -4, itemSize: 12, feature: {dataZoom: {filterMode: "none"}, saveAsImage: saveButton(figure)}},
    tooltip: {trigger: "axis", renderMode: "richText", confine: true, formatter: items => [
      `${figure.x.label}: ${quantity(x.from(items[0].value[0]), figure.x.unit, 6)}`,
      ...items.filter(item => item.value[1] !== null).map(item => `${item.seriesName}: ${quantity(y.from(item.value[1]), figure.y.unit, 6)}`),
    ].join("\n")},
  }, true);
  chart.off("datazoom");
  if (figure.overlay !== undefined) {
    const mark = () => chart.setOption({graphic: [overlayGraphic(chart,
        alongX(OVERLAYS[figure.overlay], at => chart.convertToPixel({xAxisIndex: 0}, x.to(at)), frame), frame)]});
    mark();
    chart.on("datazoom", mark);
  }
}

function drawPolar(chart, figure) {
  const radii = figure.curves.flatMap(curve => curve.y);
  // The innermost curve must stay clear of the centre.
  const radius = scaleOf(figure.y, [...radii, extent(radii.filter(r => r > 0))[0] / 3]);
  const [min, max] = figure.range.map(radius.to);
  const range = figure.range.length ? {min, max, interval: (max - min) / 4} : {};
  const {series, legend} = curveSeries(figure.curves, (degrees, r) => [place(radius, r), degrees]);
  chart.setOption({
    animation: false, legend, polar: {center: ["50%", "52%"], radius: "68%"}, backgroundColor: "#fff",
    toolbox: {right: 0, top: -4, itemSize: 12, feature: {saveAsImage: saveButton(figure)}},
    series: series.map(one => ({...one, coordinateSystem: "polar", showSymbol: false})),
    title: {text: `radius: ${radius.name}`, left: "center", bottom: 0, textStyle: {color: INK, fontSize: 13, fontWeight: "normal"}},
    angleAxis: {type: "value", min: 0, max: 360, interval: 30, startAngle: 0, clockwise: false,
      axisLine: {lineStyle: {color: SOFT}}, axisLabel: {formatter: "{value}°"}, splitLine: {lineStyle: {color: RULE}}},
    radiusAxis: axis(radius, 0, {name: "", scale: false, splitNumber: 4, axisLabel: {show: false}, axisTick: {show: false}, ...range}),
    tooltip: {trigger: "axis", renderMode: "richText", confine: true, formatter: items => [
      `${brief(items[0].value[1])}°`,
      ...items.filter(item => item.value[0] !== null).map(item => `${item.seriesName}: ${brief(radius.from(item.value[0]))}`),
    ].join("\n")},
  }, true);
  labelRings(chart, radius);
}

// Up the spoke at 105°, a ring's label needs only its height, and meets no angle's label.
function labelRings(chart, radius) {
  const rings = chart.getModel().getComponent("radiusAxis").axis.scale.getTicks().map(tick => tick.value).slice(1);
  const pixel = ring => chart.convertToPixel({polarIndex: 0}, [ring, 105]);
  const every = rings.length > 1 ? Math.ceil(15 / Math.abs(pixel(rings[1])[1] - pixel(rings[0])[1])) : 1;
  chart.setOption({graphic: rings.filter((_, i) => (rings.length - 1 - i) % every === 0).map(ring => ({
    type: "text", x: pixel(ring)[0], y: pixel(ring)[1], z: 10, silent: true,
    style: {text: radius.tick(ring), align: "center", verticalAlign: "middle", fill: SOFT, fontSize: 11, stroke: "#fff", lineWidth: 3},
  }))});
}
