package org.emax.core.analysis;

/**
 * A part of an analysis that does not apply, or that there was no time for.
 *
 * @param what the part, in a person's words
 * @param reason why it is missing
 */
public record Skipped(String what, String reason) {}
