package org.etmfd.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Lattice;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.FieldSet;

/**
 * Writes a set of fields as a VTK rectilinear grid, for ParaView. A description of the HDF5 file
 * would not do: VTK runs through x fastest, so it would swap the axes, and it wants all components
 * at the same points. This copy is interpolated linearly to such points, in single precision.
 */
final class VtkFile {
  private static final int LAYERS = 32;
  private static final long WAITING_VALUES = 1 << 23;

  private VtkFile() {}

  static void write(FieldSet fields, Path file) throws IOException {
    Lattice points =
        new Lattice(common(fields, Axis.X), common(fields, Axis.Y), common(fields, Axis.Z));
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 18)) {
      out.write(header(fields, points).getBytes(StandardCharsets.UTF_8));
      for (Axis axis : Axis.values()) {
        ByteBuffer block = buffer(Long.BYTES + Double.BYTES * points.count(axis));
        block
            .putLong((long) Double.BYTES * points.count(axis))
            .asDoubleBuffer()
            .put(points.coordinates(axis));
        writeAll(block, out);
      }
      for (FieldArray array : fields.arrays()) {
        writeAll(buffer(Long.BYTES).putLong(Float.BYTES * points.size()), out);
        writeValues(array, points, out);
      }
      out.write("\n</AppendedData>\n</VTKFile>\n".getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Returns the shortest list of coordinates, without those that some array does not reach. */
  private static double[] common(FieldSet fields, Axis axis) {
    List<double[]> all =
        fields.arrays().stream().map(array -> array.points().coordinates(axis)).toList();
    double[] shortest = Collections.min(all, Comparator.comparingInt(each -> each.length));
    double[] reached =
        Arrays.stream(shortest)
            .filter(
                at -> all.stream().allMatch(each -> each[0] <= at && at <= each[each.length - 1]))
            .toArray();
    return reached.length > 0 ? reached : shortest;
  }

  private static String header(FieldSet fields, Lattice points) {
    String extent =
        Arrays.stream(Axis.values())
            .map(axis -> "0 " + (points.count(axis) - 1))
            .collect(Collectors.joining(" "));
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append(
        "<VTKFile type=\"RectilinearGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n");
    xml.append("<RectilinearGrid WholeExtent=\"").append(extent).append("\">\n<FieldData>\n");
    // ParaView takes a file's time from TimeValue.
    fields
        .attributes()
        .forEach(
            (name, value) ->
                xml.append(dataArray("Float64", name.equals("time") ? "TimeValue" : name))
                    .append(" NumberOfTuples=\"1\" format=\"ascii\">")
                    .append(value)
                    .append("</DataArray>\n"));
    xml.append("</FieldData>\n<Piece Extent=\"").append(extent).append("\">\n<Coordinates>\n");
    long offset = 0;
    for (Axis axis : Axis.values()) {
      xml.append(appended("Float64", axis.key(), offset));
      offset += Long.BYTES + (long) Double.BYTES * points.count(axis);
    }
    xml.append("</Coordinates>\n<PointData Scalars=\"")
        .append(escape(fields.arrays().get(0).name()))
        .append("\">\n");
    for (FieldArray array : fields.arrays()) {
      xml.append(appended("Float32", array.name(), offset));
      offset += Long.BYTES + Float.BYTES * points.size();
    }
    return xml + "</PointData>\n</Piece>\n</RectilinearGrid>\n<AppendedData encoding=\"raw\">\n_";
  }

  private static String appended(String type, String name, long offset) {
    return dataArray(type, name) + " format=\"appended\" offset=\"" + offset + "\"/>\n";
  }

  private static String dataArray(String type, String name) {
    return "<DataArray type=\"" + type + "\" Name=\"" + escape(name) + "\"";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static void writeValues(FieldArray array, Lattice points, OutputStream out)
      throws IOException {
    Between[] xs = Between.all(array.points(), points, Axis.X);
    Between[] ys = Between.all(array.points(), points, Axis.Y);
    int depth = array.points().count(Axis.Z);
    double[][] values = array.values();
    Between[] zs = Between.all(array.points(), points, Axis.Z);
    // Values lie next to each other along z, so each sweep gathers several layers. The first goes
    // out row by row, and the others wait.
    int most =
        (int)
            Math.min(
                Math.min(LAYERS, zs.length), 1 + WAITING_VALUES / ((long) xs.length * ys.length));
    ByteBuffer[] layers = new ByteBuffer[most];
    Arrays.setAll(layers, k -> buffer(Float.BYTES * xs.length * (k == 0 ? 1 : ys.length)));
    for (int first = 0; first < zs.length; first += most) {
      int count = Math.min(most, zs.length - first);
      for (Between y : ys) {
        for (Between x : xs) {
          for (int k = 0; k < count; k++) {
            Between z = zs[first + k];
            layers[k].putFloat(
                (float)
                    x.mix(
                        inPlane(values[x.low()], y, z, depth),
                        inPlane(values[x.high()], y, z, depth)));
          }
        }
        writeAll(layers[0].clear(), out);
      }
      for (int k = 1; k < count; k++) {
        writeAll(layers[k].clear(), out);
      }
    }
  }

  private static double inPlane(double[] plane, Between y, Between z, int depth) {
    int low = y.low() * depth;
    int high = y.high() * depth;
    return y.mix(
        z.mix(plane[low + z.low()], plane[low + z.high()]),
        z.mix(plane[high + z.low()], plane[high + z.high()]));
  }

  private static void writeAll(ByteBuffer bytes, OutputStream out) throws IOException {
    out.write(bytes.array(), bytes.arrayOffset(), bytes.capacity());
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Where a coordinate lies between two samples. */
  private record Between(int low, int high, double part) {
    static Between[] all(Lattice samples, Lattice points, Axis axis) {
      double[] known = samples.coordinates(axis);
      return Arrays.stream(points.coordinates(axis))
          .mapToObj(at -> of(known, at))
          .toArray(Between[]::new);
    }

    private static Between of(double[] known, double at) {
      int found = Arrays.binarySearch(known, at);
      int low = found >= 0 ? found : Math.max(0, -found - 2);
      int high = found >= 0 ? found : Math.min(known.length - 1, -found - 1);
      return new Between(
          low, high, low == high ? 0 : (at - known[low]) / (known[high] - known[low]));
    }

    double mix(double atLow, double atHigh) {
      return atLow + part * (atHigh - atLow);
    }
  }
}
