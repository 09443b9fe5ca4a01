/** The inner loops, in a scalar and a vector form that agree bit for bit. */
@NullMarked
package org.etmfd.internal.kernel;

import org.jspecify.annotations.NullMarked;
