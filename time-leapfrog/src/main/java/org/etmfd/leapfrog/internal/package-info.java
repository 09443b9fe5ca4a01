/** The declarations that case files use. */
@NullMarked
package org.etmfd.leapfrog.internal;

import org.jspecify.annotations.NullMarked;
