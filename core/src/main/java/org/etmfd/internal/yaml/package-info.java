/**
 * YAML as a tree of text with line numbers. Nothing here interprets a value or builds an object.
 */
@NullMarked
package org.etmfd.internal.yaml;

import org.jspecify.annotations.NullMarked;
