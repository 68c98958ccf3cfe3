/** Steiner tree, spanning tree and min-cut on undirected networks. */
@NullMarked
package org.emax.problems.network;

import org.jspecify.annotations.NullMarked;
