package org.etmfd.time;

/**
 * Advances the fields in time. Implement one of the two kinds; the engine derives the stability
 * limit and the numerical dispersion from the same code that steps.
 */
public sealed interface TimeIntegrator permits StaggeredIntegrator, OdeIntegrator {}
