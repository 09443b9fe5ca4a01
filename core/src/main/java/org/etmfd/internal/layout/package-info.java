/** Where samples lie in memory, and how they continue beyond the walls. */
@NullMarked
package org.etmfd.internal.layout;

import org.jspecify.annotations.NullMarked;
