package org.emax.tests.models;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.Plan;
import org.emax.api.Plugin;
import org.emax.api.ScenarioModel;
import org.emax.api.lp.Row;
import org.emax.api.rounding.FractionalPlan;
import org.emax.api.rounding.Guarantee;
import org.emax.api.rounding.Rounder;
import org.emax.api.search.Cover;
import org.emax.api.search.CoverOracle;
import org.emax.api.search.Cut;
import org.emax.api.search.CutOracle;
import org.emax.api.search.Oracles;
import org.emax.api.search.StagedOracle;
import org.emax.api.support.Ranking;
import org.emax.core.Emax;
import org.emax.testkit.ProblemContract;
import org.junit.jupiter.api.Test;

/** The test kit passes a right problem, and fails each kind of wrong one. */
class ProblemContractCatchesTest {
    @Test
    void aWrongRow() {
        assertThatCode(contract(withRow(new Quorum().atLeast(2)))::rowsAgreeWithTheServiceCost)
                .doesNotThrowAnyException();
        assertCaught(contract(withRow(new Quorum().atLeast(1)))::rowsAgreeWithTheServiceCost, "[m0]", "uncovered");
        assertCaught(contract(withRow(new Quorum().atLeast(3)))::rowsAgreeWithTheServiceCost, "[m0, m1]", "INFEASIBLE");
        assertCaught(contract(withRow(Row.sum(0, 1, 2, 3).between(2, 4)))::rowsAgreeWithTheServiceCost, "holding more");
    }

    @Test
    void aWrongRowThroughItsFalseBound() {
        assertCaught(contract(withRow(new Quorum().atLeast(3)))::extensiveProvesTheOptimum, "bound");
    }

    @Test
    void aServiceCostThatRises() {
        Quorum crowded = new Quorum() {
            @Override
            public double serviceCost(int scenario, BitSet held) {
                return super.serviceCost(scenario, held) + held.cardinality();
            }
        };
        assertCaught(contract(crowded)::holdingMoreNeverCostsMore, "[m0, m1] and also element 2");
    }

    /** The relaxation's optima are whole, where even a factor of 1 holds: only blends of them expose it. */
    @Test
    void aFalseFactor() {
        assertThatCode(contract(new Quorum(), new ThresholdRounder(6))::roundersKeepTheirFactor)
                .doesNotThrowAnyException();
        assertCaught(
                contract(new Quorum(), new ThresholdRounder(1.01))::roundersKeepTheirFactor, "broke its factor 1.01");
        assertCaught(
                contract(new Quorum(), new ThresholdRounder(4.5))::roundersKeepTheirFactor, "broke its factor 4.5");
    }

    @Test
    void anInvalidCut() {
        assertThatCode(contract(withCutsSaving(1))::cutsAreValid).doesNotThrowAnyException();
        assertCaught(contract(withCutsSaving(0.9))::cutsAreValid, "the cut at", "against the true cost");
    }

    @Test
    void aCoverThatMisstatesItself() {
        assertThatCode(contract(withCovers(2, 1))::coversAreTrue).doesNotThrowAnyException();
        assertCaught(contract(withCovers(1, 1))::coversAreTrue, "covers it");
        assertCaught(contract(withCovers(2, 0.9))::coversAreTrue, "the cost of");
        assertCaught(contract(withCovers(3, 1))::coversAreTrue, "the lower bound of");
    }

    /** Two elements are bought for at least the two lowest prices, a first purchase and a further one; or one is rented. */
    @Test
    void aStagedBoundThatForgetsTheRents() {
        assertThatCode(contract(withStagedBound(true))::coversAreTrue).doesNotThrowAnyException();
        assertCaught(contract(withStagedBound(false))::coversAreTrue, "the staged bound of");
    }

