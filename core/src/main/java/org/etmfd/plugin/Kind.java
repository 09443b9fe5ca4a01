package org.etmfd.plugin;

import java.util.List;
import org.etmfd.initial.InitialCondition;
import org.etmfd.medium.Medium;
import org.etmfd.monitor.Monitor;
import org.etmfd.scene.Boundary;
import org.etmfd.scene.Shape;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;

/**
 * The part of a case that a plugin supplies. Names are unique within a kind.
 *
 * @param <T> the interface of the product
 */
public final class Kind<T> {
  /** The value of {@code space}. */
  public static final Kind<SpatialScheme> SPACE = new Kind<>("spatial scheme", SpatialScheme.class);

  /** The value of {@code time.integrator}. */
  public static final Kind<TimeIntegrator> INTEGRATOR =
      new Kind<>("integrator", TimeIntegrator.class);

  /** The background, or what fills an object. */
  public static final Kind<Medium> MEDIUM = new Kind<>("medium", Medium.class);

  /** The {@code shape} of an object. */
  public static final Kind<Shape> SHAPE = new Kind<>("shape", Shape.class);

  /** A side in {@code domain.boundary}. */
  public static final Kind<Boundary> BOUNDARY = new Kind<>("boundary", Boundary.class);

  /** An entry of {@code sources}. */
  public static final Kind<Source> SOURCE = new Kind<>("source", Source.class);

  /** The {@code waveform} of a source. */
  public static final Kind<Waveform> WAVEFORM = new Kind<>("waveform", Waveform.class);

  /**
   * The value of {@code initial}. Without a {@code type} it is the plugin named {@code formulas}.
   */
  public static final Kind<InitialCondition> INITIAL =
      new Kind<>("initial condition", InitialCondition.class);

  /** An entry of {@code monitors}. */
  public static final Kind<Monitor> MONITOR = new Kind<>("monitor", Monitor.class);

  private final String noun;
  private final Class<T> product;

  private Kind(String noun, Class<T> product) {
    this.noun = noun;
    this.product = product;
  }

  /** Returns all kinds, in the order of a case file. */
  public static List<Kind<?>> all() {
    return List.of(BOUNDARY, SPACE, INTEGRATOR, MEDIUM, SHAPE, INITIAL, SOURCE, WAVEFORM, MONITOR);
  }

  /** Returns the interface of the product. */
  public Class<T> product() {
    return product;
  }

  /** Returns the name in messages, such as {@code spatial scheme}. */
  @Override
  public String toString() {
    return noun;
  }
}
