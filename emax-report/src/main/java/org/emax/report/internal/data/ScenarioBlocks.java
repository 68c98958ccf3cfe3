package org.emax.report.internal.data;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.emax.api.Plan;
import org.emax.api.drawing.Drawing;

/**
 * What each scenario rents and needs, in blocks that the page unpacks one at a time. A block holds three runs of
 * variable-length numbers, as like compresses best with like: each scenario's rentals, then its places in need, both
 * as a count and the steps between ascending indices; then for each such place its server plus 1, or 0.
 */
final class ScenarioBlocks {
    static final int SCENARIOS_PER_BLOCK = 50;

    private ScenarioBlocks() {}

    /** Returns the blocks of the scenarios in this order, for as many as fit in so many bytes. */
    static List<String> of(ShownPlan shown, int[] order, long room) {
        List<String> blocks = new ArrayList<>();
        long left = room;
        for (int from = 0; from < order.length; from += SCENARIOS_PER_BLOCK) {
            String block =
                    block(shown, Arrays.copyOfRange(order, from, Math.min(order.length, from + SCENARIOS_PER_BLOCK)));
            left -= block.length() + "\"\",".length();
            if (left < 0) {
                break;
            }
            blocks.add(block);
        }
        return blocks;
    }

    private static String block(ShownPlan shown, int[] scenarios) {
        Plan plan = shown.result().plan();
        ByteArrayOutputStream rentals = new ByteArrayOutputStream();
        ByteArrayOutputStream needs = new ByteArrayOutputStream();
        ByteArrayOutputStream servers = new ByteArrayOutputStream();
        for (int scenario : scenarios) {
            writeSet(plan.secondStage(scenario).stream().toArray(), rentals);
            int[] places = shown.drawing()
                    .map(drawing ->
                            Arrays.stream(drawing.needs(scenario)).sorted().toArray())
                    .orElse(new int[0]);
            writeSet(places, needs);
            shown.drawing().ifPresent(drawing -> writeServers(drawing, places, plan.held(scenario), servers));
        }
        rentals.writeBytes(needs.toByteArray());
        rentals.writeBytes(servers.toByteArray());
        return Packing.packNumbers(rentals.toByteArray());
    }

    private static void writeServers(Drawing drawing, int[] places, BitSet held, ByteArrayOutputStream out) {
        for (int place : places) {
            write(drawing.server(place, held).orElse(-1) + 1, out);
        }
    }

    private static void writeSet(int[] ascending, ByteArrayOutputStream out) {
        write(ascending.length, out);
        int previous = 0;
        for (int index : ascending) {
            write(index - previous, out);
            previous = index;
        }
    }

    private static void write(int number, ByteArrayOutputStream out) {
        int rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
    }
}
