/**
 * The band bound, for problems in which nothing can be rented and only so many elements fit. It relaxes each to a
 * location problem, in whose words it is written: a scenario is a <em>point</em> with a mass, an element is a
 * <em>site</em>, what the scenario must pay for want of better elements is their <em>distance</em>, and the elements
 * bought are the <em>centers</em>. First-stage costs are left out, and of groups only the count that each allows is kept.
 *
 * <p>A plan costs the integral of a {@link MassWeight} of its uncovered mass. A {@link Band} holds that mass for every plan below a
 * cutoff: a {@link Staircase} gives the lower limits, and {@link Narrowing} the upper ones. The chords across the band make a
 * k-median, which {@link MedianDual} bounds. {@link Shaving} narrows the band with that bound, and a {@link BandTree} branches.
 * If the bound reaches the cutoff, no plan is below it.
 *
 * <p>Many points are first merged into boxes, which needs coordinates and no weights ({@link Refinement}). Then prices are found
 * on a {@link SampledInstance}, and a {@link Certifier} proves them on the instance itself. Not API.
 */
@NullMarked
package org.emax.engine.internal.auto.band;

import org.jspecify.annotations.NullMarked;
