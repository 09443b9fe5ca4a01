package org.etmfd.monitor;

/**
 * The memory that a monitor's recorder takes.
 *
 * @param held in bytes, from the start of the run to its end
 * @param passing in bytes, only while it writes. Monitors take turns, so only the largest counts.
 * @param pointGauges how many of its gauges read a single point; the engine knows what those cost
 */
public record MonitorMemory(long held, long passing, int pointGauges) {}
