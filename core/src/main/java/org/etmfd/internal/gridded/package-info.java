/** Reads quantities that vary in space from text tables. */
@NullMarked
package org.etmfd.internal.gridded;

import org.jspecify.annotations.NullMarked;
