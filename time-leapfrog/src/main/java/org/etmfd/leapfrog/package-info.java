/** Leapfrog time stepping. */
@NullMarked
package org.etmfd.leapfrog;

import org.jspecify.annotations.NullMarked;
