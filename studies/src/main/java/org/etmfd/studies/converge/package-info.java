/**
 * Error bars for a case's results, from finer grids. Start with {@link
 * org.etmfd.studies.converge.Convergence}.
 */
@NullMarked
package org.etmfd.studies.converge;

import org.jspecify.annotations.NullMarked;
