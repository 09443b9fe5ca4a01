/**
 * Arithmetic with units. The parser is our own because units bind to numbers and are checked
 * through the whole formula, which general expression libraries cannot do.
 */
@NullMarked
package org.etmfd.internal.formula;

import org.jspecify.annotations.NullMarked;
