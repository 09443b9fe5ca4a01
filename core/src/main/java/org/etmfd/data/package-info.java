/** Reads text and tables as people save them, and interpolates between their samples. */
@NullMarked
package org.etmfd.data;

import org.jspecify.annotations.NullMarked;
