package org.emax.problems.network.internal.drawing;

import java.util.Optional;
import org.emax.api.CoveringProblem;
import org.emax.api.drawing.Drawing;
import org.emax.api.drawing.Drawing.Words;
import org.emax.api.drawing.Illustrator;
import org.emax.problems.network.MinCut;
import org.emax.problems.network.Network;
import org.emax.problems.network.SpanningTree;
import org.emax.problems.network.SteinerTree;

/** Draws the network problems: each edge is a link between its ends. */
public final class NetworkIllustrator implements Illustrator {
    private static final Words JOINING = new Words("build", "rent", "link", "links", "terminal");
    private static final Words CUTTING = new Words("cut", "cut", "link", "links", "terminal");

    @Override
    public Optional<Drawing> draw(CoveringProblem problem) {
        if (problem instanceof SteinerTree tree) {
            return Optional.of(links(tree.network(), JOINING)
                    .root(tree.root())
                    .needs(tree::terminals)
                    .build());
        }
        if (problem instanceof MinCut cut) {
            return Optional.of(links(cut.network(), CUTTING)
                    .root(cut.root())
                    .needs(cut::terminals)
                    .build());
        }
        if (problem instanceof SpanningTree tree) {
            return Optional.of(links(tree.network(), JOINING).build());
        }
        return Optional.empty();
    }

    private static Drawing.Builder links(Network network, Words words) {
        Drawing.Builder drawing = Drawing.of(network.nodes()).words(words);
        for (int edge = 0; edge < network.edges().size(); edge++) {
            drawing.link(edge, network.from(edge), network.to(edge));
        }
        return drawing;
    }
}
