package org.emax.tests.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emax.api.Element;
import org.emax.api.FirstStageRow;
import org.emax.api.Objective;
import org.emax.api.Range;
import org.emax.api.RiskMeasure;
import org.emax.api.RowProblem;
import org.emax.api.Scenario;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;

/** A seeded two-stage program in amounts, with every sign, sense and kind of bound. Some are infeasible or unbounded. */
public record RandomProgram(
        List<Element> elements, List<Scenario> scenarios, List<FirstStageRow> firstStageRows, List<Stage> stages)
        implements RowProblem {
    /** Which columns are whole. */
    public enum Kind {
        /** All, within small ranges, so that every plan can be tried. */
        WHOLE,
        LINEAR,
        /** Some of the first stage. */
        WHOLE_FIRST_STAGE,
        /** Some of both. */
        MIXED
    }

    record Stage(List<Range> ranges, double[] costs, List<Row> rows) {}

    public static RandomProgram of(long seed, Kind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean isSmall = kind == Kind.WHOLE;
        double unit = isSmall ? 1 : Math.pow(10, random.nextInt(-2, 4));
        double price = Math.pow(10, random.nextInt(-3, 5));
        List<Range> ranges = ranges(random, random.nextInt(1, isSmall ? 4 : 8), kind != Kind.LINEAR, isSmall, unit);
        List<Element> elements = IntStream.range(0, ranges.size())
                .mapToObj(index -> new Element("x" + index, 0).inAmounts(ranges.get(index)))
                .map(element -> element.withCost(price * random.nextInt(0, 9)))
                .toList();
        double[] inside = ranges.stream()
                .mapToDouble(range -> range.nearest(unit * random.nextInt(-2, 6)))
                .toArray();
        List<FirstStageRow> rules = IntStream.range(0, random.nextInt(3))
                .mapToObj(index -> new FirstStageRow(
                        "rule " + index, row(random, inside, unit).apply(0.0)))
                .toList();
        int count = random.nextInt(1, isSmall ? 5 : 9);
        List<Scenario> scenarios = new ArrayList<>();
        List<Stage> stages = new ArrayList<>();
        long sharedShape = random.nextLong();
        boolean sharesShape = random.nextBoolean();
        boolean rents = random.nextInt(4) == 0;
        double[] chances = random.doubles(count)
                .map(chance -> chance < 0.1 && count > 1 ? chance / 100 : chance)
                .toArray();
        for (int index = 0; index < count; index++) {
            Scenario scenario = Scenario.of(
                    "s" + index, chances[index] / Arrays.stream(chances).sum());
            BitSet lost = new BitSet();
            lost.set(random.nextInt(ranges.size()), random.nextInt(12) == 0);
            scenarios.add((rents ? scenario.withInflation(0.5 + 3 * random.nextDouble()) : scenario.withoutRecourse())
                    .withLost(lost));
            stages.add(stage(
                    sharesShape ? new SplittableRandom(sharedShape) : random.split(),
                    random,
                    kind,
                    inside,
                    unit,
                    price));
        }
        return new RandomProgram(elements, scenarios, rules, stages);
    }

    private static List<Range> ranges(
            SplittableRandom random, int count, boolean mayBeWhole, boolean isSmall, double unit) {
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    if (isSmall) {
                        int lower = random.nextInt(4) == 0 ? random.nextInt(-2, 2) : 0;
                        return Range.whole(lower, lower + random.nextInt(1, 4));
                    }
                    double size = Math.max(1, unit);
                    double lower = switch (random.nextInt(8)) {
                        case 0 -> Double.NEGATIVE_INFINITY;
                        case 1 -> -3 * size;
                        case 2 -> size;
                        default -> 0;
                    };
                    return new Range(
                            lower,
                            random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : size * random.nextInt(1, 12),
                            mayBeWhole && random.nextBoolean());
                })
                .toList();
    }

    /** Its rows pass near a point that all scenarios share, and most can be missed at a penalty. */
    private static Stage stage(
            SplittableRandom shape, SplittableRandom luck, Kind kind, double[] firstStage, double unit, double price) {
        boolean isSmall = kind == Kind.WHOLE;
        List<Range> ranges =
                new ArrayList<>(ranges(shape, shape.nextInt(1, isSmall ? 4 : 7), kind == Kind.MIXED, isSmall, unit));
        double[] inside = DoubleStream.concat(
                        Arrays.stream(firstStage),
                        ranges.stream().mapToDouble(range -> range.nearest(unit * shape.nextInt(-2, 6))))
                .toArray();
        List<Double> costs = new ArrayList<>(ranges.stream()
                .map(range -> price
                        * shape.nextInt(
                                Double.isFinite(range.upper()) ? -12 : -1, Double.isFinite(range.lower()) ? 12 : 1))
                .toList());
        List<Row> rows = new ArrayList<>();
        for (int count = shape.nextInt(1, isSmall ? 4 : 7); count > 0; count--) {
            boolean isSoft = !isSmall && shape.nextBoolean();
            Row row = row(shape, inside, unit).apply(isSoft || luck.nextInt(4) == 0 ? unit * luck.nextInt(-2, 3) : 0);
            Row.Builder terms = Row.builder();
            IntStream.range(0, row.size()).forEach(term -> terms.add(row.column(term), row.coefficient(term)));
            for (int side = 0; isSoft && side < 2; side++) {
                terms.add(firstStage.length + ranges.size(), 1 - 2 * side);
                ranges.add(Range.continuous(0, Double.POSITIVE_INFINITY));
                costs.add(price * shape.nextInt(5, 60));
            }
            rows.add(terms.between(row.lower(), row.upper()));
        }
        return new Stage(ranges, costs.stream().mapToDouble(Double::doubleValue).toArray(), rows);
    }

    private static Function<Double, Row> row(SplittableRandom random, double[] inside, double unit) {
        Row.Builder terms = Row.builder();
        IntStream.range(0, inside.length)
                .forEach(column -> terms.add(column, random.nextBoolean() ? 0 : random.nextInt(-3, 5)));
        Row row = terms.atLeast(0);
        double value = row.activity(inside);
        int sense = random.nextInt(7);
        double room = sense == 0 ? 0 : unit * random.nextInt(4);
        return shift -> row.between(
                sense > 4 ? Double.NEGATIVE_INFINITY : value + shift - room,
                sense > 1 && sense <= 4 ? Double.POSITIVE_INFINITY : value + shift + room);
    }

    /**
     * Returns the same program in other units: each continuous amount is counted in a unit that is smaller by its column's
     * factor, and each row is multiplied by one factor. Its optimum is unchanged.
     */
    RandomProgram inUnits(IntToDoubleFunction factorOfColumn, double factorOfRows) {
        int bought = elements.size();
        IntToDoubleFunction first =
                column -> elements.get(column).range().whole() ? 1 : factorOfColumn.applyAsDouble(column);
        return new RandomProgram(
                IntStream.range(0, bought)
                        .mapToObj(column -> elements.get(column)
                                .inAmounts(times(elements.get(column).range(), first.applyAsDouble(column)))
                                .withCost(elements.get(column).cost() / first.applyAsDouble(column)))
                        .toList(),
                scenarios,
                firstStageRows.stream()
                        .map(rule -> new FirstStageRow(rule.description(), inUnits(rule.row(), first, factorOfRows)))
                        .toList(),
                stages.stream()
                        .map(stage -> {
                            IntToDoubleFunction factor = column -> column < bought
                                    ? first.applyAsDouble(column)
                                    : stage.ranges().get(column - bought).whole()
                                            ? 1
                                            : factorOfColumn.applyAsDouble(column);
                            return new Stage(
                                    IntStream.range(0, stage.costs().length)
                                            .mapToObj(helper -> times(
                                                    stage.ranges().get(helper), factor.applyAsDouble(bought + helper)))
                                            .toList(),
                                    IntStream.range(0, stage.costs().length)
                                            .mapToDouble(helper ->
                                                    stage.costs()[helper] / factor.applyAsDouble(bought + helper))
                                            .toArray(),
                                    stage.rows().stream()
                                            .map(row -> inUnits(row, factor, factorOfRows))
                                            .toList());
                        })
                        .toList());
    }

    private static Row inUnits(Row row, IntToDoubleFunction factorOfColumn, double factor) {
        Row.Builder terms = Row.builder();
        IntStream.range(0, row.size())
                .forEach(term -> terms.add(
                        row.column(term),
                        factor * row.coefficient(term) / factorOfColumn.applyAsDouble(row.column(term))));
        return terms.between(factor * row.lower(), factor * row.upper());
    }

    private static Range times(Range range, double factor) {
        return new Range(factor * range.lower(), factor * range.upper(), range.whole());
    }

    @Override
    public String kind() {
        return "random-program";
    }

    @Override
    public void formulate(int scenario, ScenarioModel model) {
        Stage stage = stages.get(scenario);
        for (int index = 0; index < stage.costs().length; index++) {
            Range range = stage.ranges().get(index);
            if (range.whole()) {
                model.addIntegerVariable(range.lower(), range.upper(), stage.costs()[index]);
            } else {
                model.addVariable(range.lower(), range.upper(), stage.costs()[index]);
            }
        }
        stage.rows().forEach(model::addRow);
    }

    /** Tries every plan of a {@link Kind#WHOLE} program, and returns the least cost: infinite if there is none. */
    public double enumeratedOptimum(Objective objective) {
        RiskMeasure risk = objective.over(scenarios);
        return firstStages()
                .mapToDouble(bought -> IntStream.range(0, bought.length)
                                .mapToDouble(element ->
                                        bought[element] * elements.get(element).cost())
                                .sum()
                        + risk.value(IntStream.range(0, scenarios.size())
                                .mapToDouble(scenario -> leastRecourse(scenario, bought))
                                .toArray()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    Stream<double[]> firstStages() {
        return points(elements.stream().map(Element::range).toList())
                .filter(bought ->
                        firstStageRows.stream().allMatch(rule -> rule.row().violation(bought) <= 0));
    }

    double leastRecourse(int index, double[] bought) {
        Scenario scenario = scenarios.get(index);
        Stage stage = stages.get(index);
        List<Range> rentable = IntStream.range(0, bought.length)
                .mapToObj(element -> {
                    double most = elements.get(element).rentalRange().upper();
                    return Range.whole(0, scenario.hasRecourse() ? Math.min(most, most - bought[element]) : 0);
                })
                .toList();
        return points(Stream.concat(rentable.stream(), stage.ranges().stream()).toList())
                .mapToDouble(point -> {
                    double cost = 0;
                    for (int element = 0; element < bought.length; element++) {
                        cost += point[element] == 0 ? 0 : point[element] * scenario.price(elements, element);
                        point[element] = scenario.lost().get(element) ? 0 : point[element] + bought[element];
                    }
                    for (int helper = 0; helper < stage.costs().length; helper++) {
                        cost += stage.costs()[helper] * point[bought.length + helper];
                    }
                    return stage.rows().stream().allMatch(row -> row.violation(point) <= 0)
                            ? cost
                            : Double.POSITIVE_INFINITY;
                })
                .min()
                .orElseThrow();
    }

    private static Stream<double[]> points(List<Range> ranges) {
        Stream<double[]> points = Stream.of(new double[0]);
        for (Range range : ranges) {
            points = points.flatMap(start -> IntStream.rangeClosed((int) range.lower(), (int) range.upper())
                    .mapToObj(value -> DoubleStream.concat(Arrays.stream(start), DoubleStream.of(value))
                            .toArray()));
        }
        return points;
    }
}
