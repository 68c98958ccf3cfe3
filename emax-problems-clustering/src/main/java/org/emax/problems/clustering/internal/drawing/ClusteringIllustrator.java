package org.emax.problems.clustering.internal.drawing;

import org.emax.api.drawing.Illustrator;

/** Draws the clustering problems. */
public final class ClusteringIllustrator implements Illustrator {}
