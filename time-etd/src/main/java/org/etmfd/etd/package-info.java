/** Exponential time differencing. */
@NullMarked
package org.etmfd.etd;

import org.jspecify.annotations.NullMarked;
