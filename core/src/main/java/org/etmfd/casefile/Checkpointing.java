package org.etmfd.casefile;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * When a case asks for checkpoints.
 *
 * @param everySteps the interval in steps, if it gives one
 * @param everySeconds the interval in seconds of wall-clock time, if it gives one
 */
public record Checkpointing(OptionalInt everySteps, OptionalDouble everySeconds) {}
