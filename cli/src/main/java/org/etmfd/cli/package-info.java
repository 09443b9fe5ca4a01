/** The {@code etmfd} command. It is not a library: only its command line is a promise. */
@NullMarked
package org.etmfd.cli;

import org.jspecify.annotations.NullMarked;
