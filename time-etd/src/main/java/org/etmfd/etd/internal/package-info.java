/** The declarations that case files use. */
@NullMarked
package org.etmfd.etd.internal;

import org.jspecify.annotations.NullMarked;
