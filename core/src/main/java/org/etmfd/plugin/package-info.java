/**
 * The door for everything that a case file picks by name, built in or not. Extend {@link
 * org.etmfd.plugin.Plugin}, or {@link org.etmfd.plugin.MediumPlugin} for a medium, and list the
 * class in {@code META-INF/services/org.etmfd.plugin.Plugin}.
 *
 * <p>Tests and programs make a plugin's product with {@code org.etmfd.casefile.Parts}: {@code
 * Parts.of(Units.SI, 2).create(Kind.MEDIUM, "{type: debye, delta_eps: 70, tau: 8 ps}")}.
 */
@NullMarked
package org.etmfd.plugin;

import org.jspecify.annotations.NullMarked;
