// Sets neighbouring figures side by side, and draws each.

const holders = [...document.querySelectorAll("figure")];
for (const holder of holders) {
  if (holder.previousElementSibling.className !== "figures") {
    holder.before(Object.assign(document.createElement("div"), {className: "figures"}));
  }
  holder.previousElementSibling.append(holder);
}

function mount(holder, plot, whole) {
  const chart = echarts.init(plot), row = make("div", {className: "controls"}, holder);
  const options = whole.options ?? [whole], title = holder.querySelector("figcaption").textContent;
  let figure, state = {};
  const draw = () => ({lines: drawLines, polar: drawPolar, map: drawMap})[figure.kind](chart, figure, state);
  const choose = index => {
    clearInterval(state.timer);
    figure = {...options[index], title};
    state = {frame: figure.frames?.length > 1 ? strongestFrame(figure) : 0, part: 0, ownScale: false, log: false, reciprocal: false};
    row.replaceChildren();
    if (options.length > 1) addSelect(row, whole.names, index, choose);
    addControls(row, plot, figure, state, draw);
    draw();
  };
  choose(0);
  new ResizeObserver(() => {
    if (plot.clientWidth === chart.getWidth()) return;
    chart.resize();
    draw();
  }).observe(plot);
  holder.dataset.drawn = figure.kind;
}

JSON.parse(document.getElementById("figures").textContent).forEach((figure, index) => {
  const plot = make("div", {className: "plot"}, holders[index]);
  try {
    mount(holders[index], plot, figure);
  } catch (error) {
    plot.textContent = `This figure cannot be drawn: ${error.message}`;
  }
});
