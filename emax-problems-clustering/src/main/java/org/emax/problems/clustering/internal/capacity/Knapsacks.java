package org.emax.problems.clustering.internal.capacity;

import java.util.Arrays;
import org.emax.problems.clustering.internal.Demand;
import org.emax.problems.clustering.internal.Supply;
import org.emax.problems.clustering.internal.geometry.NearestSites;

/**
 * What each facility is worth when every client offers a price for each unit served: it fills its capacity with the
 * clients who offer most beyond their cost. That is a fractional knapsack, solved by selection, so a pass is linear in
 * the pairs of a client and a facility within its offer. One thread reuses an instance for many scenarios.
 */
final class Knapsacks {
    private final Supply supply;
    private final int[][] clients;
    private final double[][] gains;
    private final int[] sizes;

    /** By facility: how many of its clients, from the first, it serves in whole, and what it sends the next. */
    private final int[] whole;

    private final double[] rest;
    private NearestSites.Ranked[] ranked = {};
    private double[] amounts = {};

    Knapsacks(Supply supply) {
        int count = supply.facilityCount();
        this.supply = supply;
        this.clients = new int[count][4];
        this.gains = new double[count][4];
        this.sizes = new int[count];
        this.whole = new int[count];
        this.rest = new double[count];
    }

    void turnTo(Demand demand) {
        ranked = supply.ranked(demand);
        amounts = demand.amounts();
    }

    /** Returns a client's facilities, cheapest first. */
    NearestSites.Ranked ranked(int client) {
        return ranked[client];
    }

    /** Shows the offers to some facilities. None may exceed its client's penalty. */
    void collect(double[] offers, boolean[] among) {
        Arrays.fill(sizes, 0);
        for (int client = 0; client < offers.length; client++) {
            int[] sites = ranked[client].sites();
            double[] costs = ranked[client].distances();
            double offer = offers[client];
            for (int rank = 0; rank < costs.length && costs[rank] < offer; rank++) {
                if (among[sites[rank]]) {
                    add(sites[rank], client, offer - costs[rank]);
                }
            }
        }
    }

    private void add(int facility, int client, double gain) {
        int size = sizes[facility]++;
        if (size == clients[facility].length) {
            clients[facility] = Arrays.copyOf(clients[facility], 2 * size);
            gains[facility] = Arrays.copyOf(gains[facility], 2 * size);
        }
        clients[facility][size] = client;
        gains[facility][size] = gain;
    }

    /** Fills a facility, and returns its worth. */
    double fill(int facility) {
        int[] who = clients[facility];
        double[] gain = gains[facility];
        double room = supply.capacity(facility);
        double worth = 0;
        int from = 0;
        int to = sizes[facility];
        rest[facility] = 0;
        while (from < to) {
            swap(who, gain, (from + to) >>> 1, to - 1);
            double pivot = gain[to - 1];
            int split = from;
            double better = 0;
            double betterWorth = 0;
            for (int item = from; item < to - 1; item++) {
                // Ties go to either side in turn, so that many of them do not make the selection quadratic.
                if (gain[item] > pivot || (gain[item] == pivot && (item & 1) == 0)) {
                    better += amounts[who[item]];
                    betterWorth += amounts[who[item]] * gain[item];
                    swap(who, gain, item, split++);
                }
            }
            swap(who, gain, split, to - 1);
            if (better > room) {
                to = split;
                continue;
            }
            double taken = Math.min(room - better, amounts[who[split]]);
            worth += betterWorth + taken * pivot;
            if (taken < amounts[who[split]]) {
                from = split;
                rest[facility] = taken;
                break;
            }
            room -= better + taken;
            from = split + 1;
        }
        whole[facility] = from;
        return worth;
    }

    private static void swap(int[] who, double[] gain, int one, int other) {
        int client = who[one];
        who[one] = who[other];
        who[other] = client;
        double value = gain[one];
        gain[one] = gain[other];
        gain[other] = value;
    }

    /** Takes what a filled facility sends, when it is open so far, off each client's lack. */
    void deliver(int facility, double opening, double[] lack) {
        int[] who = clients[facility];
        for (int item = 0; item < whole[facility]; item++) {
            lack[who[item]] -= opening * amounts[who[item]];
        }
        if (rest[facility] > 0) {
            lack[who[whole[facility]]] -= opening * rest[facility];
        }
    }

    /** Returns each facility's worth at some offers: 0 for those left out. */
    double[] worths(double[] offers, boolean[] among) {
        collect(offers, among);
        double[] worths = new double[sizes.length];
        Arrays.setAll(worths, this::fill);
        return worths;
    }
}
