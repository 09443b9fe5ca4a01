package org.etmfd.monitor;

/**
 * A column of a table.
 *
 * @param unit empty for a pure number and in natural units
 */
public record Column(String name, String unit) {}
