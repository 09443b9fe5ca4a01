/** The fields at t = 0. */
@NullMarked
package org.etmfd.initial;

import org.jspecify.annotations.NullMarked;
