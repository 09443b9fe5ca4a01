// Sets neighbouring figures side by side, and draws each.

const holders = [...document.querySelectorAll("figure")];
for (const holder of holders) {
  if (holder.previousElementSibling.className !== "figures") {
    holder.before(Object.assign(document.createElement("div"), {className: "figures"}));
  }
  holder.previousElementSibling.append(holder);
}

JSON.parse(document.getElementById("figures").textContent).forEach((figure, index) => {
  const holder = holders[index];
  const plot = holder.appendChild(Object.assign(document.createElement("div"), {className: "plot"}));
  try {
    const chart = echarts.init(plot), state = {frame: 0, ownScale: false};
    const draw = () => ({lines: drawLines, polar: drawPolar, map: drawMap})[figure.kind](chart, figure, state);
    draw();
    if (figure.kind === "map" && figure.frames.length > 1) addControls(holder, figure, state, draw);
    new ResizeObserver(() => {
      if (plot.clientWidth === chart.getWidth()) return;
      chart.resize();
      draw();
    }).observe(plot);
    holder.dataset.drawn = figure.kind;
  } catch (error) {
    plot.textContent = `This figure cannot be drawn: ${error.message}`;
  }
});
