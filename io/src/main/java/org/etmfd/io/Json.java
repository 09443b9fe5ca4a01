package org.etmfd.io;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, collections, {@code double[]}, numbers, booleans and null as JSON, and anything else
 * as its text. JSON has no NaN or infinity, so those become null.
 */
public final class Json {
  private Json() {}

  /** Returns indented JSON for a file. */
  public static String pretty(Object value) {
    return text(value, false) + "\n";
  }

  /** Returns JSON on one line that is safe inside an HTML script element. */
  public static String embedded(Object value) {
    return text(value, true);
  }

  /** Writes what {@link #embedded} returns, without holding it all, and leaves the writer open. */
  public static void embed(Object value, Writer text) throws IOException {
    write(value, true, text);
  }

  private static String text(Object value, boolean embedded) {
    StringWriter text = new StringWriter();
    try {
      write(value, embedded, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Object value, boolean embedded, Writer text) throws IOException {
    JsonWriter out = new JsonWriter(text);
    out.setHtmlSafe(embedded);
    out.setIndent(embedded ? "" : "  ");
    write(value, out);
  }

  private static void write(@Nullable Object value, JsonWriter out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getValue(), out.name(String.valueOf(entry.getKey())));
      }
      out.endObject();
    } else if (value instanceof Collection<?> items) {
      out.beginArray();
      for (Object item : items) {
        write(item, out);
      }
      out.endArray();
    } else if (value instanceof double[] numbers) {
      out.beginArray();
      for (double number : numbers) {
        write(number, out);
      }
      out.endArray();
    } else if (value instanceof Number number) {
      out.value(Double.isFinite(number.doubleValue()) ? number : null);
    } else if (value instanceof Boolean flag) {
      out.value(flag);
    } else {
      out.value(value == null ? null : value.toString());
    }
  }
}
