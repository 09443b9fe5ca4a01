/** Scheduling alone: the order in which stages take rows, and on which threads. */
@NullMarked
package org.etmfd.internal.engine;

import org.jspecify.annotations.NullMarked;
