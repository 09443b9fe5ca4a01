package org.etmfd.internal.readout;

import java.util.Arrays;
import java.util.List;
import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.Images;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.Strides;
import org.etmfd.internal.system.Component;

/**
 * Where a copy of a box of the grid stands in flat arrays, with images where it reaches past the
 * walls. All arrays have one shape, so an operator is a single loop over them; what it leaves near
 * the edges is wrong, and is never read. Along an axis on which fields are constant, one sample is
 * its own neighbour.
 */
final class Patch {
  // Slots after those of the grid's own table, three each.

  /** The part of J/ε₀ that the states after E carry; when B is wanted, the sources' too. */
  static final int CURRENT = Slot.COUNT;

  /** The magnetic source c₀M. */
  static final int MAGNETIC_SOURCE = CURRENT + 3;

  /** The conductivity over ε₀. */
  static final int LOSS = MAGNETIC_SOURCE + 3;

  /** What divides a correction where E relaxes within a step. */
  static final int LEVEL = LOSS + 3;

  /** 1 + σΔt/2, where B decays at the rate σ. */
  static final int DAMPING = LEVEL + 3;

  static final int WORK = DAMPING + 3;
  static final int SPARE = WORK + 3;
  static final int TEMP = SPARE + 3;
  static final int SLOTS = TEMP + 1;

  private final Layout layout;
  private final int[] size;
  private final int[] strides = new int[3];
  private final int margin;
  private final int end;
  private final int[] corner = new int[3];

  /** By dimension and staggering: the sample behind each index, and its sign. */
  private final int[][][] origins = new int[3][2][];

  private final int[][][] signs = new int[3][2][];

  /** By dimension, the Bloch phase of each index, as its cosine and sine. */
  private final double[][] cosines = new double[3][];

  private final double[][] sines = new double[3][];

  Patch(Layout layout, int[] size) {
    this.layout = layout;
    this.size = size.clone();
    for (int d = 2, stride = 1; d >= 0; stride *= size[d--]) {
      strides[d] = layout.line(d, false).images().constant() ? 0 : stride;
      origins[d] = new int[2][size[d]];
      signs[d] = new int[2][size[d]];
      cosines[d] = new double[size[d]];
      sines[d] = new double[size[d]];
    }
    margin = Math.max(2, layout.ghosts()) * Arrays.stream(strides).sum();
    end = margin + layout.roundUp(size[0] * size[1] * size[2]);
  }

  /** The length of its arrays. */
  int length() {
    return end + margin;
  }

  /** What two patches must share to use one {@link PatchProgram}. */
  List<Integer> shape() {
    return List.of(size[0], size[1], size[2]);
  }

  Strides strides() {
    return new Strides(layout, 1, List.of(0, 0, 0), List.of(strides[0], strides[1], strides[2]));
  }

  /** Puts the patch's first sample at these indices. */
  void moveTo(int[] first) {
    for (int d = 0; d < 3; d++) {
      corner[d] = first[d];
      for (int w = 0; w < size[d]; w++) {
        double angle = layout.line(d, false).images().angle(first[d] + w);
        cosines[d][w] = angle == 0 ? 1 : Math.cos(angle);
        sines[d][w] = angle == 0 ? 0 : Math.sin(angle);
      }
      for (int stagger = 0; stagger < 2; stagger++) {
        Images images = layout.line(d, stagger == 1).images();
        for (int w = 0; w < size[d]; w++) {
          origins[d][stagger][w] = images.origin(first[d] + w);
          signs[d][stagger][w] = images.sign(first[d] + w);
        }
      }
    }
  }

  int from() {
    return margin;
  }

  int to() {
    return end;
  }

  /** The index in the grid of a row's first place. */
  int firstLane() {
    return corner[Layout.LANE];
  }

  int rowLength() {
    return size[2];
  }

  /** The array index of the sample with these indices in the grid. */
  int index(int i, int j, int k) {
    return margin
        + (i - corner[0]) * strides[0]
        + (j - corner[1]) * strides[1]
        + (k - corner[2]) * strides[2];
  }

  /** The number of rows. Row r starts at array index {@code from() + r · rowLength()}. */
  int rowCount() {
    return size[0] * size[1];
  }

  /** The index in the domain, along dimension 0 or 1, of the row behind one of the patch's. */
  int origin(Component component, int dimension, int row) {
    return origins[dimension][component.line(dimension).stagger()][
        dimension == 0 ? row / size[1] : row % size[1]];
  }

  /** The grid's row behind one of the patch's. */
  int originRow(Component component, int row) {
    return layout.row(origin(component, 0, row), origin(component, 1, row));
  }

  int rowSign(Component component, int row) {
    return signs[0][component.line(0).stagger()][row / size[1]]
        * signs[1][component.line(1).stagger()][row % size[1]];
  }

  /** Whether a row has a Bloch phase of its own. */
  boolean phased(int row) {
    return rowCosine(row) != 1 || rowSine(row) != 0;
  }

  private double rowCosine(int row) {
    return cosines[0][row / size[1]] * cosines[1][row % size[1]]
        - sines[0][row / size[1]] * sines[1][row % size[1]];
  }

  private double rowSine(int row) {
    return sines[0][row / size[1]] * cosines[1][row % size[1]]
        + cosines[0][row / size[1]] * sines[1][row % size[1]];
  }

  /**
   * How much of one part of its origin is in a part of the image at a place of a row, but for the
   * sign.
   */
  double share(int row, int w, int part, int ofPart) {
    return part == ofPart
        ? rowCosine(row) * cosines[2][w] - rowSine(row) * sines[2][w]
        : BlochLinks.sense(part) * (rowSine(row) * cosines[2][w] + rowCosine(row) * sines[2][w]);
  }

  /** The sample behind each place along a row. */
  int[] laneOrigins(Component component) {
    return origins[Layout.LANE][component.line(Layout.LANE).stagger()];
  }

  int[] laneSigns(Component component) {
    return signs[Layout.LANE][component.line(Layout.LANE).stagger()];
  }
}
