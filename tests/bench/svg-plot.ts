// Line plots with a logarithmic y axis, as SVG text.

const size = { width: 640, height: 360 };
const area = { left: 96, right: 470, top: 20, bottom: 310 };
const colors = ["#0072b2", "#d55e00", "#009e73", "#555555", "#cc79a7", "#e69f00"];

const powerOfTen = (n) => Number(`1e${n}`).toLocaleString("en-US", { maximumFractionDigits: 9 });

function axis(values, logarithmic, from, to) {
  const scaled = logarithmic ? values.map(Math.log10) : values;
  const low = Math.floor(Math.min(...scaled));
  const high = Math.ceil(Math.max(...scaled));
  const at = (value) => (from + ((value - low) / (high - low)) * (to - from)).toFixed(1);
  const ticks = [];
  for (let tick = low; tick <= high; tick += Math.ceil((high - low) / 10)) {
    ticks.push({ place: at(tick), text: logarithmic ? powerOfTen(tick) : tick });
  }
  return { ticks, place: (value) => at(logarithmic ? Math.log10(value) : value) };
}

/** `series` maps a name to its [x, y] points. */
export function svgPlot({ xLabel, yLabel, logX = false, series }) {
  const points = Object.values(series).flat();
  const x = axis(
    points.map(([value]) => value),
    logX,
    area.left,
    area.right,
  );
  const y = axis(
    points.map(([, value]) => value),
    true,
    area.bottom,
    area.top,
  );
  const text = (left, top, anchor, words, extra = "") =>
    `<text x="${left}" y="${top}" text-anchor="${anchor}"${extra}>${words}</text>`;
  const lines = Object.entries(series).flatMap(([name, own], i) => {
    const places = own.map(([a, b]) => [x.place(a), y.place(b)]);
    return [
      `<polyline fill="none" stroke="${colors[i]}" stroke-width="2" points="${places.join(" ")}"/>`,
      ...places.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3" fill="${colors[i]}"/>`),
      text(area.right + 16, area.top + 14 + 22 * i, "start", `● ${name}`, ` fill="${colors[i]}"`),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size.width} ${size.height}" width="${size.width}" font-family="sans-serif" font-size="13">`,
    `<title>${yLabel} against ${xLabel}</title>`,
    '<rect width="100%" height="100%" fill="white"/>',
    ...y.ticks.flatMap(({ place, text: words }) => [
      `<path d="M${area.left} ${place}H${area.right}" stroke="#dddddd"/>`,
      text(area.left - 8, Number(place) + 4, "end", words),
    ]),
    ...x.ticks.map(({ place, text: words }) => text(place, area.bottom + 20, "middle", words)),
    text((area.left + area.right) / 2, size.height - 8, "middle", xLabel),
    text(-(area.top + area.bottom) / 2, 18, "middle", yLabel, ' transform="rotate(-90)"'),
    ...lines,
    "</svg>\n",
  ].join("\n");
}
