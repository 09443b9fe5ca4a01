/** Helpers for text that users wrote. */
@NullMarked
package org.etmfd.internal.text;

import org.jspecify.annotations.NullMarked;
