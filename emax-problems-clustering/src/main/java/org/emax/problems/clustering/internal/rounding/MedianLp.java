package org.emax.problems.clustering.internal.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emax.api.lp.LpModel;
import org.emax.api.lp.LpSolution;
import org.emax.api.lp.MipOptions;
import org.emax.api.lp.Row;
import org.emax.api.rounding.Approximator;

/** The weighted k-median program. With distances below B taken as 0 it is the paper's P_B; as it is, its k-M LP. */
final class MedianLp implements AutoCloseable {
    /** What the solver sees in place of the expected value. */
    private static final double SCALED_VALUE = 10;

    /** Larger costs are cut to this. Lowering a cost keeps the bound valid. */
    private static final double LARGEST_COST = 1e5;

    /** Smaller costs count as 0. */
    private static final double LEAST_COST = 1e-8;

    /**
     * One client.
     *
     * @param weight what a unit of its distance costs
     * @param curve its distance
     */
    record Client(double weight, ServiceCurve curve) {}

    /**
     * A solution.
     *
     * @param open how far each site is open
     * @param bound a proven lower bound on the optimum
     */
    record Solution(double[] open, double bound) {}

    private final Approximator.Context context;
    private final List<Client> clients;
    private final int sites;
    private final double unit;
    private final LpModel model;
    private final List<Integer> firstBands = new ArrayList<>();
    private final Set<Row> rows = new HashSet<>();

    /** Writes the program, whose value is expected to be of about the given positive size. */
    MedianLp(Approximator.Context context, List<Client> clients, int sites, int k, double expectedValue) {
        this.context = context;
        this.clients = clients;
        this.sites = sites;
        this.unit = expectedValue / SCALED_VALUE;
        this.model = context.backend().open();
        int[] open =
                IntStream.range(0, sites).map(site -> model.addColumn(0, 1, 0)).toArray();
        model.addRow(Row.sum(open).equalTo(Math.min(k, sites)));
        int nextColumn = sites;
        for (Client client : clients) {
            firstBands.add(nextColumn);
            for (int band = 0; band < client.curve().bandCount(); band++) {
                double cost = client.weight() * client.curve().width(band) / unit;
                nextColumn = model.addColumn(0, 1, cost < LEAST_COST ? 0 : Math.min(cost, LARGEST_COST)) + 1;
            }
        }
    }

    /** Returns the fractional optimum, or any point once the bound passes a limit; nothing if the solver gives up. */
    Optional<Solution> solveFractional(double limit) {
        return solve(() -> model.solveLp(context.deadline()), limit);
    }

    /** Returns the whole optimum, or nothing if the solver gives up. */
    Optional<Solution> solveWhole() {
        IntStream.range(0, sites).forEach(model::setInteger);
        return solve(() -> model.solveMip(MipOptions.toGap(0), context.deadline()), Double.POSITIVE_INFINITY);
    }

    private Optional<Solution> solve(Supplier<LpSolution> solver, double limit) {
        while (!context.deadline().expired()) {
            LpSolution solution = solver.get();
            if (!solution.isOptimal()) {
                break;
            }
            double bound = solution.bound() * unit;
            if (bound > limit || !addViolatedRows(solution.values())) {
                return Optional.of(new Solution(Arrays.copyOf(solution.values(), sites), bound));
            }
        }
        return Optional.empty();
    }

    private boolean addViolatedRows(double[] point) {
        int known = rows.size();
        for (int client = 0; client < clients.size(); client++) {
            for (Row row : clients.get(client).curve().violatedRows(point, firstBands.get(client), 0)) {
                if (rows.add(row)) {
                    model.addRow(row);
                }
            }
        }
        return rows.size() > known;
    }

    @Override
    public void close() {
        model.close();
    }
}
