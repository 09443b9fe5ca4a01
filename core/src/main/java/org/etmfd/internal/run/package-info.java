/** One grid under way: its stepping, its energy and its errors. */
@NullMarked
package org.etmfd.internal.run;

import org.jspecify.annotations.NullMarked;
