/** The stored bytes of a grid's state. */
@NullMarked
package org.etmfd.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
