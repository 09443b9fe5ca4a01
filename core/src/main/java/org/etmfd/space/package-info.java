/** Spatial schemes, declared as stencils that the engine compiles to its kernels. */
@NullMarked
package org.etmfd.space;

import org.jspecify.annotations.NullMarked;
