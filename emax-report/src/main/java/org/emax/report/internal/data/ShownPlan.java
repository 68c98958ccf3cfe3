package org.emax.report.internal.data;

import java.util.Optional;
import org.emax.api.Result;
import org.emax.api.drawing.Drawing;

/** A plan that the reader can explore, with the drawing of the problem that it solves. */
public record ShownPlan(String name, Result result, Optional<Drawing> drawing) {}
