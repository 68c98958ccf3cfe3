package org.emax.core.internal.auto.band;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.emax.api.search.Oracles;
import org.emax.api.search.SearchContext;
import org.emax.api.search.ServiceTable;
import org.emax.core.internal.Work;
import org.emax.core.internal.auto.bounds.Ladder;
import org.emax.core.internal.auto.search.PluginContext;
import org.emax.core.internal.auto.search.Search;
import org.emax.core.internal.auto.search.Step;
import org.emax.core.internal.view.Searches;
import org.jspecify.annotations.Nullable;

/**
 * Runs one {@link BandStage} after another, each on a finer picture of the instance. The distances come from the
 * problem's {@link ServiceTable}, in which many places start merged into few, or else from each scenario's {@link Ladder}.
 */
public final class BandBound implements Step {
    private static final int FIRST_CELLS = 700;
    private static final int CELLS_PER_CENTER = 30;

    /** The size of the table on which a sample's bounds are proved. */
    private static final int FINEST_CELLS = 30_000;

    /** A sample's distances are cut off at this many times the best plan's farthest. */
    private static final double REACH = 1.4;

    private static final int MOST_RUNGS = 1000;
    private static final long MOST_WORK_PER_TURN = 200_000_000;

    private final Search search;
    private final SearchContext context;
    private final Oracles oracles;
    private final @Nullable Choice choice;
    private @Nullable BandStage stage;
    private @Nullable Table fine;
    private @Nullable Certifier certifier;
    private boolean isFinest;
    private int cells;
    private long workPerTurn;
    private double bound;

    public BandBound(Search search) {
        this.search = search;
        this.context = new PluginContext(search);
        this.oracles = Searches.of(search.run().problem(), search.risk().objective());
        this.choice = search.evaluator().isByServiceCost()
                ? Optional.of(new Choice(context, search.domain().budgets()))
                        .filter(Choice::isLimited)
                        .orElse(null)
                : null;
        this.workPerTurn = Math.min(MOST_WORK_PER_TURN, 20 * pairs());
    }

    private long pairs() {
        return (long) search.risk().size() * search.free().length;
    }

    @Override
    public String name() {
        return "band bound";
    }

    @Override
    public double entryWork() {
        if (choice == null) {
            return Double.POSITIVE_INFINITY;
        }
        return oracles.serviceTable(1).isPresent()
                ? 0
                : search.free().length * search.evaluator().work() / 2;
    }

    @Override
    public OptionalDouble bound() {
        return OptionalDouble.of(bound);
    }

    @Override
    public Outcome advance() {
        long work = 0;
        while (choice != null && work < workPerTurn && !context.isDone()) {
            if (stage != null && !(isFinest ? stage.isSpent() : stage.isTooCoarse())) {
                work += stage.advance();
                bound = Math.max(bound, stage.bound());
            } else if (isFinest) {
                return Outcome.FINISHED;
            } else {
                stage = null; // frees the coarser lists before the next are built
                stage = next(choice)
                        .map(neighbours -> new BandStage(neighbours, context))
                        .orElse(null);
            }
        }
        search.spend(Work.pass(work));
        workPerTurn = Math.min(MOST_WORK_PER_TURN, 2 * workPerTurn);
        if (stage != null) {
            stage.takeShares(search.costs().length).ifPresent(shares -> {
                search.domain().required().stream().forEach(element -> shares[element] = 1);
                search.guideBy(shares);
            });
        }
        return choice == null ? Outcome.FINISHED : Outcome.MORE;
    }

    private Optional<Neighbours> next(Choice among) {
        boolean isFirst = cells == 0;
        // With many centers a point needs only its nearest sites, so more cells fit.
        int mostCells = (int) Math.sqrt(Table.MOST_PAIRS * Math.max(1, among.centers() / 6.0));
        cells = Math.min(mostCells, isFirst ? Math.max(FIRST_CELLS, CELLS_PER_CENTER * among.centers()) : 3 * cells);
        boolean fits = Math.sqrt((double) pairs()) <= Math.min(2 * cells, mostCells);
        Table table = table(fits ? Integer.MAX_VALUE : cells, among).orElse(null);
        isFinest = table == null || table.pairs() == pairs() || cells == mostCells;
        if (table == null) {
            return Optional.of(fromLadders(among));
        }
        search.spend(Work.pass(20 * table.pairs()));
        if (isFirst || table.pairs() == pairs()) {
            certifier = null;
            return table.neighbours(context);
        }
        return sampled(table, among);
    }

    /** A table that overstates what a scenario pays would prove too much, so it is held against the best plan. */
    private Optional<Table> table(int most, Choice among) {
        return oracles.serviceTable(most).map(costs -> {
            BitSet bought = search.bestFirstStage();
            double[] paid = search.run().best().scenarioCosts();
            Arrays.stream(search.weightiestFirst())
                    .limit(1 + Table.MOST_PAIRS / Math.max(1, bought.cardinality()))
                    .forEach(scenario -> search.requireBelow(
                            scenario,
                            bought.stream()
                                    .mapToDouble(element -> costs.cost(costs.row(scenario), costs.column(element)))
                                    .reduce(Double.POSITIVE_INFINITY, Math::min),
                            paid[scenario]));
            return new Table(costs, among);
        });
    }

    private Optional<Neighbours> sampled(Table coarse, Choice among) {
        Table whole = fine != null ? fine : table(FINEST_CELLS, among).orElseThrow();
        fine = whole;
        double reach =
                REACH * Arrays.stream(search.run().best().scenarioCosts()).max().orElseThrow();
        if (certifier == null && whole.sites() <= Certifier.MOST_SITES && reach > 0) {
            certifier = Certifier.of(whole, among, reach, context).orElse(null);
            search.spend(Work.pass(4 * whole.pairs()));
        }
        return certifier == null
                ? coarse.neighbours(context)
                : new SampledInstance(coarse, whole, among).neighbours(certifier, context);
    }

    private Neighbours fromLadders(Choice among) {
        int[] free = among.free();
        int rungs = (int) Math.min(MOST_RUNGS, Table.MOST_PAIRS / among.scenarios());
        Ladder.Ask request = new Ladder.Ask(among.required(), free, rungs, Double.POSITIVE_INFINITY);
        List<Ladder> ladders = search.run().layer().ask(search.run().allScenarios(), scenario -> request);
        List<Neighbours.Point> points = IntStream.range(0, ladders.size())
                .mapToObj(scenario -> {
                    Ladder ladder = ladders.get(scenario);
                    double fallback = ladder.costs()[ladder.elements().length];
                    double[] distances = new double[free.length];
                    Arrays.fill(distances, fallback);
                    for (int rung = 0; rung < ladder.elements().length; rung++) {
                        distances[Arrays.binarySearch(free, ladder.elements()[rung])] = ladder.costs()[rung];
                    }
                    return Neighbours.Point.nearest(among.curve().mass(scenario), distances, free.length, fallback);
                })
                .toList();
        List<int[]> alone =
                Arrays.stream(free).mapToObj(element -> new int[] {element}).toList();
        return new Neighbours(points, among, alone, Optional.empty());
    }

    @Override
    public void close() {
        stage = null;
        certifier = null;
    }
}
