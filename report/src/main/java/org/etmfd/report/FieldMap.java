package org.etmfd.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
  private final List<Map<String, Object>> frames = new ArrayList<>();

  /** Starts a map without values. All three scales are linear. */
  public FieldMap(String title, Span x, Span y, Scale colour) {
    super(title);
    if (x.scale().log() || y.scale().log() || colour.log()) {
      throw new IllegalArgumentException("a map has linear scales");
    }
    data.putAll(
        Map.of(
            "kind",
            "map",
            "x",
            x.data(),
            "y",
            y.data(),
            "colour",
            colour.data(),
            "frames",
            frames));
  }

  /** Adds a frame. The label, such as its time, shows in an animation. */
  public FieldMap frame(String label, double[][] values) {
    Map<String, Object> frame = Raster.data(values);
    frame.put("label", label);
    frames.add(frame);
    return this;
  }

  /** Darkens the map where these values are large, to show objects. They may be on other cells. */
  public FieldMap shade(double[][] values) {
    data.put("shade", Raster.data(values));
    return this;
  }

  @Override
  Map<String, Object> data() {
    if (frames.isEmpty()) {
      throw new IllegalStateException(title() + " has no values");
    }
    return data;
  }
}
