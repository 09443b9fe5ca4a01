/**
 * Reads YAML case files into cases, and describes what they may hold. Start at {@link
 * org.etmfd.casefile.CaseReader}.
 */
@NullMarked
package org.etmfd.casefile;

import org.jspecify.annotations.NullMarked;
