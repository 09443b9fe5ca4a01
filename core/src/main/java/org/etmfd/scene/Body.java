package org.etmfd.scene;

import org.etmfd.medium.Medium;

/** An object: a shape filled with a medium. */
public record Body(Shape shape, Medium medium) {}
