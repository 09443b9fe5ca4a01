/** Measurements of speed and memory. None of them is a test. */
@NullMarked
package org.etmfd.benchmarks;

import org.jspecify.annotations.NullMarked;
