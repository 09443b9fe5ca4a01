"use strict";
// ECharts rounds ticks badly near 1e-15 and beyond, so it only ever sees numbers near 1:
// a scale maps values to what is plotted, and plotted positions back to labels.

const INK = "#1c2733", SOFT = "#5b6877", RULE = "#e8ecf1";
const PREFIXES = {"-18": "a", "-15": "f", "-12": "p", "-9": "n", "-6": "µ", "-3": "m", 0: "", 3: "k", 6: "M", 9: "G", 12: "T", 15: "P", 18: "E"};
const takesPrefix = unit => /^(s|m|Hz|T|V|A|W|J|S|rad(?=\/))([/ ].*)?$/.test(unit);
const thousands = size => 3 * Math.floor(Math.log10(size) / 3 + 1e-9);

const power = n => "10" + [...String(n)].map(c => c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c]).join("");

function brief(value, digits = 4) {
  const rounded = Number(value.toPrecision(digits)), size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential().replace("+", "") : String(rounded);
}

function extent(values) {
  let low = Infinity, high = -Infinity;
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return low <= high ? [low, high] : [1, 1];
}

const symbol = unit => unit.replace("^-3", "⁻³").replace("^2", "²").replace("^3", "³");
const titled = (label, unit) => unit ? `${label} (${symbol(unit)})` : label;

function quantity(value, unit, digits = 4) {
  const exponent = thousands(Math.abs(Number(value.toPrecision(digits))));
  return takesPrefix(unit) && exponent in PREFIXES
      ? `${brief(value / 10 ** exponent, digits)} ${PREFIXES[exponent]}${symbol(unit)}` : `${brief(value, digits)} ${symbol(unit)}`.trim();
}

function linearScale(spec, values) {
  const [low, high] = extent(values), size = Math.max(-low, high);
  const prefixed = takesPrefix(spec.unit);
  const plain = size < 1e-300 || (prefixed ? size >= 0.5 && size < 1e3 : size >= 1e-2 && size < 1e4);
  const exponent = plain ? 0 : thousands(size);
  const unit = exponent === 0 ? spec.unit
      : prefixed && PREFIXES[exponent] ? PREFIXES[exponent] + spec.unit : `${power(exponent)} ${spec.unit}`.trim();
  const to = value => value / 10 ** exponent;
  return {name: titled(spec.label, unit), to, from: at => at * 10 ** exponent, tick: at => brief(at, 8), range: {scale: true}};
}

function logScale(spec, values) {
  const [low, high] = extent(values.filter(value => value > 0));
  // Doubling grids get a tick each, and so does a range too short for decades.
  const octaves = values.every(value => Number.isInteger(value) && Number.isInteger(Math.log2(value / low)));
  const base = octaves || high / low < 10 ? 2 : 10;
  const origin = octaves ? low : base === 2 ? 10 ** Math.floor(Math.log10(low)) : 1;
  const to = value => value > 0 ? Math.log(value / origin) / Math.log(base) : null;
  const from = at => origin * base ** at;
  const min = Math.floor(to(low) + 1e-9), span = Math.max(1, Math.ceil(to(high) - 1e-9) - min);
  const interval = Math.ceil(span / 9);
  const exponent = takesPrefix(spec.unit) && thousands(high) in PREFIXES ? thousands(high) : 0;
  const powers = base === 10 && origin === 1 && (min - exponent < -2 || min + span - exponent > 4);
  const tick = at => powers && Number.isInteger(at) ? power(at - exponent) : brief(from(at) / 10 ** exponent);
  return {name: titled(spec.label, PREFIXES[exponent] + spec.unit), to, from, tick,
    range: {min, max: min + interval * Math.ceil(span / interval), interval}};
}

function scaleOf(spec, values) {
  return (spec.log ? logScale : linearScale)(spec, values.filter(Number.isFinite));
}

function axis(scale, gap, more = {}) {
  return {
    type: "value", ...scale.range, name: scale.name, nameLocation: "middle", nameGap: gap,
    nameTextStyle: {color: INK, fontSize: 13},
    axisLine: {show: true, onZero: false, lineStyle: {color: SOFT}}, axisTick: {show: true},
    axisLabel: {formatter: scale.tick, hideOverlap: true}, splitLine: {lineStyle: {color: RULE}}, ...more,
  };
}

// Labels the round numbers between two exact ends.
function exactAxis(scale, from, to, gap, more = {}) {
  const step = 10 ** Math.floor(Math.log10((to - from) / 2));
  const round = end => Math.abs(end / step - Math.round(end / step)) < 1e-9 ? null : false;
  return axis(scale, gap, {min: from, max: to, axisLabel: {
    // An end may miss zero by rounding.
    formatter: at => scale.tick(Math.abs(at) < 1e-9 * step ? 0 : at), hideOverlap: true,
    showMinLabel: round(from), showMaxLabel: round(to),
  }, ...more});
}
