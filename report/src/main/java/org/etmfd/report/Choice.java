package org.etmfd.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Figures that share one place, of which the reader picks one. The first shows at first. */
public final class Choice extends Figure {
  private final List<Figure> options = new ArrayList<>();

  /** Starts without figures. */
  public Choice(String title) {
    super(title);
  }

  /** Adds a figure, which is offered by its title. */
  public Choice offer(Figure figure) {
    if (figure instanceof Choice) {
      throw new IllegalArgumentException("a choice cannot hold another");
    }
    options.add(figure);
    return this;
  }

  @Override
  Map<String, Object> data(ToIntFunction<Overlay> overlays) {
    if (options.isEmpty()) {
      throw new IllegalStateException(title() + " has no figures");
    }
    return Map.of(
        "kind", "choice",
        "names", options.stream().map(Figure::title).toList(),
        "options", options.stream().map(option -> option.data(overlays)).toList());
  }
}
