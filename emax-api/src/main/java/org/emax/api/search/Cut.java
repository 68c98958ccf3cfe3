package org.emax.api.search;

/**
 * A lower bound on a scenario's second-stage cost: at least {@code constant} minus the savings of the elements in the
 * first stage, whichever they are.
 *
 * @param constant the bound when nothing is bought now
 * @param savings by element, the most that having it takes off the bound; not negative
 */
public record Cut(double constant, double[] savings) {}
