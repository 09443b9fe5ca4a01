/** Which rule each surface gets, and what that rule makes of the samples near it. */
@NullMarked
package org.etmfd.internal.surface;

import org.jspecify.annotations.NullMarked;
