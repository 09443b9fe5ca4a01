/** JUnit tests that a plugin inherits. Extend the contract of its kind, and say what to test. */
@NullMarked
package org.etmfd.testkit;

import org.jspecify.annotations.NullMarked;
