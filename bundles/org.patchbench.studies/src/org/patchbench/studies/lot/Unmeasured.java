package org.patchbench.studies.lot;

import java.util.OptionalInt;
import org.patchbench.studies.Criterion;

/**
 * Something that is required, but that a sweep does not show.
 *
 * @param port from 0, if it is missing only at that one
 */
public record Unmeasured(Criterion criterion, OptionalInt port) {}
