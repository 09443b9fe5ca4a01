/** Which waves of its gyrating media a case's sources reach, and where those resonate. */
@NullMarked
package org.etmfd.internal.branch;

import org.jspecify.annotations.NullMarked;
