/** Complex numbers and small dense matrices, so that the API names no third-party type. */
@NullMarked
package org.etmfd.math;

import org.jspecify.annotations.NullMarked;
