/**
 * The solver as a library: build a {@code Case}, make a {@code Plan}, and run its {@code
 * Simulation}.
 */
@NullMarked
package org.etmfd.solver;

import org.jspecify.annotations.NullMarked;
