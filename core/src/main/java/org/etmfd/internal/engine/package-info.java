/** Stepping: the order in which rows are updated, and on which threads. */
@NullMarked
package org.etmfd.internal.engine;

import org.jspecify.annotations.NullMarked;
