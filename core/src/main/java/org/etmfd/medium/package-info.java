/** Media, as small linear systems. */
@NullMarked
package org.etmfd.medium;

import org.jspecify.annotations.NullMarked;
