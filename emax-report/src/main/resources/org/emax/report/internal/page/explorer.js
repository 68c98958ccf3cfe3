// Ties the choice of a plan and of a scenario to the map, the table and the sections below.

const MOST_RENTALS_NAMED = 200;

class Explorer {
  constructor(data, problem, map) {
    this.data = data;
    this.problem = problem;
    this.table = new ScenarioTable((rank) => this.choose(rank).then(() => this.bringIntoView()));
    byId("panes").hidden = false;
    byId("panes").classList.toggle("without-map", !map);
    byId("map").hidden = !map;
    this.map = map && new PlanMap(map, problem);
    if (data.map === false) byId("panes").before(html("p", { class: "note" }, "The map is too large to include."));
    byId("plan")?.addEventListener("change", (event) => this.showPlan(event.target.selectedIndex));
  }

  /** Keeps the chosen scenario, so that plans can be compared in it. At first it is the one that adds most. */
  async showPlan(index) {
    const plan = await unpackJson(this.data.plans[index]);
    const rank = this.plan ? plan.order.indexOf(this.plan.order[this.rank]) : 0;
    this.plan = plan;
    this.blocks = this.data.blocks[index];
    this.rows = plan.order.map((scenario, rank) => ({
      rank,
      name: this.problem.scenarios[scenario],
      chance: plan.chances[rank],
      cost: plan.costs[rank],
      weight: plan.weights[rank],
    }));
    this.table.show(this.rows);
    document.querySelectorAll(".plan").forEach((sections, other) => (sections.hidden = other !== index));
    await this.choose(rank);
  }

  /** Shows the scenario of this rank, or at -1 the first stage alone. */
  async choose(rank) {
    const { plan } = this;
    this.rank = rank;
    const scenario = await this.detailsOf(rank);
    if (rank !== this.rank || plan !== this.plan) return;
    this.table.mark(rank);
    this.map?.show(plan, scenario);
    byId("chosen").replaceChildren(...this.describe(this.rows[rank], scenario));
  }

  async detailsOf(rank) {
    const size = this.data.blockSize;
    const block = Math.floor(rank / size);
    if (!this.blocks[block]) return undefined;
    const scenarios = await unpackBlock(this.blocks[block], Math.min(size, this.rows.length - block * size));
    return scenarios[rank % size];
  }

  describe(row, scenario) {
    if (!row) return [html("p", {}, "Choose a scenario to see what happens in it.")];
    const clear = html("button", { type: "button", id: "clear" }, "Clear");
    clear.onclick = () => this.choose(-1);
    const share = `adds ${amount(row.cost * row.weight)} to the total`;
    return [
      clear,
      html("p", {}, html("b", {}, "Scenario ", named(row.name))),
      html("p", {}, `Costs ${amount(row.cost)} if it occurs; ${share}.`),
      html("p", { class: "rentals" }, ...this.rentals(scenario)),
    ];
  }

  rentals(scenario) {
    const { rent, element, elements, names } = this.problem;
    if (!this.plan.recourse) return [];
    if (!scenario) return ["Its details were left out to keep this file small. They are in the result file."];
    const count = scenario.rented.length;
    if (count === 0) return [`There is nothing ${rent === this.problem.buy ? "more " : ""}to ${rent}.`];
    const listed = scenario.rented.slice(0, MOST_RENTALS_NAMED).flatMap((index) => ["; ", named(names[index])]);
    const rest = count > MOST_RENTALS_NAMED ? `; and ${amount(count - MOST_RENTALS_NAMED)} more.` : ".";
    return [`${capitalised(rent)} ${amount(count)} ${count === 1 ? element : elements}: `, ...listed.slice(1), rest];
  }

  /** On a phone the map is above the table, and may have scrolled away. */
  bringIntoView() {
    byId(this.map ? "map" : "chosen").scrollIntoView({ block: "nearest" });
  }
}

const data = JSON.parse(byId("data").textContent);
const explorer = new Explorer(data, await unpackJson(data.problem), data.map ? await unpackJson(data.map) : null);
await explorer.showPlan(0);
