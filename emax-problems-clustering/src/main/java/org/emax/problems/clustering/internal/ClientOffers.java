package org.emax.problems.clustering.internal;

import java.util.Arrays;
import org.emax.api.search.Cut;

/**
 * The dual of one scenario of facility location. Each client offers a price for being served, and what it offers beyond
 * a facility's service cost is that facility's load. Any offers prove a cut: their sum, less every load beyond a rent,
 * less the load of each facility bought now, up to its rent.
 *
 * <p>Good offers come from Erlenkotter's ascent (1978), followed where something is worth renting by coordinate steps
 * on an augmented Lagrangian, whose multipliers tend to the fractional openings. A sweep is linear in the pairs of a
 * client and a facility within its offer.
 */
final class ClientOffers {
    static final int SWEEPS_FOR_A_BOUND = 15;
    static final int SWEEPS_FOR_OPENINGS = 4;

    /** The excess load, as a share of its rent, that would open a facility in one sweep. */
    private static final double SOFTNESS = 0.3;

    private final Clients clients;
    private final double[] rents;
    private final double[] bought;
    private final double[] offers;
    private final int[] within;
    private final double[] loads;
    private final double[] rented;
    private final double[] stiffness;
    private final Cut cut;

    ClientOffers(Clients clients, double[] rents, double[] firstStage, int sweeps) {
        this.clients = clients;
        this.rents = rents;
        this.bought = new double[rents.length];
        this.offers = new double[clients.count()];
        this.within = new int[clients.count()];
        this.loads = new double[rents.length];
        this.rented = new double[rents.length];
        this.stiffness = new double[rents.length];
        for (int facility = 0; facility < rents.length; facility++) {
            bought[facility] = rents[facility] == 0 ? 1 : firstStage[facility];
            stiffness[facility] = bought[facility] < 1 ? 1 / (SOFTNESS * rents[facility]) : 0;
        }
        boolean blocked = ascend();
        Cut ascended = currentCut();
        this.cut = blocked ? better(ascended, adjusted(sweeps)) : ascended;
    }

    Cut cut() {
        return cut;
    }

    /** Returns about how far each facility is open in the relaxation. */
    double[] openings() {
        double[] openings = new double[rents.length];
        Arrays.setAll(openings, facility -> bought[facility] + rented[facility]);
        return openings;
    }

    /** Raises the offers in turn, a facility at a time, and returns whether a rent stopped any. */
    private boolean ascend() {
        double[] reached = new double[offers.length];
        int[] rising = new int[offers.length];
        int count = 0;
        for (int client = 0; client < offers.length; client++) {
            if (clients.has(client, 0)) {
                offers[client] = clients.cost(client, 0);
                rising[count++] = client;
            }
        }
        boolean blocked = false;
        while (count > 0) {
            int kept = 0;
            for (int index = 0; index < count; index++) {
                int client = rising[index];
                reached[client] += bought[clients.facility(client, within[client]++)];
                if (reached[client] < 1 - 1e-9) {
                    boolean arrived = raiseToNext(client);
                    rising[kept] = client;
                    kept += arrived ? 1 : 0;
                    blocked |= !arrived;
                }
            }
            count = kept;
        }
        return blocked;
    }

    private boolean raiseToNext(int client) {
        double next = clients.cost(client, within[client]);
        double room = Double.POSITIVE_INFINITY;
        int[] near = clients.facilities(client);
        for (int rank = 0, end = within[client]; rank < end; rank++) {
            double left = rents[near[rank]] - loads[near[rank]];
            room = left < room ? left : room;
        }
        boolean arrives = next - offers[client] < room;
        shift(client, arrives ? next - offers[client] : Math.max(0, room));
        return arrives;
    }

    private void shift(int client, double change) {
        offers[client] += change;
        int[] near = clients.facilities(client);
        for (int rank = 0, end = within[client]; rank < end; rank++) {
            loads[near[rank]] += change;
        }
    }

    private Cut adjusted(int sweeps) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int client = 0; client < offers.length; client++) {
                balance(client);
            }
            for (int facility = 0; facility < rents.length; facility++) {
                rented[facility] = opening(facility) - bought[facility];
            }
        }
        return currentCut();
    }

    private double opening(int facility) {
        if (stiffness[facility] == 0) {
            return bought[facility];
        }
        double wanted = rented[facility] + stiffness[facility] * (loads[facility] - rents[facility]);
        return wanted <= 0 ? bought[facility] : wanted < 1 - bought[facility] ? bought[facility] + wanted : 1;
    }

    /** Moves an offer toward where the facilities within it are open to one unit, never past it. */
    private void balance(int client) {
        double lacking = 1;
        double response = Double.MIN_NORMAL;
        int[] near = clients.facilities(client);
        for (int rank = 0, end = within[client]; rank < end; rank++) {
            lacking -= opening(near[rank]);
            response += stiffness[near[rank]];
        }
        while (lacking > 1e-9 && within[client] > 0) {
            double gap = clients.cost(client, within[client]) - offers[client];
            if (lacking <= response * gap) {
                shift(client, lacking / response);
                return;
            }
            shift(client, gap);
            int facility = clients.facility(client, within[client]++);
            lacking = Math.max(0, lacking - response * gap - opening(facility));
            response += stiffness[facility];
        }
        while (lacking < -1e-9 && within[client] > 1) {
            double gap = offers[client] - clients.cost(client, within[client] - 1);
            if (-lacking <= response * gap) {
                shift(client, lacking / response);
                return;
            }
            shift(client, -gap);
            lacking += response * gap + opening(clients.facility(client, --within[client]));
        }
    }

    /** Sums the loads afresh, so that the cut holds whatever rounding the running sums have gathered. */
    private Cut currentCut() {
        double[] savings = new double[rents.length];
        double constant = 0;
        for (int client = 0; client < offers.length; client++) {
            constant += offers[client];
            for (int rank = 0; clients.cost(client, rank) < offers[client]; rank++) {
                savings[clients.facility(client, rank)] += offers[client] - clients.cost(client, rank);
            }
        }
        for (int facility = 0; facility < rents.length; facility++) {
            if (savings[facility] > rents[facility]) {
                constant -= savings[facility] - rents[facility];
                savings[facility] = rents[facility];
            }
        }
        return new Cut(constant, savings);
    }

    private Cut better(Cut first, Cut second) {
        double advantage = second.constant() - first.constant();
        for (int facility = 0; facility < rents.length; facility++) {
            advantage -= bought[facility] * (second.savings()[facility] - first.savings()[facility]);
        }
        return advantage > 0 ? second : first;
    }
}
