/** Time integrators. */
@NullMarked
package org.etmfd.time;

import org.jspecify.annotations.NullMarked;
