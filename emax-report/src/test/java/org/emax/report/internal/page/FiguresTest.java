package org.emax.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.emax.core.analysis.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0",
                "13.8249|13.82",
                "1234567.8|1,234,568",
                "999.96|1,000",
                "0.00012346|0.0001235",
                "1.5e-9|1.5e-9",
                "123456789012.4|123,456,789,012",
                "2e20|2e+20"
            })
    void amountsKeepFourDigitsAndAllBeforeThePoint(double value, String shown) {
        assertThat(Figures.amount(value)).isEqualTo(shown);
    }

    @Test
    void claimsAreRoundedSoThatTheyStayTrue() {
        assertThat(Figures.atLeast(13.829)).isEqualTo("13.82");
        assertThat(Figures.gap(0.00101)).isEqualTo("0.11%");
        assertThat(Figures.range(new Interval(1.0009, 2.0001))).isEqualTo("1 to 2.001");
    }

    @Test
    void anAxisEndsOnRoundNumbers() {
        assertThat(Axis.covering("", 0.11, 0.69).ticks())
                .extracting(Axis.Tick::label)
                .containsExactly("0", "0.2", "0.4", "0.6", "0.8");
        assertThat(Axis.covering("", 0, 2.4e6).ticks())
                .extracting(Axis.Tick::label)
                .endsWith("2M", "2.5M");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "7,7", "1e-300,1e-300", "1e15,1.0000001e15", "-3,-3", "1e-9,1e12"})
    void anAxisHoldsAnyRange(double least, double most) {
        Axis axis = Axis.covering("", least, most);
        assertThat(axis.percent(least)).isBetween(-1e-6, 100.0);
        assertThat(axis.percent(most)).isBetween(0.0, 100 + 1e-6);
        assertThat(axis.ticks()).hasSizeBetween(2, 7);
    }
}
