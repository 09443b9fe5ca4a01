package org.etmfd.report;

import java.util.Map;
import java.util.function.ToIntFunction;

/** A chart or a map. Figures that follow each other in a report stand side by side. */
public abstract sealed class Figure permits LineChart, PolarChart, FieldMap, Choice {
  private final String title;

  Figure(String title) {
    this.title = title;
  }

  final String title() {
    return title;
  }

  /** Returns what the page's script draws from, given the number of each overlay on the page. */
  abstract Map<String, Object> data(ToIntFunction<Overlay> overlays);
}
