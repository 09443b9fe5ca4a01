/** Mistakes in the input and failures of a run, worded for the user. */
@NullMarked
package org.etmfd.diagnostics;

import org.jspecify.annotations.NullMarked;
