package org.emax.api.drawing;

/** Draws a problem. */
public interface Illustrator {}
