package org.emax.problems.clustering.internal.stock;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One item's cheapest shipments in one scenario, from depots that may be partly open, with the cut that they prove.
 *
 * <p>Any prices u for the clients and tolls t for the depots, t not negative, bound the cost from below by
 *
 * <pre>sum of need u  -  sum of t surviving stock  -  sum over depots of open x sum of need max(0, u - t - unit cost)</pre>
 *
 * where going unserved is one more source, always open, that costs the penalty and holds what a promise allows. A unit
 * shipped saves its holding cost, so that is taken off the unit costs and paid on all that survives.
 */
final class ItemFlow {
    private static final int NO_SOURCE = -1;

    private final Stock stock;
    private final int item;
    private final Item goods;
    private final double[] held;
    private final double[] surviving;
    private final double dearest;

    /** The positions in the scenario of the clients that need the item. */
    private final int[] clients;

    private final double[] needs;
    private final double total;
    private final double[][] distances;

    /** The depots that have anything to send. Going unserved is the source after them. */
    private final int[] sources;

    private final int[] sourceOfDepot;
    private final double[][] costs;
    private final Balancer balancer;
    private final boolean isFeasible;

    /**
     * Finds the shipments.
     *
     * @param share of the demand, that has to be served under a promise
     * @param tolls by depot and then for going unserved, to start from
     */
    ItemFlow(Stock stock, Event event, int item, double[] held, OptionalDouble share, double[] tolls) {
        this.stock = stock;
        this.item = item;
        this.goods = stock.items().get(item);
        this.held = held;
        this.surviving = event.surviving();
        this.dearest = goods.dearestShipment(share.isPresent());
        this.clients = IntStream.range(0, event.clients().length)
                .filter(client -> event.needs()[item][client] > 0)
                .toArray();
        this.needs = Arrays.stream(clients)
                .mapToDouble(client -> event.needs()[item][client])
                .toArray();
        this.total = Arrays.stream(needs).sum();
        this.distances = Arrays.stream(clients)
                .mapToObj(client -> stock.routes().to(event.clients()[client]))
                .toArray(double[][]::new);
        this.sources = IntStream.range(0, surviving.length)
                .filter(depot -> held[depot] > 0 && supply(depot) > 0)
                .toArray();
        this.sourceOfDepot = new int[surviving.length];
        this.costs = new double[sources.length + 1][needs.length];
        Arrays.fill(sourceOfDepot, NO_SOURCE);
        for (int source = 0; source < sources.length; source++) {
            sourceOfDepot[sources[source]] = source;
            unitCosts(sources[source], costs[source]);
        }
        Arrays.fill(costs[sources.length], goods.penalty());
        // More than all the demand is as good as no limit, and far more would drown it in rounding.
        double ample = 2 * total;
        this.balancer = new Balancer(
                needs,
                bySource(
                        depot -> Math.min(supply(depot), ample),
                        share.orElse(0) > 0 ? (1 - share.getAsDouble()) * total : ample),
                bySource(depot -> held[depot], 2),
                costs,
                bySource(depot -> tolls[depot], tolls[surviving.length]));
        this.isFeasible = balancer.balance();
    }

    private double[] bySource(IntToDoubleFunction ofDepot, double ofUnserved) {
        double[] values = new double[sources.length + 1];
        Arrays.setAll(values, source -> source < sources.length ? ofDepot.applyAsDouble(sources[source]) : ofUnserved);
        return values;
    }

    private int shelf(int depot) {
        return stock.shelf(depot, item).element();
    }

    private double supply(int depot) {
        return surviving[depot] * held[shelf(depot)];
    }

    private double[] unitCosts(int depot, double[] byClient) {
        double perDistance = goods.costPerDistance();
        double holding = goods.holding();
        for (int client = 0; client < byClient.length; client++) {
            double cost = distances[client][depot] * perDistance;
            byClient[client] = cost <= dearest ? cost - holding : Double.POSITIVE_INFINITY;
        }
        return byClient;
    }

    /** Returns whether the share can be served. */
    boolean isFeasible() {
        return isFeasible;
    }

