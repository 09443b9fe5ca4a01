package org.etmfd.runs;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a report's script would draw. */
record Page(String html) {
  static Page in(Path folder) throws IOException {
    return new Page(Files.readString(folder.resolve("report.html")));
  }

  List<String> titles() {
    return Pattern.compile("<figcaption>([^<]*)")
        .matcher(html)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** Of a choice, the figure that shows at first. */
  JsonObject figure(int index) {
    JsonObject figure = data("figures").get(index).getAsJsonObject();
    return figure.has("options")
        ? figure.getAsJsonArray("options").get(0).getAsJsonObject()
        : figure;
  }

  JsonObject figure(String title) {
    return figure(titles().indexOf(title));
  }

  /** Of an animation, the last frame's. */
  Map<String, double[]> curves(String title) {
    Map<String, double[]> curves = new LinkedHashMap<>();
    objects(figure(title).getAsJsonArray("curves"))
        .forEach(curve -> curves.put(curve.get("name").getAsString(), numbers(curve.get("y"))));
    return curves;
  }

  List<String> labels(int figure) {
    return marks(figure).map(mark -> mark.get("label").getAsString()).toList();
  }

  List<double[]> paths(int figure, String label) {
    return marks(figure)
        .filter(mark -> mark.get("label").getAsString().startsWith(label))
        .flatMap(mark -> mark.getAsJsonArray("paths").asList().stream())
        .map(Page::numbers)
        .toList();
  }

  private Stream<JsonObject> marks(int figure) {
    return objects(data("overlays").get(figure(figure).get("overlay").getAsInt()).getAsJsonArray());
  }

  private JsonArray data(String id) {
    int from = html.indexOf('>', html.indexOf("id=\"" + id + "\"")) + 1;
    return JsonParser.parseString(html.substring(from, html.indexOf("</script>", from)))
        .getAsJsonArray();
  }

  private static Stream<JsonObject> objects(JsonArray array) {
    return array.asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static double[] numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream()
        .mapToDouble(value -> value.isJsonNull() ? Double.NaN : value.getAsDouble())
        .toArray();
  }
}
