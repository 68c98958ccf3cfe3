package org.emax.problems.clustering.internal.capacity;

import org.emax.api.search.Cut;
import org.emax.problems.clustering.internal.Demand;
import org.emax.problems.clustering.internal.Supply;
import org.emax.problems.clustering.internal.geometry.NearestSites;

/**
 * The Lagrangian dual of one scenario with capacities. Any offers by the clients prove a cut: their sum, less each
 * facility's {@linkplain Knapsacks worth} beyond its rent, less the worth of each facility bought now, up to its rent.
 * The best offers give the value of the linear program with x_ij &le; min(demand, capacity) y_i. They are sought by the
 * volume algorithm (Barahona and Anbil 2000), whose averages also tell how far each facility is open.
 */
final class Offers {
    // The newest point's weight in the averages falls from the first to the last over the steps.
    private static final double FIRST_WEIGHT = 0.25;
    private static final double LAST_WEIGHT = 0.04;

    /** A step that helps, and agrees with the direction so far, makes the next one so much longer. */
    private static final double GROWTH = 1.2;

    /** Steps that all fail shrink by about e to this power in the end, however many they are. */
    private static final double SHRINKAGE = 9;

    /** The share of the offers' sum that rounding may have added to a value. */
    private static final double ROUNDING = 1e-13;

    /** The first step from an estimate, as a share of the mean offer. */
    static final double COLD_STEP = 0.1;

    private final Supply supply;
    private final Demand demand;
    private final Knapsacks knapsacks;
    private final double[] rents;
    private final double[] bought;
    private final boolean[] available;
    private final double[] openings;
    private double[] best;
    private double value = Double.NEGATIVE_INFINITY;

    /** Starts from offers, which no penalty is below. Facilities that are not available are neither bought nor rented. */
    Offers(
            Supply supply,
            Demand demand,
            Knapsacks knapsacks,
            double[] rents,
            double[] bought,
            boolean[] available,
            double[] start) {
        this.supply = supply;
        this.demand = demand;
        this.knapsacks = knapsacks;
        this.rents = rents;
        this.bought = bought;
        this.available = available;
        this.openings = new double[rents.length];
        this.best = start;
    }

    /** Returns offers at which each client pays its share of the rent of its best facility, were that filled. */
    static double[] estimate(Supply supply, Demand demand, Knapsacks knapsacks, double[] rents) {
        double[] offers = new double[demand.count()];
        for (int client = 0; client < offers.length; client++) {
            NearestSites.Ranked ranked = knapsacks.ranked(client);
            double offer = supply.penalty(demand.clients()[client]);
            for (int rank = 0; rank < ranked.sites().length && ranked.distances()[rank] < offer; rank++) {
                int facility = ranked.sites()[rank];
                double load = Math.min(demand.total(), supply.capacity(facility));
                offer = load > 0 ? Math.min(offer, ranked.distances()[rank] + rents[facility] / load) : offer;
            }
            offers[client] = offer < Double.POSITIVE_INFINITY ? offer : 0;
        }
        return offers;
    }

    /** Finds the value of the offers as they stand. */
    Offers assessed() {
        return raise(1, 0, Double.POSITIVE_INFINITY);
    }

    /** Takes at most so many steps, and fewer once the value is enough. The first moves the offers by about this share. */
    Offers raise(int steps, double firstStep, double enough) {
        double[] direction = new double[best.length];
        double[] lack = new double[best.length];
        double[] trial = best.clone();
        double step = firstStep * sum(best) / demand.total();
        for (int taken = 0; taken < steps && value < enough; taken++) {
            double weight = Math.max(
                    1.0 / (taken + 1), FIRST_WEIGHT * Math.pow(LAST_WEIGHT / FIRST_WEIGHT, (double) taken / steps));
            double reached = evaluate(trial, lack, weight);
            double agreement = 0;
            for (int client = 0; client < lack.length; client++) {
                agreement += direction[client] * lack[client];
                direction[client] += weight * (lack[client] / demand.amounts()[client] - direction[client]);
            }
            step *= reached <= value ? Math.max(0.75, 1 - SHRINKAGE / steps) : agreement > 0 ? GROWTH : 1;
            if (reached > value) {
                value = reached;
                best = trial.clone();
            }
            if (!move(direction, step, trial)) {
                break;
            }
        }
        return this;
    }

    /** Returns the value of some offers, notes what each client lacks at them, and averages the openings. */
    private double evaluate(double[] offers, double[] lack, double weight) {
        knapsacks.collect(offers, available);
        System.arraycopy(demand.amounts(), 0, lack, 0, lack.length);
        double reached = sum(offers) * (1 - ROUNDING);
        for (int facility = 0; facility < rents.length; facility++) {
            if (available[facility]) {
                double worth = knapsacks.fill(facility);
                double opening = worth > rents[facility] ? 1 : bought[facility];
                if (opening > 0) {
                    reached -= opening * worth
                            - (opening > bought[facility] ? (1 - bought[facility]) * rents[facility] : 0);
                    knapsacks.deliver(facility, opening, lack);
                }
                openings[facility] += weight * (opening - openings[facility]);
            }
        }
        return reached;
    }

    /** Sets a trial so far from the best offers, as a mean over the units of demand, unless nothing is lacking. */
    private boolean move(double[] direction, double distance, double[] trial) {
        double norm = 0;
        for (int client = 0; client < trial.length; client++) {
            boolean stuck = direction[client] > 0 && best[client] >= supply.penalty(demand.clients()[client]);
            norm += stuck ? 0 : demand.amounts()[client] * direction[client] * direction[client];
        }
        if (norm < 1e-18 * demand.total()) {
            return false;
        }
        double factor = distance / Math.sqrt(norm / demand.total());
        for (int client = 0; client < trial.length; client++) {
            trial[client] = Math.min(
                    supply.penalty(demand.clients()[client]), Math.max(0, best[client] + factor * direction[client]));
        }
        return true;
    }

    private double sum(double[] offers) {
        double sum = 0;
        for (int client = 0; client < offers.length; client++) {
            sum += demand.amounts()[client] * offers[client];
        }
        return sum;
    }

    /** Returns a lower bound on the rents and the service, given what is bought. */
    double value() {
        return value;
    }

    double[] offers() {
        return best;
    }

    double opening(int facility) {
        return openings[facility];
    }

    double[] worths() {
        return knapsacks.worths(best, available);
    }

    Cut cut() {
        double[] savings = worths();
        double constant = sum(best);
        for (int facility = 0; facility < savings.length; facility++) {
            if (savings[facility] > rents[facility]) {
                constant -= savings[facility] - rents[facility];
                savings[facility] = rents[facility];
            }
        }
        return new Cut(constant, savings);
    }
}
