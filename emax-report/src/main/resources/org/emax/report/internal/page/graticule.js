// Lines of latitude and longitude, and a scale, for a map on the globe.

const KM_PER_DEGREE = 111.2;

/** Returns the largest of 1, 2 and 5 times a power of ten that is at most the value. */
function roundNumberBelow(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((multiple) => multiple * power <= value) ?? 1);
}

function multiplesBetween(low, high) {
  const step = high - low > 100 ? (high - low > 200 ? 60 : 30) : roundNumberBelow((high - low) / 3);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

function degrees(value, positive, negative) {
  const size = Number(Math.abs(value).toFixed(8));
  return `${size}°${size % 180 === 0 ? "" : value > 0 ? positive : negative}`;
}

function graticule(map, view) {
  const toGlobe = ([x, y]) => [(map.origin[0] + x * map.unit) / map.stretch, map.origin[1] + y * map.unit];
  const toScreen = (longitude, latitude) =>
    view.toScreen((longitude * map.stretch - map.origin[0]) / map.unit, (latitude - map.origin[1]) / map.unit);
  const [west, north] = toGlobe(view.toMap(0, 0));
  const [east, south] = toGlobe(view.toMap(view.width, view.height));
  const line = (d) => svg("path", { class: "graticule", d });
  const caption = (x, y, text) => svg("text", { class: "degrees", x, y }, y > 10 && x < view.width - 32 ? text : "");

  const meridians = multiplesBetween(west, east).flatMap((longitude) => {
    const [x] = toScreen(longitude, 0);
    const name = degrees(longitude - 360 * Math.round(longitude / 360), "E", "W");
    return [line(`M${x} 0V${view.height}`), caption(x + 3, view.height - 4, name)];
  });
  const parallels = multiplesBetween(Math.max(-90, south), Math.min(90, north)).flatMap((latitude) => {
    const [, y] = toScreen(0, latitude);
    return [line(`M0 ${y}H${view.width}`), caption(3, y - 3, degrees(latitude, "N", "S"))];
  });

  // No one scale is true across a continent's worth of latitudes.
  if (north - south > 40) return [...meridians, ...parallels];
  const kmPerPixel = (KM_PER_DEGREE * (east - west) * Math.cos(((north + south) / 360) * Math.PI)) / view.width;
  const km = roundNumberBelow(Math.abs(kmPerPixel) * 90);
  const left = view.width - 14 - km / kmPerPixel;
  const bar = svg("path", { class: "scale", d: `M${left} ${view.height - 26}v5H${view.width - 14}v-5` });
  return [...meridians, ...parallels, bar, caption(left + 4, view.height - 25, `${amount(km)} km`)];
}
