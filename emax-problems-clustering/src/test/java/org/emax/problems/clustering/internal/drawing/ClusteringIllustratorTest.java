package org.emax.problems.clustering.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.emax.api.Place;
import org.emax.api.drawing.Drawing;
import org.emax.problems.clustering.Distances;
import org.emax.problems.clustering.KCenter;
import org.junit.jupiter.api.Test;

class ClusteringIllustratorTest {
    private static final List<Place> NAMED = List.of(Place.named("1"), Place.named("2"));

    private static Drawing draw(Distances distances) {
        return new ClusteringIllustrator().draw(KCenter.of(distances, 1)).orElseThrow();
    }

    @Test
    void aSiteSharesAClientsPlaceOnlyIfItStandsThere() {
        List<Place> clients = List.of(Place.onPlane("1", 0, 0), Place.onPlane("2", 9, 0));
        List<Place> sites = List.of(Place.onPlane("1", 0, 0), Place.onPlane("2", 7, 0));
        Drawing drawing = draw(Distances.between(sites, clients));
        assertThat(drawing.sites()).containsExactly(new Drawing.Site(0, 0), new Drawing.Site(1, 2));
        assertThat(drawing.server(1, BitSet.valueOf(new long[] {0b11}))).hasValue(2);
        assertThat(drawing.server(1, BitSet.valueOf(new long[] {0b01}))).hasValue(0);
        assertThat(drawing.server(1, new BitSet())).isEmpty();
    }

    @Test
    void aTableOfDistancesGuidesTheLayout() {
        Drawing drawing = draw(Distances.of(NAMED, NAMED, new double[][] {{3, Double.POSITIVE_INFINITY}, {5, 4}}));
        assertThat(drawing.spacings().stream().distinct())
                .containsExactlyInAnyOrder(
                        new Drawing.Spacing(2, 0, 3), new Drawing.Spacing(3, 0, 5), new Drawing.Spacing(3, 1, 4));
    }

    @Test
    void costsWithDemandBuiltInCountOnlyByRank() {
        Drawing drawing = draw(Distances.of(NAMED, NAMED, new double[][] {{3, 900}, {5, 400}}));
        assertThat(drawing.spacings()).extracting(Drawing.Spacing::length).containsExactly(1.0, 2.0, 1.0, 2.0);
    }
}
