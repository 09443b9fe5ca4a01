/** Numerical against exact frequencies of plane waves, found without a run. */
@NullMarked
package org.etmfd.studies.dispersion;

import org.jspecify.annotations.NullMarked;
