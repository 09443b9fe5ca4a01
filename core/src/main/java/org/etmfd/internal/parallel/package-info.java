/** Threads. */
@NullMarked
package org.etmfd.internal.parallel;

import org.jspecify.annotations.NullMarked;