    /** Adds the bound on the item's cost, and leaves its tolls for the next solve to start from. */
    void addBound(Bound bound, double[] tolls) {
        double[] prices = prices();
        double[] scratch = new double[needs.length];
        Gains gains = new Gains(needs);
        for (int depot = 0; depot < surviving.length; depot++) {
            if (surviving[depot] > 0) {
                int source = sourceOfDepot[depot];
                gains.of(prices, source == NO_SOURCE ? unitCosts(depot, scratch) : costs[source]);
                tolls[depot] = source == NO_SOURCE ? freeToll(depot, gains) : balancer.toll(source);
                addDepot(bound, depot, gains, tolls[depot]);
                bound.savings[shelf(depot)] -= goods.holding() * surviving[depot];
            }
        }
        tolls[surviving.length] = balancer.toll(sources.length);
        addClients(bound, prices, tolls[surviving.length]);
    }

    /** Each client's price is the least that the flows allow, which leaves the least for other depots to save. */
    private double[] prices() {
        double most = goods.penalty() + balancer.toll(sources.length);
        double[] prices = new double[needs.length];
        Arrays.fill(prices, -goods.holding());
        for (int source = 0; source <= sources.length; source++) {
            double toll = balancer.toll(source);
            for (int client = 0; client < prices.length; client++) {
                if (balancer.sent(source, client) > 0) {
                    prices[client] = Math.max(prices[client], Math.min(most, costs[source][client] + toll));
                }
            }
        }
        return prices;
    }

    private void addClients(Bound bound, double[] prices, double unservedToll) {
        for (int client = 0; client < prices.length; client++) {
            bound.constant += needs[client] * prices[client];
        }
        bound.constant -= unservedToll * total;
        bound.perShare += unservedToll * total;
    }

    private void addDepot(Bound bound, int depot, Gains gains, double toll) {
        bound.savings[depot] += gains.beyond(toll);
        bound.savings[shelf(depot)] += toll * surviving[depot];
    }

    /**
     * Returns the toll of a depot that sends nothing. For one that is closed and empty any is as good here, and this one makes
     * the bound highest for when it opens with its usual stock.
     */
    private double freeToll(int depot, Gains gains) {
        return supply(depot) > 0
                ? 0
                : gains.last(held[depot] > 0 ? 0 : surviving[depot] * stock.usualStock(depot, item));
    }

    /**
     * Returns the share of the demand by which the clients of the bottleneck need more than they can get. It is the bound
     * of a problem in which only going unserved beyond the promise costs anything.
     */
    Bound shortage() {
        boolean[] isShort = balancer.bottleneck();
        double[] prices = new double[needs.length];
        for (int source = 0; source <= sources.length; source++) {
            for (int client = 0; isShort[source] && client < prices.length; client++) {
                prices[client] = balancer.sent(source, client) > 0 ? 1 / total : prices[client];
            }
        }
        Bound bound = new Bound(held.length);
        double[] reach = new double[needs.length];
        Gains gains = new Gains(needs);
        for (int depot = 0; depot < surviving.length; depot++) {
            if (surviving[depot] > 0) {
                unitCosts(depot, reach);
                Arrays.setAll(reach, client -> Double.isFinite(reach[client]) ? 0 : reach[client]);
                gains.of(prices, reach);
                int source = sourceOfDepot[depot];
                addDepot(
                        bound,
                        depot,
                        gains,
                        source == NO_SOURCE ? shortageToll(depot, gains) : isShort[source] ? 1 / total : 0);
            }
        }
        addClients(bound, prices, 1 / total);
        return bound;
    }

    /** A closed depot counts by its stock. Were opening it enough, a search would try every set of empty depots in turn. */
    private double shortageToll(int depot, Gains gains) {
        return supply(depot) > 0 ? 0 : gains.last(0);
    }

    /** Returns what a depot sends to the client at a position in the scenario. */
    double shipped(int depot, int client) {
        return sourceOfDepot[depot] == NO_SOURCE
                ? 0
                : balancer.sent(sourceOfDepot[depot], Arrays.binarySearch(clients, client));
    }

    double unserved(int client) {
        return balancer.sent(sources.length, Arrays.binarySearch(clients, client));
    }

    double leftover(int depot) {
        return Math.max(
                0,
                supply(depot)
                        - Arrays.stream(clients)
                                .mapToDouble(client -> shipped(depot, client))
                                .sum());
    }

    /** Returns about the nanoseconds that a solve with its bound takes. */
    long work() {
        return 2 * balancer.steps() + 8L * needs.length * surviving.length + 2000;
    }
}
