package org.etmfd.internal.layout;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The images of one kind of row that have arrays of their own: beyond its ends, and whole in other
 * rows.
 */
public final class RowImages {
  /** A row of a table that holds another times a complex factor. */
  public record Copy(int row, double cos, double sin) {}

  private static final Copy[] NONE = {};

  private final int lowerCount;
  private final int[] targets;
  private final int[] origins;
  private final float[] signs;
  private final double[] cosines;
  private final double[] sines;
  private final boolean phased;
  private final Copy[][] copies;

  /**
   * Takes the indices along a row that are images, in rising order. With {@code even}, every mirror
   * is even.
   */
  public RowImages(int rowCount, Images lane, int[] dead, boolean even) {
    lowerCount = (int) Arrays.stream(dead).filter(k -> k <= 0).count();
    targets = Arrays.stream(dead).map(k -> Layout.PAD + k).toArray();
    origins = Arrays.stream(dead).map(k -> Layout.PAD + lane.origin(k)).toArray();
    signs = new float[dead.length];
    for (int g = 0; g < dead.length; g++) {
      signs[g] = even ? 1 : lane.sign(dead[g]);
    }
    cosines = Arrays.stream(dead).mapToDouble(lane::angle).map(Math::cos).toArray();
    sines = Arrays.stream(dead).mapToDouble(lane::angle).map(Math::sin).toArray();
    phased = lane.angle(-1) != 0;
    copies = new Copy[rowCount][];
    Arrays.fill(copies, NONE);
  }

  public void add(int origin, int row, int sign, double angle) {
    copies[origin] = Arrays.copyOf(copies[origin], copies[origin].length + 1);
    copies[origin][copies[origin].length - 1] =
        new Copy(row, sign * Math.cos(angle), sign * Math.sin(angle));
  }

  /**
   * Renews the images of a row that has changed between two array indices. It stands at {@code base
   * + row} in the tables, of which the second holds the imaginary part, if there is one.
   */
  public void refresh(
      RowTable re, @Nullable RowTable im, int base, int row, int from, int to, boolean last) {
    boolean first = from == Layout.PAD;
    int lowest = first ? 0 : lowerCount;
    int end = last ? targets.length : lowerCount;
    Reals real = re.get(base + row);
    int a = first ? 0 : from;
    int b = last ? real.length() : to;
    if (im == null) {
      real.mirror(targets, origins, signs, lowest, end);
      for (Copy copy : copies[row]) {
        re.get(base + copy.row()).negate(real, a, b);
      }
      return;
    }
    Reals imaginary = im.get(base + row);
    if (!phased) {
      real.mirror(targets, origins, signs, lowest, end);
      imaginary.mirror(targets, origins, signs, lowest, end);
    }
    for (int g = lowest; phased && g < end; g++) {
      double x = real.get(origins[g]);
      double y = imaginary.get(origins[g]);
      real.set(targets[g], cosines[g] * x - sines[g] * y);
      imaginary.set(targets[g], sines[g] * x + cosines[g] * y);
    }
    for (Copy copy : copies[row]) {
      Reals.turn(
          real,
          imaginary,
          copy.cos(),
          copy.sin(),
          re.get(base + copy.row()),
          im.get(base + copy.row()),
          a,
          b);
    }
  }
}
