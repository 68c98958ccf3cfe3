package org.emax.report.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.emax.api.Place;
import org.emax.api.drawing.Drawing;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static Drawing.Builder unplaced(int count) {
        return Drawing.of(IntStream.range(0, count)
                .mapToObj(index -> Place.named("n" + index))
                .toList());
    }

    private static double apart(Layout layout, int one, int other) {
        return Math.hypot(layout.x()[one] - layout.x()[other], layout.y()[one] - layout.y()[other]);
    }

    private static void assertNoTwoCloserThan(Layout layout, double distance) {
        for (int one = 0; one < layout.x().length; one++) {
            for (int other = 0; other < one; other++) {
                assertThat(apart(layout, one, other)).isGreaterThan(distance);
            }
        }
    }

    @Test
    void neighboursAcrossTheDateLineStayNeighbours() {
        Layout layout = Layout.of(
                Drawing.of(List.of(Place.onGlobe("a", 0, 178), Place.onGlobe("b", 0, -179), Place.onGlobe("c", 0, 185)))
                        .build());
        assertThat(layout.x()).containsExactly(178, 181, 185);
    }

    @Test
    void aDegreeOfLongitudeIsHalfAsLongAtSixtyDegreesNorth() {
        Layout layout = Layout.of(Drawing.of(List.of(Place.onGlobe("a", 60, -1), Place.onGlobe("b", 60, 1)))
                .build());
        assertThat(apart(layout, 0, 1)).isCloseTo(1, within(1e-9));
    }

    @Test
    void aGridWithoutCoordinatesUnfolds() {
        Drawing.Builder grid = unplaced(144);
        for (int node = 0; node < 144; node++) {
            grid.link(0, node, node % 12 < 11 ? node + 1 : node).link(0, node, node < 132 ? node + 12 : node);
        }
        Layout layout = Layout.of(grid.build());
        assertThat(layout.geometry()).isEqualTo(Place.Geometry.NONE);
        assertNoTwoCloserThan(layout, 0.6);
        assertThat(apart(layout, 0, 143)).isGreaterThan(15);
    }

    @Test
    void componentsDoNotOverlap() {
        Drawing.Builder pieces = unplaced(30);
        IntStream.range(0, 20).filter(node -> node % 4 < 3).forEach(node -> pieces.link(node, node, node + 1));
        assertNoTwoCloserThan(Layout.of(pieces.build()), 0.8);
    }

    @Test
    void spacingsKeepTheirProportions() {
        Layout layout = Layout.of(unplaced(3)
                .spacing(0, 1, 30)
                .spacing(1, 2, 40)
                .spacing(0, 2, 50)
                .build());
        assertThat(apart(layout, 0, 2) / apart(layout, 0, 1)).isCloseTo(5.0 / 3, within(0.05));
    }

    @Test
    void placesWithoutCoordinatesGoAmongTheirNeighboursOrBelowTheMap() {
        Layout layout = Layout.of(Drawing.of(List.of(
                        Place.onPlane("west", 0, 0),
                        Place.onPlane("east", 100, 0),
                        Place.named("between"),
                        Place.named("leaf"),
                        Place.named("adrift")))
                .link(0, 0, 2)
                .link(1, 2, 1)
                .link(2, 1, 3)
                .build());
        assertThat(layout.estimated().stream()).containsExactly(2, 3, 4);
        assertThat(layout.x()).startsWith(0, 100);
        assertThat(layout.x()[2]).isCloseTo(50, within(5.0));
        assertThat(apart(layout, 1, 3)).isBetween(1.0, 5.0);
        assertThat(layout.y()[4]).isLessThan(-5);
    }

    @Test
    void oneKnownPlaceIsNoMap() {
        Layout layout = Layout.of(Drawing.of(List.of(Place.onGlobe("a", 1, 1), Place.named("b")))
                .link(0, 0, 1)
                .build());
        assertThat(layout.geometry()).isEqualTo(Place.Geometry.NONE);
        assertNoTwoCloserThan(layout, 0.5);
    }
}
