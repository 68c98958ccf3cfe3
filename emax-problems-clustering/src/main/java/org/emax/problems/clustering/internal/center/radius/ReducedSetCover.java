package org.emax.problems.clustering.internal.center.radius;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Needs to be met by few sites. A site that meets only needs that another meets too is left out. */
final class ReducedSetCover {
    /** The site behind each set. */
    final int[] sites;

    final int[][] needsOfSet;
    final int[][] setsOfNeed;

    private final BitSet[] needsOfSite;
    private final List<BitSet> sets = new ArrayList<>();

    /** Takes each need as the sites that meet it. */
    ReducedSetCover(List<BitSet> needs, int siteCount) {
        this.needsOfSite = new BitSet[siteCount];
        Arrays.setAll(needsOfSite, site -> new BitSet());
        for (int need = 0; need < needs.size(); need++) {
            BitSet near = needs.get(need);
            for (int site = near.nextSetBit(0); site >= 0; site = near.nextSetBit(site + 1)) {
                needsOfSite[site].set(need);
            }
        }
        Map<BitSet, Integer> distinct = new LinkedHashMap<>();
        IntStream.range(0, siteCount).forEach(site -> distinct.putIfAbsent(needsOfSite[site], site));
        BitSet[] holders = new BitSet[needs.size()];
        Arrays.setAll(holders, need -> new BitSet());
        distinct.keySet().stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality).reversed())
                .forEachOrdered(set -> keepUnlessContained(set, holders));
        this.sites =
                sets.stream().mapToInt(set -> distinct.getOrDefault(set, 0)).toArray();
        this.needsOfSet = sets.stream().map(set -> set.stream().toArray()).toArray(int[][]::new);
        this.setsOfNeed =
                Arrays.stream(holders).map(held -> held.stream().toArray()).toArray(int[][]::new);
    }

    boolean hasUnmeetableNeed() {
        return Arrays.stream(setsOfNeed).anyMatch(holders -> holders.length == 0);
    }

    /** Returns distinct sets that meet all that some sites meet. */
    int[] setsFor(int[] someSites) {
        return Arrays.stream(someSites)
                .filter(site -> !needsOfSite[site].isEmpty())
                .map(site -> Arrays.stream(setsOfNeed[needsOfSite[site].nextSetBit(0)])
                        .filter(set -> needsOfSite[site].stream().allMatch(sets.get(set)::get))
                        .findFirst()
                        .orElseThrow())
                .distinct()
                .toArray();
    }

    private void keepUnlessContained(BitSet set, BitSet[] holders) {
        BitSet supersets = new BitSet();
        supersets.set(0, sets.size());
        for (int need = set.nextSetBit(0); need >= 0 && !supersets.isEmpty(); need = set.nextSetBit(need + 1)) {
            supersets.and(holders[need]);
        }
        if (supersets.isEmpty() && !set.isEmpty()) {
            set.stream().forEach(need -> holders[need].set(sets.size()));
            sets.add(set);
        }
    }
}
