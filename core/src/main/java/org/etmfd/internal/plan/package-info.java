/** What is checked and decided before a run. */
@NullMarked
package org.etmfd.internal.plan;

import org.jspecify.annotations.NullMarked;
