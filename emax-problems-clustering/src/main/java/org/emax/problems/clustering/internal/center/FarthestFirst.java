package org.emax.problems.clustering.internal.center;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.emax.api.search.SearchContext;

/**
 * Gonzalez's rule (1985): serve the farthest point from its nearest site, again and again. In a metric that is within
 * twice the least radius, three times with sites apart from the points, and the points that were farthest prove it.
 *
 * @param sites those opened
 * @param points those that were farthest, in turn: one more than there is room to serve
 */
public record FarthestFirst(int[] sites, int[] points) {
    /** Follows the rule until the centers are used up or the solve ends. Limits other than counts are ignored. */
    public static FarthestFirst of(SiteChoice choice, SearchContext context) {
        QuickDistances distances = new QuickDistances(choice);
        double[] served = new double[choice.points()];
        Arrays.setAll(served, choice::toRequired);
        BitSet open = new BitSet();
        IntStream.Builder points = IntStream.builder();
        int farthest = farthest(served, served);
        for (int count = 0; count < choice.centers() && !context.isDone(); count++) {
            points.add(farthest);
            int site = choice.nearestSite(farthest, open);
            open.set(site);
            farthest = farthest(served, distances.from(site, served));
        }
        return new FarthestFirst(
                open.stream().toArray(), points.add(farthest).build().toArray());
    }

    /** Lowers each point's distance to another, and returns the point that is then farthest. */
    private static int farthest(double[] served, double[] others) {
        int farthest = 0;
        double most = 0;
        for (int point = 0; point < served.length; point++) {
            served[point] = others[point] < served[point] ? others[point] : served[point];
            if (served[point] > most) {
                most = served[point];
                farthest = point;
            }
        }
        return farthest;
    }
}
