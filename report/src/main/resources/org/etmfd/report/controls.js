// The switches under a figure. Each changes the figure's state, and has it drawn again.

const make = (tag, properties, parent) => parent.appendChild(Object.assign(document.createElement(tag), properties));

function addSelect(row, names, chosen, choose) {
  const select = make("select", {ariaLabel: "what to show"}, row);
  names.forEach(name => make("option", {textContent: name}, select));
  select.selectedIndex = chosen;
  select.onchange = () => choose(select.selectedIndex);
}

function addSwitch(row, text, state, key, redraw) {
  const label = make("label", {}, row), box = make("input", {type: "checkbox", checked: state[key]}, label);
  label.append(` ${text}`);
  box.onchange = () => {
    state[key] = box.checked;
    redraw();
  };
}

// The first frame is often empty, so an animation opens on the strongest.
function strongestFrame(figure) {
  const strengths = figure.frames.map((frame, f) => frame.high
      ?? extent([0, ...figure.curves.filter(curve => curve.frame === f).flatMap(curve => curve.y).map(Math.abs)])[1]);
  return Math.max(0, strengths.indexOf(Math.max(...strengths)));
}

function addPlayer(row, figure, state, redraw) {
  const button = make("button", {textContent: "Play"}, row);
  const slider = make("input", {type: "range", min: 0, max: figure.frames.length - 1, value: state.frame, ariaLabel: "frame"}, row);
  const label = make("output", {textContent: figure.frames[state.frame].label}, row);
  const show = frame => {
    state.frame = slider.value = frame;
    label.textContent = figure.frames[frame].label;
    redraw();
  };
  button.onclick = () => {
    state.timer = state.timer ? clearInterval(state.timer) : setInterval(() => show((state.frame + 1) % figure.frames.length), 110);
    button.textContent = state.timer ? "Pause" : "Play";
  };
  slider.oninput = () => show(Number(slider.value));
  addSwitch(row, "scale each frame", state, "ownScale", redraw);
}

function addControls(row, plot, figure, state, redraw) {
  const moving = figure.frames?.length > 1, still = figure.kind === "map" && !moving;
  if (moving) addPlayer(row, figure, state, redraw);
  if (figure.imaginary) {
    addSelect(row, PARTS.map(part => part.name(figure.colour.label)), state.part, part => {
      state.part = part;
      redraw();
    });
  }
  if (figure.reciprocal) addSwitch(row, `against ${figure.reciprocal.x.label}`, state, "reciprocal", redraw);
  if (still || figure.offersLog) addSwitch(row, "log scale", state, "log", redraw);
  const readout = still && make("span", {className: "readout"}, row);
  plot.onmousemove = readout ? event => readout.textContent = state.valueAt(event.offsetX, event.offsetY) : null;
}
