package org.emax.engine.internal.view;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emax.api.Amounts;
import org.emax.api.Budget;
import org.emax.api.CoveringProblem;
import org.emax.api.Element;
import org.emax.api.FirstStageRow;
import org.emax.api.Promise;
import org.emax.api.Scenario;
import org.emax.api.ScenarioModel;
import org.emax.api.Service;
import org.emax.api.Shelf;
import org.emax.api.lp.Row;
import org.emax.api.rounding.Rounder;
import org.emax.api.search.Oracles;
import org.jspecify.annotations.Nullable;

/** A problem seen with other scenarios, costs or limits. What each scenario needs is the inner problem's to say. */
public final class ProblemView implements CoveringProblem, Derived {
    /**
     * A scenario of the view.
     *
     * @param source the inner scenario whose needs it has
     * @param scenario its id, chance, prices and losses
     * @param scale the factor on its service cost, above 0
     */
    public record Copy(int source, Scenario scenario, double scale) implements Serializable {}

    /** Filled in before it is wrapped, and never changed after. */
    private static final class Changes implements Derivation {
        @Nullable
        List<Copy> copies;

        @Nullable
        List<Element> elements;

        List<Budget> budgets = List.of();
        BitSet owned = new BitSet();
        Amounts ownedAmounts = Amounts.NONE;

        /** What the inner problem's searches must know to be used. */
        Set<String> keys = Set.of();

        boolean rowsOnly;

        /** Only the search reads it, so it stays in the search's process. */
        transient @Nullable CutMemory cutMemory;

        boolean reduction;

        @Override
        public CoveringProblem applyTo(CoveringProblem inner, List<Rounder> rounders) {
            return new ProblemView(inner, this);
        }

        Changes after(Consumer<Changes> change) {
            change.accept(this);
            return this;
        }
    }

    private final CoveringProblem inner;
    private final Changes changes;
    private final List<Scenario> scenarios;

    private ProblemView(CoveringProblem inner, Consumer<Changes> change) {
        this(inner, new Changes().after(change));
    }

    private ProblemView(CoveringProblem inner, Changes changes) {
        this.inner = inner;
        this.changes = changes;
        this.scenarios = changes.copies == null
                ? inner.scenarios()
                : changes.copies.stream().map(Copy::scenario).toList();
    }

    /** Returns a problem with these scenarios. */
    public static ProblemView withCopies(CoveringProblem inner, List<Copy> copies) {
        return new ProblemView(inner, changes -> changes.copies = List.copyOf(copies));
    }

    /**
     * Returns a problem whose scenarios are copies of the inner ones, each with its whole cost scaled.
     *
     * @param copies at least one of each inner scenario, at the inner one's prices, which are scaled here
     */
    public static ProblemView reduction(CoveringProblem inner, List<Copy> copies) {
        return new ProblemView(inner, changes -> {
            changes.copies = copies.stream()
                    .map(copy -> new Copy(copy.source(), withScaledPrices(copy, inner.elements()), copy.scale()))
                    .toList();
            changes.reduction = true;
        });
    }

    private static Scenario withScaledPrices(Copy copy, List<Element> elements) {
        Scenario scenario = copy.scenario();
        if (copy.scale() == 1 || !scenario.hasRecourse()) {
            return scenario;
        }
        return scenario.hasOwnPrices()
                ? scenario.withPrices(Arrays.stream(scenario.prices(elements))
                        .map(price -> price * copy.scale())
                        .toArray())
                : scenario.withInflation(scenario.inflation() * copy.scale());
    }

    /** Returns a problem with only some of its scenarios. */
    public static ProblemView only(CoveringProblem inner, int... kept) {
        return withCopies(inner, copies(inner, Arrays.stream(kept), UnaryOperator.identity()));
    }

    /** Returns a problem with each scenario changed. */
    public static ProblemView withEach(CoveringProblem inner, UnaryOperator<Scenario> change) {
        return withCopies(
                inner, copies(inner, IntStream.range(0, inner.scenarios().size()), change));
    }

    private static List<Copy> copies(CoveringProblem inner, IntStream sources, UnaryOperator<Scenario> change) {
        return sources.mapToObj(source ->
                        new Copy(source, change.apply(inner.scenarios().get(source)), 1))
                .toList();
    }

    /**
     * Returns a problem with other terms of purchase.
     *
     * @param elements the same elements, at any costs
     * @param budgets further limits
     * @param owned further elements that are held already, which must cost 0
     * @param ownedAmounts further amounts that are, of elements that are not yes-or-no
     */
    public static ProblemView withTerms(
            CoveringProblem inner, List<Element> elements, List<Budget> budgets, BitSet owned, Amounts ownedAmounts) {
        return new ProblemView(inner, changes -> {
            changes.elements = elements.equals(inner.elements()) ? null : List.copyOf(elements);
            changes.budgets = List.copyOf(budgets);
            changes.owned = (BitSet) owned.clone();
            changes.ownedAmounts = ownedAmounts;
            changes.keys = changes.elements == null ? Set.of() : Set.of("owned");
        });
    }

