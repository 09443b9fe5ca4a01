/** Runs one case over many values of its keys. Start at {@link org.etmfd.sweep.Sweep}. */
@NullMarked
package org.etmfd.sweep;

import org.jspecify.annotations.NullMarked;
