/** Runs a case file into a folder, with its summary, report and checkpoints. */
@NullMarked
package org.etmfd.runs;

import org.jspecify.annotations.NullMarked;
