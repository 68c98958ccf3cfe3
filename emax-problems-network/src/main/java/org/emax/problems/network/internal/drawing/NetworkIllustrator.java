package org.emax.problems.network.internal.drawing;

import org.emax.api.drawing.Illustrator;

/** Draws the network problems. */
public final class NetworkIllustrator implements Illustrator {}
