/**
 * Between true fields and stepped variables: the start, and every read-out. Both work on small
 * copies.
 */
@NullMarked
package org.etmfd.internal.readout;

import org.jspecify.annotations.NullMarked;
