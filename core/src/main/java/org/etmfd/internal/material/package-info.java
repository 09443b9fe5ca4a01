/** From what fills each cell to the medium of each sample. Nothing here depends on Δt. */
@NullMarked
package org.etmfd.internal.material;

import org.jspecify.annotations.NullMarked;
