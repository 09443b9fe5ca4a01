package org.etmfd.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.Json;
import org.etmfd.io.OutputFolder;
import org.jspecify.annotations.Nullable;

/**
 * A page that is built from top to bottom. All text is shown as it is, never read as markup.
 *
 * <pre>{@code
 * new Report("Convergence", "cavity.yaml")
 *     .figure(new LineChart("Error in E", Scale.log("cells", ""), Scale.log("error", ""))
 *         .line("yee", cells, errors).slopeGuide(-2))
 *     .source("cavity.yaml", text)
 *     .writeTo(folder);
 * }</pre>
 */
public final class Report {
  /** The name of the file. */
  public static final String FILE = "report.html";

  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private static final List<String> SCRIPTS =
      List.of("scales.js", "overlay.js", "charts.js", "maps.js", "controls.js", "page.js");

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final List<Map<String, Object>> figures = new ArrayList<>();
  private final List<Overlay> overlays = new ArrayList<>();

  /** Starts a page. */
  public Report(String title, String subtitle) {
    this.title = title;
    body.append("<header>")
        .append(element("h1", title))
        .append(element("p", subtitle))
        .append("</header>\n");
  }

  /** Starts a section. */
  public Report heading(String text) {
    body.append(element("h2", text));
    return this;
  }

  /** Adds a paragraph. */
  public Report text(String text) {
    body.append(element("p", text));
    return this;
  }

  /**
   * Adds headline figures by their labels, in the map's order. Values show as in {@link #table}.
   */
  public Report facts(Map<String, ?> facts) {
    body.append("<dl>");
    facts.forEach(
        (label, value) ->
            body.append("<div>")
                .append(element("dt", label))
                .append(element("dd", cell(value)))
                .append("</div>"));
    body.append("</dl>\n");
    return this;
  }

  /** Adds a table. A {@code Double} shows to four digits, null as nothing, and the rest as text. */
  public Report table(
      String caption, List<String> header, List<? extends List<? extends @Nullable Object>> rows) {
    body.append("<div class=\"table\"><table>")
        .append(caption.isEmpty() ? "" : element("caption", caption))
        .append("<thead><tr>");
    header.forEach(name -> body.append(element("th", name)));
    body.append("</tr></thead><tbody>");
    for (List<? extends @Nullable Object> row : rows) {
      body.append("<tr>");
      for (Object value : row) {
        String text = cell(value);
        // A browser would break 1e-12 at its minus sign.
        boolean word = text.contains("-") && !text.contains(" ");
        body.append(word ? "<td class=\"word\">" + escape(text) + "</td>\n" : element("td", text));
      }
      body.append("</tr>");
    }
    body.append("</tbody></table></div>\n");
    return this;
  }

  /** Adds notes, warnings and errors, each in a box of its colour. */
  public Report problems(List<Problem> problems) {
    for (Problem problem : problems) {
      String severity = problem.severity().name().toLowerCase(Locale.ROOT);
      body.append("<p class=\"problem ")
          .append(severity)
          .append("\">")
          .append(escape(problem.toString()))
          .append("</p>\n");
    }
    return this;
  }

  /** Adds the text of a file, such as the case, under its name. */
  public Report source(String name, String text) {
    body.append("<details open>")
        .append(element("summary", name))
        .append("<pre>")
        .append(element("code", text).strip())
        .append("</pre></details>\n");
    return this;
  }

  /** Adds a figure, which must be complete. */
  public Report figure(Figure figure) {
    figures.add(new TreeMap<>(figure.data(this::numberOf)));
    body.append("<figure>").append(element("figcaption", figure.title())).append("</figure>");
    return this;
  }

  private int numberOf(Overlay overlay) {
    if (!overlays.contains(overlay)) {
      overlays.add(overlay);
    }
    return overlays.indexOf(overlay);
  }

  /** Writes the page as {@value #FILE}. */
  public void writeTo(OutputFolder folder) {
    folder.write(
        FILE,
        file -> {
          // Unlike Files.newBufferedWriter, this does not refuse half a surrogate pair in a user's
          // text.
          try (Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8))) {
            write(out);
          }
        });
  }

  /** Returns the page. */
  public String html() {
    StringWriter page = new StringWriter();
    try {
      write(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return page.toString();
  }

  /** Writes piece by piece, since the figures may take tens of megabytes. */
  private void write(Writer out) throws IOException {
    out.write(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
        %s<style>%s</style>
        </head>
        <body>
        """
            .formatted(element("title", title), resource("report.css")));
    out.append("<main>").append(body).append("</main>\n");
    out.write("<script type=\"application/json\" id=\"figures\">");
    Json.embed(figures, out);
    out.write("</script>\n<script type=\"application/json\" id=\"overlays\">");
    Json.embed(overlays.stream().map(Overlay::data).toList(), out);
    out.append("</script>\n<script>").append(resource(ECHARTS)).append("</script>\n<script>");
    for (String script : SCRIPTS) {
      out.write(resource(script));
    }
    out.write("</script>\n</body>\n</html>\n");
  }

  private static String cell(@Nullable Object value) {
    return value instanceof Double number
        ? Numbers.brief(number)
        : value == null ? "" : value.toString();
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
