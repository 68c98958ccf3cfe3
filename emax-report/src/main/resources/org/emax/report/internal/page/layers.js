// What the map shows for a plan and a scenario, from the bottom layer up.

/** Gives each link a line: its ends, and a lane that counts the links between them from 0. */
function withLanes(links) {
  const seen = new Map();
  return links.map(([element, from, to]) => {
    const ends = [Math.min(from, to), Math.max(from, to)];
    const lane = seen.get(String(ends)) ?? 0;
    seen.set(String(ends), lane + 1);
    return { element, line: [...ends, lane] };
  });
}

/** A layer has either lines, or places with a shape and a radius. Strong ones have first claim on the space. */
function layersOf(map, links, words, plan, scenario) {
  const bought = new Set(plan.bought);
  const rented = new Set(scenario.rented);
  const stageOf = (element) => (bought.has(element) ? "now" : rented.has(element) ? "later" : "never");
  const linksOf = (stage) => links.filter(({ element }) => stageOf(element) === stage).map(({ line }) => line);
  const sitesOf = (stage) => map.sites.filter(([element]) => stageOf(element) === stage).map(([, place]) => place);

  const estimated = new Set(map.estimated);
  const everyPlaceIsASite = map.sites.length === map.x.length;
  const spareSites = everyPlaceIsASite ? [] : sitesOf("never");
  const plain = [...map.x.keys()].filter((place) => !estimated.has(place));
  const service = scenario.needs
    .map((place, index) => [place, scenario.servers[index], 0])
    .filter(([, server]) => server >= 0);

  const now = `${capitalised(words.buy)} now`;
  const later = `${capitalised(words.rent)} in this scenario`;
  const need = `${capitalised(words.need)} in this scenario`;
  const root = plan.root < 0 ? [] : [plan.root];
  return [
    { style: "spare-link", name: `Other ${words.elements}`, lines: linksOf("never") },
    { style: "service", name: "Served from", lines: service, strong: true },
    { style: "rented-link", name: later, lines: linksOf("later"), strong: true },
    { style: "bought-link", name: now, lines: linksOf("now"), strong: true },
    { style: "place", places: plain, shape: circle, radius: 3 },
    { style: "estimated", name: "Position estimated", places: map.estimated, shape: circle, radius: 3.5 },
    { style: "spare-site", name: "Candidate", places: spareSites, shape: square, radius: 4.5 },
    { style: "need", name: need, places: scenario.needs, shape: triangle, radius: 7, strong: scenario.needs.length <= 8 },
    { style: "rented-site", name: later, places: sitesOf("later"), shape: diamond, radius: 11, strong: true },
    { style: "bought-site", name: now, places: sitesOf("now"), shape: square, radius: 9, strong: true },
    { style: "root", name: "Root", places: root, shape: star, radius: 12, strong: true },
  ].filter((layer) => (layer.lines ?? layer.places).length > 0);
}

function legendOf(layers) {
  const entry = (layer) => {
    const d = layer.lines ? segment([0, 8], [28, 8]) : layer.shape([14, 8], Math.min(layer.radius, 7));
    return html("li", {}, svg("svg", { class: "key" }, svg("path", { class: layer.style, d })), layer.name);
  };
  return layers.filter((layer) => layer.name).reverse().map(entry);
}
