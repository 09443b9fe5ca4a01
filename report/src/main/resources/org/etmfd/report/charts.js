// Line and polar charts. Tooltips are drawn on the canvas, so that no name is ever read as HTML.

// The Okabe-Ito colours, which colour-blind readers can tell apart, and three more.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255", "#666666"];

function curveSeries(figure, point) {
  const names = [...new Set(figure.curves.map(curve => curve.name))];
  const series = figure.curves.map(curve => ({
    name: curve.name, type: curve.style === "points" ? "scatter" : "line",
    color: COLOURS[names.indexOf(curve.name) % COLOURS.length],
    data: curve.x.map((x, i) => point(x, curve.y[i])),
    symbol: "circle", symbolSize: curve.x.length > 40 ? 4 : 7, showSymbol: curve.style === "line" && curve.x.length <= 24,
    lineStyle: {width: curve.x.length > 1000 ? 1 : 2, type: curve.style === "dashed" ? "dashed" : "solid"},
    emphasis: {disabled: true},
  }));
  return {series, legend: {show: names.length > 1, data: names, type: "scroll", top: 16}};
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

function drawLines(chart, figure) {
  const guides = figure.slopes.flatMap(slope => slopeGuide(figure, slope));
  const xs = figure.curves.flatMap(curve => curve.x).filter(value => value !== null);
  const x = scaleOf(figure.x, xs);
  const y = scaleOf(figure.y, figure.curves.flatMap(curve => curve.y).concat(guides.flatMap(g => g.points.map(p => p[1]))));
  const {series, legend} = curveSeries(figure, (a, b) => [place(x, a), place(y, b)]);
  for (const {slope, points} of guides) {
    series.push({type: "line", data: [], markLine: {
      silent: true, symbol: "none", lineStyle: {color: SOFT, type: "dashed"}, precision: 8,
      label: {position: "insideMiddleBottom", color: SOFT, formatter: () => `slope ${brief(slope).replace("-", "−")}`},
      data: [points.map(([a, b]) => ({coord: [x.to(a), y.to(b)]}))],
    }});
  }
  const [low, high] = extent(xs), dense = !figure.x.log && xs.length > 48 && high > low;
  // Values that differ only in late digits have long ticks, which the axis's name must clear.
  const [bottom, top] = extent(figure.curves.flatMap(curve => curve.y).filter(value => value !== null));
  const digits = figure.y.log || top === bottom ? 0 : Math.log10(Math.max(-bottom, top) / (top - bottom));
  const gap = 54 + 7 * Math.min(6, Math.max(0, Math.ceil(digits) - 2));
  chart.setOption({
    animation: false, series, legend,
    grid: {left: gap + 18, right: 24, top: 48, bottom: 48},
    xAxis: dense ? exactAxis(x, x.to(low), x.to(high), 28) : axis(x, 28), yAxis: axis(y, gap),
    toolbox: {right: 0, top: -4, itemSize: 12, feature: {dataZoom: {filterMode: "none"}, saveAsImage: {pixelRatio: 2, name: "chart"}}},
    tooltip: {trigger: "axis", renderMode: "richText", confine: true, formatter: items => [
      `${titled(figure.x.label, figure.x.unit)}: ${brief(x.from(items[0].value[0]), 6)}`,
      ...items.filter(item => item.value[1] !== null).map(item => `${item.seriesName}: ${brief(y.from(item.value[1]), 6)}`),
    ].join("\n")},
  });
}

function drawPolar(chart, figure) {
  const radii = figure.curves.flatMap(curve => curve.y);
  // The innermost curve must stay clear of the centre.
  const radius = scaleOf(figure.y, [...radii, extent(radii.filter(r => r > 0))[0] / 3]);
  const {series, legend} = curveSeries(figure, (degrees, r) => [place(radius, r), degrees]);
  chart.setOption({
    animation: false, legend, polar: {center: ["50%", "52%"], radius: "68%"},
    series: series.map(one => ({...one, coordinateSystem: "polar", showSymbol: false})),
    title: {text: `radius: ${radius.name}`, left: "center", bottom: 0, textStyle: {color: INK, fontSize: 13, fontWeight: "normal"}},
    angleAxis: {type: "value", min: 0, max: 360, interval: 30, startAngle: 0, clockwise: false,
      axisLine: {lineStyle: {color: SOFT}}, axisLabel: {formatter: "{value}°"}, splitLine: {lineStyle: {color: RULE}}},
    radiusAxis: axis(radius, 0, {name: "", scale: false, splitNumber: 4, z: 5,
      axisLabel: {formatter: radius.tick, hideOverlap: true, fontSize: 11, textBorderColor: "#fff", textBorderWidth: 2}}),
    tooltip: {trigger: "axis", renderMode: "richText", confine: true, formatter: items => [
      `${brief(items[0].value[1])}°`,
      ...items.filter(item => item.value[0] !== null).map(item => `${item.seriesName}: ${brief(radius.from(item.value[0]))}`),
    ].join("\n")},
  });
}
