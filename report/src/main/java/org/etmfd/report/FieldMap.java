package org.etmfd.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Values over a rectangle, in colour; with several frames, an animation. Values are indexed {@code
 * [ix][iy]}, at the centres of equal cells that fill the rectangle. Those that are not finite are
 * grey.
 */
public final class FieldMap extends Figure {
  /** One side of the rectangle. */
  public record Span(Scale scale, double from, double to) {
    Map<String, Object> data() {
      Map<String, Object> data = scale.data();
      data.put("from", from);
      data.put("to", to);
      return data;
    }
  }

  private final Map<String, Object> data = new TreeMap<>();
  private final List<String> labels = new ArrayList<>();
  private final List<Raster> frames = new ArrayList<>();
  private @Nullable Overlay overlay;

  /**
   * Starts a map without values. All three scales are linear; the reader of a still may switch the
   * colours to a logarithmic one.
   */
  public FieldMap(String title, Span x, Span y, Scale colour) {
    super(title);
    if (x.scale().log() || y.scale().log() || colour.log()) {
      throw new IllegalArgumentException("a map has linear scales");
    }
    data.putAll(Map.of("kind", "map", "x", x.data(), "y", y.data(), "colour", colour.data()));
  }

  /** Adds a frame. The label, such as its time, shows in an animation. */
  public FieldMap frame(String label, double[][] values) {
    labels.add(label);
    frames.add(new Raster(values));
    return this;
  }

  /**
   * Gives a still complex values, of which the reader picks the real or imaginary part, the
   * magnitude or the phase.
   */
  public FieldMap complex(double[][] real, double[][] imaginary) {
    data.put("imaginary", new Raster(imaginary).fine());
    return frame("", real);
  }

  /** Shows only this part of the rectangle, as where the outer cells reach beyond a wall. */
  public FieldMap within(double left, double right, double bottom, double top) {
    data.put("within", new double[] {left, right, bottom, top});
    return this;
  }

  /**
   * Ends the colour scale below a few values that dwarf the rest, as at a point source, and says
   * so.
   */
  public FieldMap clipPeaks() {
    data.put("clipsPeaks", true);
    return this;
  }

  /** Has the colours of a still cover this range, so that several maps can share a scale. */
  public FieldMap covering(double low, double high) {
    data.put("covers", new double[] {low, high});
    return this;
  }

  /** Draws marks over the map. */
  public FieldMap overlay(Overlay marks) {
    overlay = marks;
    return this;
  }

  /** Darkens the map where these values are large, to show objects. They may be on other cells. */
  public FieldMap shade(double[][] values) {
    data.put("shade", new Raster(values).coarse());
    return this;
  }

  @Override
  Map<String, Object> data(ToIntFunction<Overlay> overlays) {
    if (frames.isEmpty()) {
      throw new IllegalStateException(title() + " has no values");
    }
    List<Map<String, Object>> encoded = new ArrayList<>();
    for (int f = 0; f < frames.size(); f++) {
      encoded.add(frames.size() == 1 ? frames.get(f).fine() : frames.get(f).coarse());
      encoded.get(f).put("label", labels.get(f));
    }
    Map<String, Object> all = new TreeMap<>(data);
    all.put("frames", encoded);
    if (overlay != null) {
      all.put("overlay", overlays.applyAsInt(overlay));
    }
    return all;
  }
}
