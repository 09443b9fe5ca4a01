/** The discrete equations of a case, compiled row by row, and the state that they act on. */
@NullMarked
package org.etmfd.internal.system;

import org.jspecify.annotations.NullMarked;