    private static Quorum withStagedBound(boolean mindsRents) {
        CoverOracle covers = withCovers(2, 1).oracles().coverOracle().orElseThrow();
        StagedOracle staged = new StagedOracle() {
            @Override
            public List<int[]> sets() {
                return List.of(new int[] {0, 1, 2, 3});
            }

            @Override
            public Bound bound(int scenario, double[] prices, double[] rents) {
                double buying = Arrays.stream(prices, 0, 4).sorted().limit(2).sum() + prices[4] + prices[5];
                double renting = Arrays.stream(rents).min().orElseThrow();
                return new Bound(
                        mindsRents ? Math.min(buying, renting) : buying, new double[prices.length], new double[0]);
            }
        };
        return withOracles(new Oracles() {
            @Override
            public Optional<CoverOracle> coverOracle() {
                return Optional.of(new CoverOracle() {
                    @Override
                    public Cover cover(int scenario, double[] prices, boolean withBound) {
                        return covers.cover(scenario, prices, withBound);
                    }

                    @Override
                    public Optional<StagedOracle> staged() {
                        return Optional.of(staged);
                    }
                });
            }
        });
    }

    private static void assertCaught(Runnable check, String... words) {
        assertThatThrownBy(check::run).isInstanceOf(AssertionError.class).hasMessageContainingAll(words);
    }

    private static ProblemContract contract(CoveringProblem problem, Plugin... plugins) {
        return new ProblemContract() {
            @Override
            protected List<CoveringProblem> instances() {
                return List.of(problem);
            }

            @Override
            protected Emax emax() {
                Emax.Builder builder = Emax.builder();
                Arrays.stream(plugins).forEach(builder::plugin);
                return builder.build();
            }
        };
    }

    private static Quorum withRow(Row row) {
        return new Quorum() {
            @Override
            public void formulate(int scenario, ScenarioModel model) {
                model.addRow(row);
            }
        };
    }

    private static Quorum withOracles(Oracles given) {
        return new Quorum() {
            @Override
            public Oracles oracles() {
                return given;
            }
        };
    }

    /** Each of the two elements needed costs at least the lowest price, and each one bought saves that once. */
    private static Quorum withCutsSaving(double share) {
        return withOracles(new Oracles() {
            @Override
            public Optional<CutOracle> cutOracle() {
                return Optional.of((scenario, prices, firstStage) -> {
                    double lowest = Arrays.stream(prices).min().orElseThrow();
                    return new Cut(
                            2 * lowest,
                            Arrays.stream(prices).map(price -> share * lowest).toArray());
                });
            }
        });
    }

    private static Quorum withCovers(int count, double costShare) {
        return withOracles(new Oracles() {
            @Override
            public Optional<CoverOracle> coverOracle() {
                return Optional.of((scenario, prices, withBound) -> {
                    BitSet cheapest = new BitSet();
                    Arrays.stream(Ranking.ascending(prices), 0, count).forEach(cheapest::set);
                    double cost = costShare
                            * cheapest.stream()
                                    .mapToDouble(element -> prices[element])
                                    .sum();
                    return new Cover(cheapest, cost, cost);
                });
            }
        });
    }

    /** Two of four elements are held by at least a third, so by a sixth in one stage: the true factor is 6. */
    private record ThresholdRounder(double claimed) implements Rounder, Plugin {
        @Override
        public String name() {
            return "threshold";
        }

        @Override
        public List<Rounder> rounders() {
            return List.of(this);
        }

        @Override
        public boolean rounds(CoveringProblem problem) {
            return problem instanceof Quorum;
        }

        @Override
        public Guarantee guarantee(CoveringProblem problem) {
            return Guarantee.of(claimed);
        }

        @Override
        public Plan round(CoveringProblem problem, FractionalPlan fractional, RandomGenerator random) {
            return Plan.of(
                    aSixthOrMore(fractional::bought),
                    IntStream.range(0, problem.scenarios().size())
                            .mapToObj(scenario -> aSixthOrMore(element -> fractional.rented(scenario, element)))
                            .toList());
        }

        private static BitSet aSixthOrMore(IntToDoubleFunction amount) {
            BitSet kept = new BitSet();
            IntStream.range(0, 4)
                    .filter(element -> amount.applyAsDouble(element) >= 1.0 / 6 - 1e-9)
                    .forEach(kept::set);
            return kept;
        }
    }
}
