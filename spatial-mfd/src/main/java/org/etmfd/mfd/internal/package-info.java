/** The declarations that case files use. */
@NullMarked
package org.etmfd.mfd.internal;

import org.jspecify.annotations.NullMarked;