    /** Returns a problem without its oracles and searches. */
    public static ProblemView rowsOnly(CoveringProblem inner) {
        return new ProblemView(inner, changes -> changes.rowsOnly = true);
    }

    /** Returns whether a problem, or one that it is a view of, is to be solved from its rows alone. */
    public static boolean isRowsOnly(CoveringProblem problem) {
        return problem instanceof ProblemView view && (view.changes.rowsOnly || isRowsOnly(view.inner));
    }

    public boolean isReduction() {
        return changes.reduction;
    }

    /** Returns the same problem, whose solves start from these cuts and leave theirs. */
    public static ProblemView remembering(CoveringProblem inner, CutMemory memory) {
        return new ProblemView(inner, changes -> changes.cutMemory = memory);
    }

    /** Returns the memory of a problem that was made by {@link #remembering}. */
    public static Optional<CutMemory> cutMemory(CoveringProblem problem) {
        return problem instanceof ProblemView view ? Optional.ofNullable(view.changes.cutMemory) : Optional.empty();
    }

    @Override
    public CoveringProblem inner() {
        return inner;
    }

    @Override
    public Derivation derivation() {
        return changes;
    }

    /** Returns the scenario of a problem's {@link CoveringProblem#underlying} whose needs one of its own has. */
    public static int underlyingScenario(CoveringProblem problem, int scenario) {
        return problem instanceof Derived derived
                ? underlyingScenario(
                        derived.inner(),
                        problem instanceof ProblemView view
                                ? view.copy(scenario).source()
                                : scenario)
                : scenario;
    }

    /** Returns where a scenario comes from. */
    public Copy copy(int scenario) {
        return changes.copies == null ? new Copy(scenario, scenarios.get(scenario), 1) : changes.copies.get(scenario);
    }

    @Override
    public CoveringProblem underlying() {
        return inner.underlying();
    }

    @Override
    public String kind() {
        return inner.kind();
    }

    @Override
    public List<Element> elements() {
        return changes.elements == null ? inner.elements() : changes.elements;
    }

    @Override
    public double firstStageCost(int element) {
        double cost = elements().get(element).cost();
        boolean repriced = cost != inner.elements().get(element).cost() || changes.owned.get(element);
        return repriced ? cost : inner.firstStageCost(element);
    }

    @Override
    public List<Scenario> scenarios() {
        return scenarios;
    }

    @Override
    public double serviceCost(int scenario, BitSet held) {
        Copy copy = copy(scenario);
        return copy.scale() * inner.serviceCost(copy.source(), held);
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        Copy copy = copy(scenario);
        inner.formulate(copy.source(), copy.scale() == 1 ? model : new ScaledModel(model, copy.scale()));
    }

    @Override
    public List<Budget> budgets() {
        return Stream.concat(inner.budgets().stream(), changes.budgets.stream()).toList();
    }

    @Override
    public List<FirstStageRow> firstStageRows() {
        return changes.ownedAmounts.isEmpty()
                ? inner.firstStageRows()
                : inner.firstStageRows().stream().map(this::lessOwned).toList();
    }

    /** What is owned counts in a rule, such as a depot's capacity, like what is bought. */
    private FirstStageRow lessOwned(FirstStageRow rule) {
        Row row = rule.row();
        double owned = IntStream.range(0, row.size())
                .mapToDouble(term -> row.coefficient(term) * changes.ownedAmounts.get(row.column(term)))
                .sum();
        return new FirstStageRow(rule.description(), row.between(row.lower() - owned, row.upper() - owned));
    }

    @Override
    public Amounts ownedAmounts() {
        return inner.ownedAmounts().plus(changes.ownedAmounts);
    }

    @Override
    public Set<String> keysInUse() {
        return inner.keysInUse();
    }

    @Override
    public BitSet owned() {
        BitSet owned = inner.owned();
        owned.or(changes.owned);
        return owned;
    }

    @Override
    public List<String> notes() {
        return inner.notes();
    }

    @Override
    public String explainUncovered(int scenario, BitSet held) {
        return inner.explainUncovered(copy(scenario).source(), held);
    }

    /** A scaled copy stands for a share of an objective, and not for anything that happens. */
    @Override
    public Optional<Service> service(int scenario, BitSet held) {
        Copy copy = copy(scenario);
        return copy.scale() == 1 ? inner.service(copy.source(), held) : Optional.empty();
    }

    @Override
    public Optional<Service> service(int scenario, Amounts held, double[] values) {
        Copy copy = copy(scenario);
        return copy.scale() == 1 ? inner.service(copy.source(), held, values) : Optional.empty();
    }

    @Override
    public boolean allowsShortfall() {
        return inner.allowsShortfall();
    }

    @Override
    public List<Shelf> shelves() {
        return inner.shelves();
    }

    @Override
    public Optional<Promise> promise() {
        return inner.promise();
    }

    @Override
    public Oracles oracles() {
        if (changes.rowsOnly) {
            return new Oracles() {};
        }
        Oracles fitting = Searches.of(inner.oracles(), changes.budgets, changes.keys);
        return changes.copies == null ? fitting : new ViewOracles(fitting, this::copy);
    }
}
