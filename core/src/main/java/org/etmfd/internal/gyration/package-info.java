/** The small matrices with which edges and nodes step a medium that gyrates. */
@NullMarked
package org.etmfd.internal.gyration;

import org.jspecify.annotations.NullMarked;
