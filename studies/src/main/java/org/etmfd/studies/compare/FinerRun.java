package org.etmfd.studies.compare;

import org.etmfd.studies.Scheme;

/**
 * The run that stands in for an exact solution.
 *
 * @param cells along x
 * @param uncertainty the estimate of its own relative error in E
 */
public record FinerRun(Scheme scheme, int cells, double uncertainty) {}
