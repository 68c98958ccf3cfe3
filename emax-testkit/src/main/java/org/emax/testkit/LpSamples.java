package org.emax.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Random;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.LpSolution.Outcome;
import org.emax.api.lp.Row;

/** Models whose optimum or whose difficulty is known. */
final class LpSamples {
    static final double TOLERANCE = 1e-6;
    static final double MARKET_OPTIMUM = 0;

    private LpSamples() {}

    static void assertOptimum(LpSolution solution, double optimum) {
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(solution.objective()).as("objective").isCloseTo(optimum, within(TOLERANCE));
        assertThat(solution.bound()).as("bound").isCloseTo(optimum, within(TOLERANCE));
    }

    /** Vertex cover of an odd cycle: half of the nodes fractionally, and half a node more in whole numbers. */
    static void coverOddCycle(LpModel model, int length) {
        for (int node = 0; node < length; node++) {
            model.setInteger(model.addColumn(0, 1, 1));
        }
        for (int node = 0; node < length; node++) {
            model.addRow(Row.sum(node, (node + 1) % length).atLeast(1));
        }
    }

    /** A market split problem around a hidden perfect split, which branching cannot find. Returns a poor start. */
    static double[] splitMarket(LpModel model) {
        int shops = 70;
        int products = 8;
        Random random = new Random(1);
        double[] start = new double[shops + 2 * products];
        BitSet hidden = BitSet.valueOf(new long[] {random.nextLong()});
        for (int shop = 0; shop < shops; shop++) {
            model.setInteger(model.addColumn(0, 1, 0));
        }
        for (int product = 0; product < products; product++) {
            Row.Builder row = Row.builder();
            int share = 0;
            for (int shop = 0; shop < shops; shop++) {
                int demand = random.nextInt(100);
                row.add(shop, demand);
                share += hidden.get(shop) ? demand : 0;
            }
            int shortfall = model.addColumn(0, Double.POSITIVE_INFINITY, 1);
            int excess = model.addColumn(0, Double.POSITIVE_INFINITY, 1);
            model.addRow(row.add(shortfall, 1).add(excess, -1).equalTo(share));
            start[shortfall] = share;
        }
        return start;
    }

    /** A random covering LP with positive costs, whose bases fill in, so that it takes minutes. Returns its rows. */
    static BitSet slowLp(LpModel model) {
        int size = 5000;
        Random random = new Random(1);
        for (int column = 0; column < size; column++) {
            model.addColumn(0, 100, 1 + random.nextDouble() / 10);
        }
        BitSet rows = new BitSet();
        for (int index = 0; index < size; index++) {
            Row.Builder row = Row.builder();
            random.ints(12, 0, size).forEach(column -> row.add(column, 1 + random.nextDouble()));
            rows.set(model.addRow(row.atLeast(1)));
        }
        return rows;
    }
}
